package crossdock.internal.files;

import static crossdock.internal.files.Notices.DOCK;
import static crossdock.internal.files.Notices.after;
import static crossdock.internal.files.Notices.asn;
import static crossdock.internal.files.Notices.edifact;
import static crossdock.internal.files.Notices.file;
import static crossdock.internal.files.Notices.freight;
import static crossdock.internal.files.Notices.inbound;
import static crossdock.internal.files.Notices.x12;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.input.Upload;
import crossdock.internal.model.Load;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Which truck a notice books, joins, replaces or cancels. */
class NoticeBookingTest {
    private static final OneSite APPOINTED = Notices.with(DOCK, """
            {"id": "IN", "direction": "inbound", "arrival": "2026-03-17T06:30Z", "due": "2026-03-17T09:00Z", "reference": "X-1",
             "pin": {"door": "01"}, "loads": [{"to": "OUT", "units": 20}]}""");

    private static String notice(String purpose, String number, int pallets, int store) {
        return asn(purpose, number, "TD1*PLT*%d~TD3*TL**T9~N1*ST**92*%d".formatted(pallets, store));
    }

    @Test
    void aNoticeIsReplacedAndCancelled() {
        OneSite booked = after(DOCK, x12(notice("00", "A", 5, 12)));
        assertThat(inbound(booked).get(0).reference()).isEqualTo("T9, A [5], booked by NRTH");
        String replacement = x12(notice("05", "A", 3, 34).replace("*0800", "*0930"));
        assertThat(booked.notes(file(replacement))).contains("A (5 by 3)");
        OneSite replaced = after(booked, replacement);
        assertThat(freight(replaced)).containsExactly("A: 34=3");
        assertThat(inbound(replaced).get(0).appointment()).isEqualTo("2026-03-17T08:30:00Z");
        assertThat(freight(after(replaced, x12("BSN*04*A~DTM*017*20260318*0600"))))
                .containsExactly("A: 34=3");
        assertThat(freight(after(replaced, x12("BSN*01*A")))).isEmpty();
    }

    @Test
    void aDesadvMayNameTheOneThatItReplaces() {
        String rest = "'DTM+132:202603170800:203'NAD+DP+12'CPS+1'PAC+%d++201";
        OneSite booked = after(DOCK, edifact("BGM+351+D1+9" + rest.formatted(5)));
        OneSite replaced = after(booked, edifact("BGM+351+D2+5'RFF+ACW:D1" + rest.formatted(7)));
        assertThat(freight(replaced)).containsExactly("D1: 12=7");
        assertThat(freight(after(replaced, edifact("BGM+351+D2+1")))).isEmpty();
    }

    @Test
    void whatFindsNoEarlierNoticeIsTold() {
        Import cancelled = DOCK.take(file(x12("BSN*01*A")));
        assertThat(cancelled.events()).isEmpty();
        assertThat(cancelled.skipped()).singleElement().asString().contains("segment 4 (BSN)", "no such notice");
        assertThat(DOCK.notes(file(x12(notice("05", "A", 3, 34))))).contains("no earlier notice");
    }

    @Test
    void anOldNoticeThatComesAgainUndoesNothing() {
        String original = x12(notice("00", "A", 5, 12));
        OneSite replaced = after(after(DOCK, original), x12(notice("05", "A", 3, 34)));
        assertThat(OneSite.events(replaced.take(file(original))).get(0).get("id"))
                .isEqualTo(OneSite.events(DOCK.take(file(original))).get(0).get("id"));
        assertThat(replaced.take(file(x12(notice("07", "A", 5, 12)))).events()).isEmpty();
    }

    @Test
    void onTheEventsClockAnAmendmentIsLaterThanItsBooking() {
        OneSite replay = new OneSite(
                Notices.SITE.withLive(Notices.SITE.live().withClock(SiteClock.EVENTS)), DOCK.trucks(), OneSite.MORNING);
        String first = x12(notice("00", "A", 5, 12));
        assertThat(OneSite.events(replay.take(file(first))).get(0).path("at").asText())
                .isEqualTo("2026-03-17T06:00:00+01:00");
        assertThat(OneSite.events(after(replay, first).take(file(x12(notice("00", "B", 2, 34)))))
                        .get(0)
                        .path("at")
                        .asText())
                .isEqualTo("2026-03-17T06:00:00.001+01:00");
    }

    @Test
    void eachSenderHasNumbersOfItsOwn() {
        OneSite first = after(DOCK, x12(asn("00", "1", "TD1*PLT*5~N1*ST**92*12")));
        OneSite both =
                after(first, x12(asn("00", "1", "TD1*PLT*2~N1*ST**92*34")).replace("NRTH", "STHN"));
        assertThat(freight(both)).containsExactly("1: 12=5", "2/1: 34=2");
        assertThat(freight(after(both, x12("BSN*01*1").replace("NRTH", "STHN"))))
                .containsExactly("1: 12=5");
    }

    @Test
    void noticesShareATrailerOnlyForOneTrip() {
        OneSite site = after(
                DOCK,
                x12(
                        notice("00", "A", 5, 12),
                        notice("00", "B", 2, 12),
                        notice("00", "C", 1, 34).replace("*0800", "*1500")));
        assertThat(freight(site)).containsExactly("A: 12=5 12=2", "C: 34=1");
        assertThat(freight(after(site, x12("BSN*01*A")))).containsExactly("A: 12=2", "C: 34=1");
        assertThat(freight(after(site, x12(notice("05", "B", 2, 12).replace("20260317*0800", "20260318*0800")))))
                .containsExactly("A: 12=5", "C: 34=1", "B: 12=2");
    }

