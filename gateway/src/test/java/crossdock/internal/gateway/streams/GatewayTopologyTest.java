package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.stay;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Request;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.planning.PlanFixtures;
import io.micrometer.core.instrument.Counter;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatewayTopologyTest extends DrivenTopology {
    @Test
    void theAuditHasEachDecisionOnceAndTheSenderOfAnEventThatHadToWait() {
        TestRecord<String, String> signed = new TestRecord<>("s", LOCAL_TRUCK, hour(0));
        signed.headers().add(Topics.SENDER_HEADER, "yard".getBytes(UTF_8));
        driver.createInputTopic(Topics.EVENTS, new StringSerializer(), new StringSerializer())
                .pipeInput(signed);
        send(Topics.EVENTS, SITE);
        send(Topics.EVENTS, SITE);
        send(Topics.EVENTS, LOCAL_TRUCK.replace("\"A\"", "\"B\"").replace("\"id\": \"truck\"", "\"id\": \"unsigned\""));
        assertThat(values(Topics.AUDIT))
                .extracting(
                        change -> change.at("/event/id").asText(),
                        change -> change.path("by").textValue())
                .containsExactly(tuple("site", null), tuple("truck", "yard"));
    }

    @Test
    void aRoundRunsFromEventsToAPublishedPlan() {
        send(Topics.EVENTS, SITE);
        send(Topics.EVENTS, LOCAL_TRUCK);
        tick();
        Request request =
                RoundJson.readRequest(Field.ofRecord(values(Topics.REQUESTS).get(0)));
        for (Strategy path : List.of(Strategy.SEQUENTIAL, Strategy.INTEGRATED)) {
            Plan plan = PlanFixtures.planOf(request.problem(), path, stay("A", 0, 4, 5));
            send(
                    Topics.CANDIDATES,
                    RoundJson.write(new Candidate(request.round(), plan, Duration.ZERO, null))
                            .toString());
        }
        assertThat(records(Topics.DOOR_PLANS))
                .extracting(
                        TestRecord::key,
                        record -> Json.parse(record.value()).path("strategy").asText(),
                        record -> record.headers().toArray().length)
                .containsExactly(tuple("s", "repair", 0), tuple("s", "integrated", 0));
        assertThat(values(Topics.COMPARISONS))
                .singleElement()
                .extracting(round -> round.path("winner").asText())
                .isEqualTo("tie");
        assertThat(registry.get("crossdock.rounds")
                        .tags("site", "s", "winner", "tie")
                        .counter()
                        .count())
                .isOne();
    }

    @Test
    void latencyRunsFromTheEventAndRejectionsNameOnlySitesThatExist() {
        send(Topics.EVENTS, SITE);
        tick();
        send(Topics.EVENTS, LOCAL_TRUCK);
        send(Topics.EVENTS, "{\"siteId\": \"s\"}");
        send(Topics.EVENTS, "{\"siteId\": \"made-up\"}");
        tick();

        assertThat(registry.get("crossdock.event.to.plan")
                        .tags("site", "s", "strategy", "repair")
                        .timer()
                        .max(TimeUnit.MILLISECONDS))
                .isEqualTo(400);
        assertThat(registry.get("crossdock.events.rejected").counters())
                .extracting(counter -> counter.getId().getTag("site"), Counter::count)
                .containsExactlyInAnyOrder(tuple("s", 1.0), tuple("", 1.0));
    }

    @Test
    void aNewEtaBringsTheRepairForwardAndABookingDoesNot() {
        String eta = """
                {"id": "eta-%1$d", "type": "eta-updated", "siteId": "s", "truckId": "A", "arrival": "2026-03-02T%1$d:00"}""";
        send(Topics.EVENTS, SITE);
        send(Topics.EVENTS, LOCAL_TRUCK);
        assertThat(startsAfter(199)).isEmpty();
        assertThat(startsAfter(1)).containsExactly("12:00");

        assertThat(startsAfter(110)).isEmpty();
        send(Topics.EVENTS, eta.formatted(13));
        assertThat(startsAfter(1)).containsExactly("13:00");

        send(Topics.EVENTS, eta.formatted(14));
        assertThat(startsAfter(50)).as("so soon after the last repair").isEmpty();
        assertThat(startsAfter(60)).containsExactly("14:00");
    }

    private List<String> startsAfter(int millis) {
        driver.advanceWallClockTime(Duration.ofMillis(millis));
        return values(Topics.DOOR_PLANS).stream()
                .map(plan -> plan.at("/assignments/0/start").asText().substring(11, 16))
                .toList();
    }

    @Test
    void aLocalTimeWaitsForItsSitesZone() {
        send(Topics.EVENTS, LOCAL_TRUCK);
        send(Topics.EVENTS, SITE);
        tick();
        assertThat(values(Topics.DOOR_PLANS).get(0).at("/assignments/0/start").asText())
                .isEqualTo("2026-03-02T12:00:00+09:00");
    }

    @ParameterizedTest
    @CsvSource({"events, 1, 0", "wall, 0, 1"})
    void anEventFromNextWeekWaitsForItsSitesClock(String clock, int planned, int rejected) {
        send(
                Topics.EVENTS,
                LOCAL_TRUCK
                        .replace("\"type", "\"at\": \"2026-03-09T00:00Z\", \"type")
                        .replaceAll("03-02(T1.:00)", "03-09$1Z"));
        assertThat(values(Topics.REJECTED)).isEmpty();
        send(Topics.EVENTS, SITE.replace("\"periodMinutes", "\"clock\": \"" + clock + "\", \"periodMinutes"));
        tick();

        assertThat(values(Topics.DOOR_PLANS))
                .last()
                .satisfies(plan -> assertThat(plan.path("assignments")).hasSize(planned));
        assertThat(values(Topics.REJECTED))
                .hasSize(rejected)
                .allMatch(json -> json.path("reason").asText().contains("over a day in the future"));
    }

    @Test
    void whatWaitedInVainIsRejectedAndOldIdsAreDropped() {
        send(Topics.EVENTS, LOCAL_TRUCK);
        send(Topics.EVENTS, "{\"id\": \"c\", \"type\": \"truck-cancelled\", \"siteId\": \"s\", \"truckId\": \"B\"}");
        driver.advanceWallClockTime(Duration.ofDays(6));
        assertThat(keys()).contains("gone\ts\tB", "seen\ts\tc");
        driver.advanceWallClockTime(Duration.ofDays(2));
        assertThat(keys()).containsExactly("head\ts\t", "read\t\t0");
        assertThat(values(Topics.REJECTED))
                .singleElement()
                .extracting(rejection -> rejection.path("input").asText())
                .isEqualTo(LOCAL_TRUCK);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"siteId": "a\\tb"}      | siteId
            {"round": 1}             | siteId
            {"siteId": "s", "round": | not valid JSON
            """)
    void aCandidateWithoutAUsableSiteOrCutShortIsRejected(String candidate, String reason) {
        send(Topics.CANDIDATES, candidate);
        assertThat(values(Topics.REJECTED))
                .singleElement()
                .satisfies(json -> assertThat(json.path("reason").asText()).contains(reason));
    }

    @Test
    void unusableRecordsAreRejectedAndBlockNothing() {
        String noArrival = LOCAL_TRUCK.replace("\"arrival\"", "\"eta\"");
        Stream.of("not json", null, "[]", "{\"id\": \"x\"}", noArrival).forEach(value -> send(Topics.EVENTS, value));
        send(Topics.CANDIDATES, "{\"siteId\": \"s\"}");
        send(Topics.EVENTS, SITE);
        send(Topics.EVENTS, LOCAL_TRUCK);
        tick();
        List<JsonNode> rejected = values(Topics.REJECTED);
        assertThat(rejected)
                .extracting(rejection -> rejection.path("reason").asText())
                .last()
                .isEqualTo("round: is missing");
        assertThat(rejected)
                .hasSize(6)
                .element(4)
                .extracting(
                        json -> json.path("reason").asText(),
                        json -> json.path("input").asText(),
                        json -> json.at("/source/topic").asText(),
                        json -> json.at("/source/offset").asInt())
                .containsExactly("truck.arrival: is missing", noArrival, Topics.EVENTS, 4);
        assertThat(values(Topics.DOOR_PLANS).get(0).path("assignments")).hasSize(1);
    }

    @Test
    void twoSourcesMayUseOneIdAndEachTakesBackItsOwn() {
        String cloud = "{'specversion': '1.0', 'subject': 's', 'source': '%s', 'id': '%s', 'type': '%s', 'data': {%s}}"
                .replace('\'', '"');
        String truck =
                "'truck': {'id': '%s', 'direction': 'inbound', 'arrival': '2026-03-02T12:00'}".replace('\'', '"');
        send(Topics.EVENTS, SITE);
        send(Topics.EVENTS, cloud.formatted("/tms", "5", "truck-announced", truck.formatted("A")));
        send(Topics.EVENTS, cloud.formatted("/wms", "5", "truck-announced", truck.formatted("B")));
        tick();
        assertThat(values(Topics.DOOR_PLANS).get(0).path("assignments")).hasSize(2);

        send(Topics.EVENTS, cloud.formatted("/wms", "6", "event-retracted", "\"eventId\": \"5\""));
        tick();

        assertThat(values(Topics.DOOR_PLANS).get(0).path("assignments").findValuesAsText("truck"))
                .containsExactly("A");
    }
}
