package crossdock.internal.files;

import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdiTest {
    private static final String ISA =
            "ISA*00*          *00*          *02*NRTH           *ZZ*DOCK           *260317*0550*U*00401*000000042*0*P*>~";

    /** Each transaction as its segments between ST and SE. */
    static String interchange(String... transactions) {
        StringBuilder text = new StringBuilder(ISA + "GS*QM*NRTH*DOCK*20260317*0550*42*X*004010~");
        for (int index = 0; index < transactions.length; index++) {
            text.append("ST*214*000%d~%s~SE*%d*000%1$d~"
                    .formatted(index + 1, transactions[index], transactions[index].split("~").length + 2));
        }
        return text + "GE*" + transactions.length + "*42~IEA*1*000000042~";
    }

    private static String status(String truck, String code, String time) {
        return "B10*900*" + truck + "*NRTH~LX*1~AT7*" + code + "*NS***" + time;
    }

    private static Import take(String text, String... options) {
        return OneSite.BOOKED.take(Read.file("in.edi", text), options);
    }

    @Test
    void aTruckWithoutADueTimeGetsItsStatus() {
        OneSite site = new OneSite(
                Read.of("truck,type,eta,ref\nT1,in,2026-03-17 06:00,SH-9").trucks(), OneSite.MORNING);
        assertThat(told(site.take(Read.file("in.edi", interchange(status("SH-9", "AG", "20260317*0645"))))))
                .containsExactly("eta-updated T1 2026-03-17T05:45:00Z");
    }

    /** Each as its type, its truck and, if it has one, its time in UTC. */
    private static List<String> told(Import ready) {
        return OneSite.events(ready).stream()
                .map(event -> event.path("type").asText() + " "
                        + event.path("truckId").asText()
                        + Stream.of("arrival", "at")
                                .filter(event::has)
                                .map(field -> " "
                                        + OffsetDateTime.parse(event.get(field).asText())
                                                .toInstant())
                                .collect(Collectors.joining()))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "AG, IN-1, eta-updated IN-1 2026-03-17T05:45:00Z",
        "X2, IN-1, eta-updated IN-1 2026-03-17T05:45:00Z",
        "X1, IN-1, truck-arrived IN-1 2026-03-17T05:45:00Z",
        "D1, IN-1, truck-departed IN-1 2026-03-17T05:45:00Z",
        "CD, IN-1, truck-departed IN-1 2026-03-17T05:45:00Z",
        "X5, IN-1, truck-arrived IN-1 2026-03-17T05:45:00Z",
        "X8, OUT-1, truck-arrived OUT-1 2026-03-17T05:45:00Z",
        "CA, IN-1, truck-cancelled IN-1",
        "X3, OUT-1, truck-arrived OUT-1 2026-03-17T05:45:00Z",
        "CP, OUT-1, truck-departed OUT-1 2026-03-17T05:45:00Z",
        "AF, OUT-1, truck-departed OUT-1 2026-03-17T05:45:00Z",
        "CA, OUT-1, truck-cancelled OUT-1"
    })
    void aCodeBecomesItsEvent(String code, String truck, String event) {
        Import ready = take(interchange(status(truck, code, "20260317*0645*LT")));
        assertThat(told(ready)).containsExactly(event);
        assertThat(ready.skipped()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "X6, IN-1, 20260317*0645, status \"X6\" changes nothing at the dock",
        "ZZZ, IN-1, nonsense, status \"ZZZ\" changes nothing at the dock",
        "AF, IN-1, 20260317*0645, AF is about another stop of IN-1",
        "X1, OUT-1, 20260317*0645, X1 is about another stop of OUT-1",
        "AG, IN-1, 20260317, AG for IN-1 has no time of day",
        "X1, IN-9, 20260317*0645, X1 is for no truck of the site"
    })
    void whatChangesNothingIsSkippedAndFailsNothing(String code, String truck, String time, String reason) {
        Import ready = take(interchange(status(truck, code, time), status("007", "CA", "")));
        assertThat(told(ready)).containsExactly("truck-cancelled 007");
        assertThat(ready.skipped()).singleElement().asString().startsWith("segment 6 (AT7): " + reason);
    }

    @ParameterizedTest
    @CsvSource({
        "0645, 05:45:00", "0645*LT, 05:45:00", "064530, 05:45:30", "06453099*UT, 06:45:30", "0645*GM, 06:45:00",
        "0645*ES, 11:45:00", "0645*ED, 10:45:00", "0645*ET, 10:45:00", "0645*CT, 11:45:00", "0645*MS, 13:45:00",
        "0645*PD, 13:45:00", "0645*AS, 15:45:00", "0645*HT, 16:45:00", "0645*NS, 10:15:00", "0645*TD, 09:45:00",
        "0645*01, 05:45:00", "1245*12, 00:45:00", "0645*13, 18:45:00", "0645*20, 11:45:00", "0645*24, 07:45:00",
        "0645*27, 01:15:00", "2400, 23:00:00"
    })
    void aTimeCodeNamesTheZone(String time, String utc) {
        assertThat(told(take(interchange(status("IN-1", "AG", "20260317*" + time)))))
                .containsExactly("eta-updated IN-1 2026-03-17T" + utc + "Z");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B10*IN-1**NRTH",
                "B10*900*sh-1*NRTH",
                "B10*900**NRTH~L11*X*PO~L11*SH-1*BM",
                "B10*900*007*NRTH~LX*1~L11*IN-1*CR"
            })
    void aTruckIsFoundByItsIdOrReference(String names) {
        assertThat(told(take(interchange(names + "~AT7*CA*NS")))).containsExactly("truck-cancelled IN-1");
    }

    @ParameterizedTest
    @CsvSource({
        "'~MS1*BREDA~L11*01*QN', '~MS1*VENLO~L11*02*QN', '', '', is at one of several stops",
        "'~MS1*BREDA', '~MS1*VENLO', '', '', --stop CITY or --stop NUMBER",
        "'~MS1*BREDA', '~MS1*VENLO', Venlo, 07:00, 'is at another stop, \"BREDA\"'",
        "'~L11*01*QN', '~L11*02*QN', 1, 05:00, 'is at another stop, \"2\"'",
        "'~MS1*BREDA', '~MS1*DOCK', '', 07:00, is at another stop"
    })
    void ofATrucksSeveralDeliveriesOnlyThisDocksCounts(
            String first, String second, String stop, String taken, String reason) {
        Import ready = take(
                interchange(status("IN-1", "X1", "20260317*0600") + first + "~LX*2~AT7*X1*NS***20260317*0800" + second),
                "stop=" + stop);
        assertThat(told(ready))
                .isEqualTo(taken.isEmpty() ? List.of() : List.of("truck-arrived IN-1 2026-03-17T" + taken + ":00Z"));
        assertThat(ready.skipped()).hasSize(taken.isEmpty() ? 2 : 1).allMatch(line -> line.contains(reason));
    }

    @Test
    void anArrivalAtTheDoorLeavesThatAtTheGate() {
        Import ready = take(interchange(status("IN-1", "X1", "20260317*0600"), status("IN-1", "X5", "20260317*0640")));
        assertThat(told(ready)).containsExactly("truck-arrived IN-1 2026-03-17T05:00:00Z");
        assertThat(ready.skipped()).singleElement().asString().contains("X5 for IN-1 follows its arrival");
    }

    @ParameterizedTest
    @CsvSource({
        "X4, IN-1, ~MS1*DOCK, '', truck-arrived",
        "X4, OUT-1, ~MS1*Dock, '', truck-arrived",
        "B6, IN-1, ~MS1*DOCK, '', eta-updated",
        "P1, IN-1, ~MS1*DOCK, '', truck-departed",
        "P1, OUT-1, ~MS1*VENLO, Venlo, truck-departed",
        "X4, IN-1, '', Venlo, truck-arrived",
        "X4, IN-1, ~MS1*BREDA, '', ''",
        "P1, OUT-1, ~MS1*BREDA, 2, ''",
        "B6, IN-1, '', '', ''"
    })
    void aTerminalCountsWhereItIsThisDock(String code, String truck, String city, String stop, String event) {
        Import ready = take(interchange(status(truck, code, "20260317*0645") + city), "stop=" + stop);
        assertThat(told(ready))
                .isEqualTo(event.isEmpty() ? List.of() : List.of(event + " " + truck + " 2026-03-17T05:45:00Z"));
        assertThat(ready.skipped()).hasSize(event.isEmpty() ? 1 : 0).allMatch(line -> line.contains("--stop CITY"));
    }

    @ParameterizedTest
    @CsvSource({
        "IN-1, AB 0800, 08:00 10:15",
        "OUT-1, AA 0800, 08:00 11:00",
        "IN-1, ED 0700 LD 0900, 07:00 09:15",
        "IN-1, ED 0700 AB 0800 LD 0900, 08:00 10:15",
        "IN-1, LD 0630, 06:30 08:45",
        "IN-1, LD 0900, ''",
        "IN-1, AB 0645, ''",
        "IN-1, AA 0800, ''",
        "IN-1, X9 0800, ''"
    })
    void anAppointmentMovesTheBooking(String id, String appointments, String times) {
        String statuses = appointments.replaceAll(" ?(\\w\\w) (\\d{4})", "~LX*1~AT7***$1*NA*20260317*$2*LT");
        Upload file = Read.file("in.edi", interchange("B10*900*" + id + statuses));
        Import ready = OneSite.BOOKED.take(file);
        assertThat(OneSite.events(ready).stream()
                        .map(event -> event.at("/truck/arrival").asText().substring(11, 16) + " "
                                + event.at("/truck/due").asText().substring(11, 16))
                        .collect(Collectors.joining()))
                .isEqualTo(times);
        assertThat(ready.events().size() + ready.skipped().size()).isEqualTo(appointments.split(" ", -1).length / 2);
        assertThat(Notices.freight(Notices.after(OneSite.BOOKED, file))).isEqualTo(Notices.freight(OneSite.BOOKED));
    }

    @Test
    void anIsaNeedsNoPadding() {
        String padded = interchange(status("IN-1", "X1", "20260317*0600"));
        assertThat(take(padded.replace(" ", "").replace("000000042", "42"))).isEqualTo(take(padded));
        assertThat(Read.faults(() -> take(padded.replace("*00*          *00*", "*00*"))))
                .singleElement()
                .asString()
                .contains("its ISA segment is not valid");
    }

    @ParameterizedTest
    @CsvSource({"LF, ~", "CRLF, ~", "CRLF, LF"})
    void aLineMayBreakAnywhereInAnIsa(String lineEnd, String terminator) {
        String end = terminator.replace("LF", "\n");
        String first = interchange(status("IN-1", "CA", "")).replace("~", end);
        String second = interchange(status("007", "CA", "")).replace("~", end);
        String lineBreak = lineEnd.replace("CR", "\r").replace("LF", "\n");
        for (int offset = 0; offset <= ISA.length(); offset++) {
            String text = new StringBuilder(first).insert(offset, lineBreak).toString()
                    + new StringBuilder(second).insert(offset, lineBreak);
            assertThat(told(take(text)))
                    .as("at %d", offset)
                    .containsExactly("truck-cancelled IN-1", "truck-cancelled 007");
        }
    }

    @Test
    void anEtaFromTheRoadIsNoOtherStop() {
        String statuses = status("IN-1", "AG", "20260317*0700") + "~MS1*BREDA~LX*2~AT7*X1*NS***20260317*0705~MS1*VENLO";
        assertThat(told(take(interchange(statuses)))).hasSize(2);
        assertThat(OneSite.BOOKED.notes(
                        Read.file("in.edi", interchange(statuses).replace("*P*>", "*T*>"))))
                .contains("these cities", "IN-1 (BREDA, VENLO)", "test data");
    }

    @Test
    void aLoneStopInAnotherCityGetsANote() {
        String left = status("IN-1", "D1", "20260317*0700") + "~MS1*";
        assertThat(OneSite.BOOKED.notes(Read.file("in.edi", interchange(left + "BREDA"))))
                .contains("IN-1 (BREDA)", "--stop");
        assertThat(OneSite.BOOKED.notes(Read.file("in.edi", interchange(left + "DOCK"))))
                .isEmpty();
    }

    @Test
    void aReferenceThatTwoTrucksShareNamesNeither() {
        OneSite twins =
                new OneSite(Read.of(Read.CLEAN.replace("12,,", "12,,SH-1")).trucks(), OneSite.MORNING);
        Import ready = twins.take(Read.file("in.edi", interchange(status("SH-1", "X1", "20260317*0600"))));
        assertThat(ready.events()).isEmpty();
        assertThat(ready.skipped()).singleElement().asString().contains("fits several trucks", "IN-1", "007");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"plain", "lines", "separators", "line ends as terminators", "wrapped", "mark", "two interchanges"
            })
    void aFileHasSeveralTransactionsAndStopsInAnyForm(String form) {
        String first =
                "B10*900**NRTH~LX*1~AT7*X1*NS***20260317*0600~L11*IN-1*CR~LX*2~AT7*X3*NS***20260317*0610~L11*OUT-1*CR";
        String second = status("007", "AG", "20260317*1400");
        String plain = interchange(first, second);
        String text =
                switch (form) {
                    case "lines" -> plain.replace("~", "~\r\n");
                    case "separators" ->
                        plain.replace('*', '|').replace('~', '!').replace('>', ':');
                    case "line ends as terminators" -> plain.replace('~', '\n');
                    case "wrapped" -> plain.replaceAll(".{80}", "$0\r\n");
                    case "mark" -> "\uFEFF" + plain;
                    case "two interchanges" ->
                        interchange(first) + "\n" + interchange(second).replace('*', '|');
                    default -> plain;
                };
        assertThat(told(take(text)))
                .containsExactly(
                        "truck-arrived IN-1 2026-03-17T05:00:00Z",
                        "truck-arrived OUT-1 2026-03-17T05:10:00Z",
                        "eta-updated 007 2026-03-17T13:00:00Z");
    }

    @Test
    void theSameFileGivesTheSameEventsAtAnyTime() {
        Upload file = Read.file(
                "in.edi", interchange(status("IN-1", "AG", "20260317*0700"), status("IN-1", "X1", "20260317*0655")));
        assertThat(new OneSite(Read.cleanTrucks(), OneSite.MORNING.plusSeconds(600)).take(file))
                .isEqualTo(OneSite.BOOKED.take(file));
    }

    @Test
    void allBadTimesComeAtOnce() {
        assertThat(Read.faults(() -> take(interchange(
                        status("IN-1", "AG", "20260231*0645"),
                        status("IN-1", "AG", "20260317*2575"),
                        status("IN-1", "AG", "20260317*0645*QQ"),
                        status("IN-1", "AG", "20260329*0230"),
                        status("IN-1", "X1", "20620317*0645")))))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("in.edi: segment 6, AT7-05: \"20260231\""),
                        fault -> assertThat(fault).startsWith("in.edi: segment 11, AT7-06: \"2575\""),
                        fault -> assertThat(fault).startsWith("in.edi: segment 16, AT7-07: \"QQ\""),
                        fault -> assertThat(fault)
                                .startsWith("in.edi: segment 21 (AT7)")
                                .contains("--clock-change"),
                        fault -> assertThat(fault)
                                .startsWith("in.edi: segment 26, AT7-05")
                                .endsWith("Check the date"));
    }

    @Test
    void aFileThatIsCutShortIsRefusedWherever() {
        String whole = interchange(status("IN-1", "CA", ""));
        for (int length = 7; length < whole.length() - 1; length++) {
            String cut = whole.substring(0, length);
            assertThat(Read.faults(() -> take(cut)))
                    .as(cut)
                    .singleElement()
                    .asString()
                    .contains("cut short");
        }
    }

    @Test
    void otherTransactionsAndWrongCountsAreTold() {
        String text = interchange(status("IN-1", "CA", ""));
        assertThat(take(text.replace("ST*214", "ST*990")).skipped())
                .first()
                .asString()
                .contains("\"990\" is not a 214");
        Reading reading = Read.reading();
        Import ready = Import.of(
                new Sources(Read.file("in.edi", text.replace("SE*5", "SE*9")), null, null),
                "dock",
                OneSite.BOOKED,
                OneSite.MORNING,
                reading);
        assertThat(ready.events()).hasSize(1);
        assertThat(reading.notes()).first().asString().contains("does not match", "7 (SE)");
    }
}
