package crossdock.internal.json;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Effort;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.Request;
import crossdock.internal.live.messages.RoundId;
import crossdock.internal.live.messages.ScheduledRequest;
import crossdock.internal.live.messages.Standby;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Schedule;
import crossdock.internal.model.Span;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.PlanFixtures;
import crossdock.internal.planning.RandomRules;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class RecordsTest {
    private static Field wire(JsonNode json) {
        return Field.ofRecord(Json.pretty(json).getBytes(UTF_8));
    }

    private static List<EventBatch.Entry> batch(String text) {
        return EventBatch.read(Json.parseAll(text.replace('\'', '"').getBytes(UTF_8)));
    }

    @Test
    void everyRecordReadsBackAsItWasWritten() {
        DoorPlan published = null;
        for (int seed = 0; seed < 200; seed++) {
            ProblemData data = new ProblemData(RandomRules.mixed(seed, 10, 4, 6));
            Proof proof = new Proof(seed % 2 == 0, new BigDecimal("0.5"));
            Plan plan =
                    Plans.of(data, Repair.fcfs(data), Strategy.SEQUENTIAL, Proof.NONE, new Stages(proof, Proof.NONE));
            RoundId round = new RoundId("s", seed, 7, seed % 3 == 0 ? new Aside(Aside.Kind.LONGER, 4) : null);
            Effort effort = seed % 5 == 0 ? null : new Effort(Duration.ofMillis(900), seed % 100);
            Set<String> provisional = seed % 2 == 0 ? Set.of() : Set.of("A", "B");
            Duration time = Duration.ofMillis(1_234);
            ScheduledRequest scheduled = new ScheduledRequest(
                    new Request(
                            round,
                            time,
                            hour(1),
                            data.problem(),
                            new Standby(Strategy.SEQUENTIAL, plan.assignments()),
                            seed % 7 == 0 ? null : provisional),
                    new Schedule(plan.assignments(), proof, time),
                    effort);
            Candidate candidate = new Candidate(round, plan, time, effort);
            Comparison comparison = new Comparison(
                    round,
                    hour(2),
                    10,
                    time,
                    null,
                    Comparison.Result.of(data.problem().site(), candidate),
                    3,
                    new Comparison.Setting(hour(2).atOffset(ZoneOffset.ofHours(9)), Policy.SPLIT, Strategy.INTEGRATED));
            published = DoorPlan.following(
                            published,
                            seed,
                            plan,
                            BigDecimal.TEN,
                            seed % 2 == 0 ? null : Strategy.INTEGRATED,
                            stay -> stay.door().equals("D0"))
                    .withProvisional(provisional);

            assertThat(RoundJson.readScheduled(wire(RoundJson.write(scheduled))))
                    .isEqualTo(scheduled);
            assertThat(RoundJson.readCandidate(wire(RoundJson.write(candidate))))
                    .isEqualTo(candidate);
            assertThat(RoundJson.readComparison(wire(RoundJson.write(comparison))))
                    .isEqualTo(comparison);
            assertThat(DoorPlanJson.read(wire(DoorPlanJson.write(published)))).isEqualTo(published);
        }
    }

    @Test
    void aPlanHasTheFieldsThatSubscribersRelyOn() {
        Plan plan = PlanFixtures.planOf(
                aProblem(aSite("io"), inbound("A", 0, 2, 1, "X:3"), outbound("X", 0, 0, 1)),
                Strategy.FCFS,
                stay("A", 0, 0, 1),
                stay("X", 1, 0, 1));
        assertThat(PlanJson.write(plan).toString()).isEqualToIgnoringWhitespace("""
                {"site": "s", "timeZone": "UTC", "strategy": "fcfs", "periodMinutes": 60, "status": "optimal",
                 "lowerBound": 130, "gapPercent": 0, "overrunPeriods": 0,
                 "cost": {"total": 130, "travel": 30, "storage": 0, "delay": 100, "missed": 0, "change": 0, "detention": 0,
                          "labour": 0, "overflow": 0, "shunt": 0},
                 "assignments": [
                  {"truck": "A", "door": "D0", "start": "2026-03-02T00:00:00Z", "end": "2026-03-02T01:00:00Z",
                   "direction": "inbound", "delayPeriods": 0, "appointment": "2026-03-02T00:00:00Z",
                   "workers": 1, "workFrom": "2026-03-02T00:00:00Z", "workUntil": "2026-03-02T01:00:00Z"},
                  {"truck": "X", "door": "D1", "start": "2026-03-02T00:00:00Z", "end": "2026-03-02T01:00:00Z",
                   "direction": "outbound", "delayPeriods": 1, "appointment": "2026-03-02T00:00:00Z",
                   "workers": 1, "workFrom": "2026-03-02T00:00:00Z", "workUntil": "2026-03-02T01:00:00Z"}],
                 "moves": [{"from": "A", "to": "X", "units": 3, "route": "direct", "fromDoor": "D0", "toDoor": "D1"}],
                 "late": [{"truck": "X", "periods": 1, "cause": "arrival", "reason": "it can dock at 2026-03-02 00:00 at the earliest"}],
                 "missed": [], "overruns": [],
                 "workload": {"crew": [{"from": "2026-03-02T00:00:00Z", "until": "2026-03-02T01:00:00Z", "needed": 2},
                                       {"from": "2026-03-02T01:00:00Z", "until": "2026-03-03T00:00:00Z", "needed": 0}],
                              "floor": []},
                 "shortages": [], "leftBehind": [], "unplanned": [], "waiting": [], "warnings": []}
                """);
    }

    @Test
    void anAppointmentThatIsNoTimeIsPassedOverInARecordAndAFaultInAFile() {
        JsonNode truck = Json.object()
                .put("id", "A")
                .put("direction", "inbound")
                .put("arrival", "2026-03-02T01:00Z")
                .put("appointment", "APT-17");
        assertThat(TruckJson.read(wire(truck), null).appointment()).isEqualTo(hour(1));
        assertThatThrownBy(() -> TruckJson.read(Field.ofFile(truck), null))
                .hasMessageStartingWith("appointment: \"APT-17\" is not a date and time");
    }

    @Test
    void aBatchIsOneEventAnArrayOrLinesAndKeepsUnknownFields() {
        String event = "{'id':'1','type':'clock-advanced','siteId':'s','extra':1}";
        assertThat(batch(event)).containsExactly(new EventBatch.Entry("s", false, event.replace('\'', '"')));
        assertThat(batch("[" + event + "," + event + "]")).hasSize(2);
        assertThat(batch(event + "\r\n\r\n" + event + "\n")).hasSize(2);
    }

    @Test
    void everyKindOfEventIsReadAndWrittenAlike() {
        Span open = new Span(hour(1), Span.ENDLESS);
        Map<String, Event.Fact> facts = Map.of(
                "'eta-updated','truckId':'A','arrival':'2026-03-02T03:00'", new Event.EtaUpdated("A", hour(3)),
                "'truck-arrived','truckId':'A'", new Event.TruckArrived("A"),
                "'truck-docked','truckId':'A','door':7", new Event.TruckDocked("A", "7"),
                "'truck-departed','truckId':'A'", new Event.TruckDeparted("A"),
                "'truck-pinned','truckId':'A','start':'2026-03-02T03:00'",
                        new Event.TruckPinned("A", new Pin(null, hour(3))),
                "'truck-unpinned','truckId':'A'", new Event.TruckUnpinned("A"),
                "'door-closed','door':'D'", new Event.DoorClosed("D", open),
                "'door-closed','door':'D','until':'2026-03-02T03:00'",
                        new Event.DoorClosed("D", new Span(hour(1), hour(3))),
                "'door-reopened','door':'D'", new Event.DoorReopened("D", open));
        facts.forEach((fields, fact) -> {
            String json = batch("{'id':'1','siteId':'s','at':'2026-03-02T01:00Z','type':" + fields + "}")
                    .get(0)
                    .json();
            Event event = EventJson.read(Field.ofRecord(json.getBytes(UTF_8)), hour(9), 5, ZoneOffset.UTC);
            assertThat(event).isEqualTo(new Event("1", "s", hour(1), fact));
            assertThat(EventJson.read(wire(EventJson.write(event, ZoneId.of("Asia/Tokyo"))), hour(9), 5, null))
                    .isEqualTo(event);
        });
    }

    @Test
    void aBatchNamesEachBadEvent() {
        assertThatThrownBy(() -> batch("""
                {'id':'1','type':'clock-advanced','siteId':'s'}
                {'id':'2','type':'truck-canceled','siteId':'s'}
                {'type':'clock-advanced','siteId':'s'}
                {'version':2}
                """))
                .hasMessageContainingAll(
                        "line 2: type:",
                        "Did you mean \"truck-cancelled\"?",
                        "line 3: id: is missing",
                        "line 4: version: 2 is not supported");
    }

    @Test
    void aRejectionKeepsItsInputByteForByte() {
        Function<byte[], JsonNode> reject =
                input -> Json.parse(RejectionJson.write(null, new Source("t", 1, 2), "why", input, hour(0)));
        assertThat(reject.apply("{ é".getBytes(UTF_8)).path("input").asText()).isEqualTo("{ é");
        assertThat(Base64.getDecoder()
                        .decode(reject.apply(new byte[] {-1, 0, 7})
                                .path("inputBase64")
                                .asText()))
                .containsExactly(-1, 0, 7);
    }
}
