package crossdock.internal.gateway.store;

import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.DayUse;
import crossdock.internal.live.Leftovers;
import crossdock.internal.live.LongRounds;
import crossdock.internal.live.Probes;
import crossdock.internal.live.SeenEvent;
import crossdock.internal.live.Shipment;
import crossdock.internal.live.SiteStore;
import crossdock.internal.live.Unloadings;
import crossdock.internal.live.Unrest;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Bound records are stored under the names of their components, so renaming one must fail here. */
class CodecsTest {
    private static final String PLANNED = """
            {"version": 1, "revision": 2, "reviewAt": null, "path": "sequential",
             "notices": [{"text": "A door is gone.", "until": "2026-03-02T01:00:00.000000001Z"},
               {"text": "So is D2.", "until": "2026-03-02T02:00:00Z", "removedDoors": ["D2"]}]}""";

    private static final String UNREST = """
        {"version": 1, "newcomers": 12, "since": "2026-03-02T01:00:00Z"}""";

    private static final String LONG_ROUNDS = """
        {"version": 1, "serial": 3, "basis": {"configuration": "e1", "newcomers": 12, "unsettledSince": null}, "standbyIn": 2,
         "run": {"until": "2026-03-02T01:10:00Z", "paths": ["integrated", "sequential"], "passes": 2,
           "open": {"deadline": "2026-03-02T01:02:00Z", "awaited": ["sequential"], "promising": true}}}""";

    private static final String PROBE = """
        {"version": 1, "serial": 3, "dueAt": "2026-03-02T01:00:00Z", "awaited": ["integrated"]}""";

    private static final String LEFTOVERS = """
            {"version": 1, "entries": [{"feeder": "A", "taker": "X", "appointment": "2026-03-02T01:00:00Z", "units": 6,
              "since": "2026-03-02T02:00:00Z", "noticed": "2026-03-02T03:00:00Z", "settled": true}]}""";

    private static final String DAY_USE = """
            {"version": 1, "date": "2026-03-02",
             "uses": [{"date": "2026-03-02", "resource": "crew", "from": "2026-03-02T01:00:00Z", "until": "2026-03-02T02:00:00Z", "amount": 3}],
             "charged": {"total": 60, "travel": 0, "storage": 0, "delay": 0, "missed": 0, "change": 0, "detention": 0, "labour": 60, "overflow": 0, "shunt": 0}}""";

    private static ObjectNode stored(String resource, String kind) throws IOException {
        try (InputStream file = CodecsTest.class.getResourceAsStream(resource)) {
            return Json.parseAll(file.readAllBytes()).stream()
                    .filter(line -> line.value().path("key").asText().startsWith(kind + "\t"))
                    .map(line -> (ObjectNode) line.value().path("value"))
                    .findFirst()
                    .orElseThrow()
                    .without("storedAt");
        }
    }

    private static final String CALL = """
            {"appointment": "2026-03-02T06:00:00Z", "reference": "4711", "door": "D1", "left": true,
             "actuals": {"arrivedAt": null, "dockedAt": "2026-03-02T06:05:00Z", "door": "D1", "departedAt": "2026-03-02T06:50:00Z"},
             "stay": {"from": "2026-03-02T06:00:00Z", "until": "2026-03-02T07:00:00Z"}}""";

    private static final String UNLOADINGS = """
            {"version": 1, "visits": [{"feeder": "A", "alias": "A (2 Mar 06:05)", "call": %s, "handlingMinutes": 30,
             "renamed": {"at": "2026-03-02T09:00:00Z", "sequence": 4}, "carrier": null, "storagePerUnitHour": 0.25,
             "freight": {"Lyon": 9, "Ghent": 2},
             "gone": [{"taker": "X", "receipt": "7 X", "destination": "Lyon", "units": 4, "reported": false, "share": null}]}]}""".formatted(CALL);

    private static final String SHIPMENTS = """
            {"version": 1, "visits": [{"receipt": "7 X", "call": %s, "feeders": ["A"],
             "planned": [{"from": "A (2 Mar 06:05)", "destination": "Lyon", "units": 4}]}]}""".formatted(CALL);

    static Stream<Arguments> values() throws IOException {
        ObjectNode day = stored("/store-days.ndjson", "tally");
        day.findValues("cost")
                .forEach(cost -> ((ObjectNode) cost)
                        .put("detention", 0)
                        .put("labour", 0)
                        .put("overflow", 0)
                        .put("shunt", 0));
        day.withObjectProperty("rounds").put("hurried", 0);
        day.withObjectProperty("dockings")
                .put("atPlannedDoor", 0)
                .put("atOtherDoor", 0)
                .put("clearedPallets", 0);
        return Stream.of(
                Arguments.of(Unrest.class, Json.parse(UNREST.getBytes(UTF_8))),
                Arguments.of(LongRounds.State.class, Json.parse(LONG_ROUNDS.getBytes(UTF_8))),
                Arguments.of(Probes.Probe.class, Json.parse(PROBE.getBytes(UTF_8))),
                Arguments.of(SiteStore.Head.class, stored("/store-days.ndjson", "head")),
                Arguments.of(SiteStore.Head.class, stored("/store-mistakes.ndjson", "head")),
                Arguments.of(SiteStore.LastRound.class, stored("/store-v1.ndjson", "round")),
                Arguments.of(SiteStore.Planned.class, Json.parse(PLANNED.getBytes(UTF_8))),
                Arguments.of(Input.class, stored("/store-v1.ndjson", "parked").put("by", "yard")),
                Arguments.of(DayTotals.class, day),
                Arguments.of(Unloadings.class, Json.parse(UNLOADINGS.getBytes(UTF_8))),
                Arguments.of(Shipment.Recent.class, Json.parse(SHIPMENTS.getBytes(UTF_8))),
                Arguments.of(Leftovers.class, Json.parse(LEFTOVERS.getBytes(UTF_8))),
                Arguments.of(DayUse.class, Json.parse(DAY_USE.getBytes(UTF_8))));
    }

    @ParameterizedTest
    @MethodSource("values")
    <T> void aValueIsWrittenAsItWasStored(Class<T> type, JsonNode stored) {
        Codec<T> codec = Codecs.of(type);
        assertThat(Json.parse(Json.bytes(codec.writer().apply(codec.reader().apply(Field.ofRecord(stored))))))
                .isEqualTo(stored);
    }

    @Test
    void anEventIsKeptWithTheSlotThatItAskedFor() {
        Event booking = new Event(
                "e",
                "s",
                hour(0),
                3,
                new Event.TruckAnnounced(inbound("A", 1, 2, 1), true),
                new Condition.IfFree("D1"));
        SeenEvent seen = new SeenEvent(hour(1), booking, 7, Set.of("undo"));
        Codec<SeenEvent> codec = Codecs.of(SeenEvent.class);
        assertThat(codec.reader().apply(Field.ofRecord(Json.bytes(codec.writer().apply(seen)))))
                .isEqualTo(seen);
    }

    @Test
    void aMissingFieldIsAFaultAndNoZero() throws IOException {
        Field head = Field.ofRecord(stored("/store-days.ndjson", "head").<JsonNode>without("trucks"));
        assertThatThrownBy(() -> Codecs.of(SiteStore.Head.class).reader().apply(head))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("trucks");
    }
}