    @Test
    void palletsAreConservedThroughAnyRunOfNotices() {
        Random random = new Random(18);
        Map<String, Load> standing = new HashMap<>();
        OneSite site = DOCK;
        for (int step = 0; step < 80; step++) {
            String number = "NOTICE-" + random.nextInt(25);
            Load load = Load.forDestination(random.nextBoolean() ? "12" : "34", 1 + random.nextInt(20));
            String purpose = List.of("00", "00", "05", "01").get(random.nextInt(4));
            standing.compute(number, (any, earlier) -> purpose.equals("01") ? null : load);
            site = after(site, x12(notice(purpose, number, load.units(), Integer.parseInt(load.destination()))));
            assertThat(inbound(site).stream()
                            .flatMap(truck -> truck.loads().stream())
                            .collect(Collectors.toList()))
                    .containsExactlyInAnyOrderElementsOf(standing.values());
        }
        assertThat(inbound(site)).as("more notices than one reference lists").hasSizeGreaterThan(1);
    }

    @Test
    void loadsThatWereChangedByHandAreNotGuessedAt() {
        Truck shared = inbound(after(DOCK, x12(notice("00", "A", 5, 12), notice("00", "B", 2, 34))))
                .get(0);
        OneSite edited = new OneSite(
                Notices.SITE, List.of(shared.withLoads(List.of(Load.forDestination("12", 9)))), OneSite.MORNING);
        assertThat(Read.faults(() -> edited.take(file(x12("BSN*01*B")))))
                .singleElement()
                .asString()
                .contains("its own pallets are not known");
    }

    @ParameterizedTest
    @ValueSource(strings = {"REF*BM*x-1", "REF*AO*IN", "TD3*TL**X-1", "PRF*X-1"})
    void aNoticeFillsTheDocksOwnBooking(String reference) {
        String text = x12(asn("00", "A", "TD1*PLT*5~N1*ST**92*12~" + reference));
        assertThat(APPOINTED.notes(file(text))).contains("A with IN", "IN (20 by 5)");
        JsonNode announced = OneSite.events(APPOINTED.take(file(text))).get(0).get("truck");
        assertThat(announced.has("pin")).as("which the site keeps apart").isFalse();
        OneSite filled = after(APPOINTED, text);
        assertThat(freight(filled)).containsExactly("IN: 12=5");
        assertThat(inbound(filled).get(0))
                .extracting(Truck::appointment, Truck::arrival, Truck::due)
                .map(String::valueOf)
                .containsExactly("2026-03-17T06:30:00Z", "2026-03-17T07:00:00Z", "2026-03-17T09:00:00Z");
        assertThat(freight(after(filled, x12("BSN*01*A")))).containsExactly("IN:");
    }

    @Test
    void anOrderOnAnotherDayAndAWordForNothingJoinNoTruck() {
        assertThat(freight(after(APPOINTED, x12(asn("00", "A", "PRF*X-1").replace("20260317*0800", "20260319*0800")))))
                .containsExactly("IN: OUT=20", "A:");
        assertThat(freight(after(DOCK, x12(asn("00", "A", "REF*BM*N/A"), asn("00", "B", "REF*BM*N/A")))))
                .hasSize(2);
    }

    @Test
    void aTableWithoutLoadsLeavesThoseOfNotices() {
        OneSite filled = after(APPOINTED, x12(asn("00", "A", "TD1*PLT*5~N1*ST**92*12~REF*BM*X-1")));
        OneSite again = after(filled, Read.csv("truck,direction,arrival,reference\nIN,inbound,2026-03-17 07:45,X-1"));
        assertThat(freight(again)).containsExactly("IN: 12=5");
        assertThat(freight(after(again, x12("BSN*01*A")))).containsExactly("IN:");
        assertThat(inbound(after(filled, Read.csv("truck,direction,arrival\nIN,inbound,2026-03-17 07:30")))
                        .get(0)
                        .arrival())
                .as("the notice's ETA")
                .isEqualTo("2026-03-17T07:00:00Z");
        assertThat(filled.notes(Read.csv("truck,direction,arrival,to,units\nIN,inbound,2026-03-17 07:30,OUT,20")))
                .contains("replace the pallets that EDI notices gave these trucks: IN");
    }

    @Test
    void severalFilesAndATableArePlannedTogether() {
        Upload site = Read.file(
                "site.json",
                new String(Read.site("UTC").bytes(), UTF_8)
                        .replace("\"storagePerUnit\"", "\"missedPerUnit\": 9, \"storagePerUnit\""));
        List<Upload> files = List.of(
                file(x12(notice("00", "A", 5, 12))),
                Read.csv("truck,direction,arrival,destination\nOUT,outbound,2026-03-17 10:00,0012"),
                file(x12(notice("05", "A", 3, 12))));
        assertThat(Read.of(new Sources(files, null, site)).trucks())
                .extracting(truck -> truck.id() + " " + Notices.loads(truck))
                .containsExactly("OUT ", "A 0012=3");
        assertThat(Read.faults(
                        () -> Import.of(new Sources(files, null, null), "dock", DOCK, OneSite.MORNING, Read.reading())))
                .singleElement()
                .asString()
                .contains("trucks.csv is not. Send that first");
    }

    @Test
    void aStatusFindsATruckThatANoticeHasJustBooked() {
        String text = EdiTest.interchange("B10*900*B*NRTH~AT7*X1*NS***20260317*0555")
                + x12(notice("00", "A", 5, 12), notice("00", "B", 2, 34));
        assertThat(OneSite.events(DOCK.take(file(text))))
                .extracting(event ->
                        event.path("type").asText() + event.path("truckId").asText())
                .containsExactly("truck-announced", "truck-arrivedA");
    }
}
