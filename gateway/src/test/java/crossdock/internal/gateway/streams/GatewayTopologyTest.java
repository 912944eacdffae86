package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.stay;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.live.messages.Request;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.planning.PlanFixtures;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GatewayTopologyTest {
    private static final String SITE = """
            {"id": "site", "type": "site-configured", "siteId": "s", "site": {"id": "s", "timeZone": "Asia/Tokyo",
             "periodMinutes": 60, "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100},
             "doors": [{"id": "D0", "mode": "inbound", "x": 0}]}}""";
    private static final String LOCAL_TRUCK = """
            {"id": "truck", "type": "truck-announced", "siteId": "s", "truck": {"id": "A", "direction": "inbound",
             "arrival": "2026-03-02T12:00", "due": "2026-03-02T14:00", "colour": "red"}}""";

    private final MeterRegistry registry = new SimpleMeterRegistry();
    private TopologyTestDriver driver;

    @BeforeEach
    void start(@TempDir Path folder) {
        Properties settings = new Properties();
        settings.put("state.dir", folder.toString());
        driver = new TopologyTestDriver(
                GatewayTopology.build(new GatewayMetrics(registry), new PlanFeed(), () -> 0), settings, hour(0));
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    private void send(String topic, String value) {
        driver.createInputTopic(topic, new StringSerializer(), new StringSerializer())
                .pipeInput("any key", value, hour(0));
    }

    private void tick() {
        driver.advanceWallClockTime(Duration.ofMillis(200));
    }

    private List<TestRecord<String, byte[]>> records(String topic) {
        return driver.createOutputTopic(topic, new StringDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList();
    }

    private List<JsonNode> values(String topic) {
        return records(topic).stream().map(record -> Json.parse(record.value())).toList();
    }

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
                    RoundJson.write(new Candidate(request.round(), plan, Duration.ZERO))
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
        assertThat(keys()).containsExactly("head\ts\t");
        assertThat(values(Topics.REJECTED))
                .singleElement()
                .extracting(rejection -> rejection.path("input").asText())
                .isEqualTo(LOCAL_TRUCK);
    }

    @Test
    void aRetractionOfWhatNeverComesOrAnEarlierReleaseTookInIsRejected() throws IOException {
        load("/store-v1.ndjson");
        for (String target : List.of("site", "unheard-of")) {
            send(Topics.EVENTS, """
                    {"id": "undo-%s", "type": "event-retracted", "siteId": "s", "eventId": "%1$s"}""".formatted(target));
        }
        driver.advanceWallClockTime(Duration.ofHours(23));
        assertThat(values(Topics.REJECTED)).singleElement().asString().contains("only its id was kept");
        driver.advanceWallClockTime(Duration.ofHours(2));
        assertThat(values(Topics.REJECTED))
                .singleElement()
                .asString()
                .contains("no such event came", "undo-unheard-of");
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

    /** The file is a store as version 1 writes it, in the middle of a round. It must never be edited. */
    @Test
    void storedStateOfVersionOneOpensWhole() throws IOException {
        load("/store-v1.ndjson");
        send(Topics.EVENTS, LOCAL_TRUCK.replace("12:00", "13:00"));
        send(
                Topics.EVENTS,
                LOCAL_TRUCK
                        .replace("\"truck\", \"type", "\"late\", \"at\": \"2026-03-01T00:00:00Z\", \"type")
                        .replace("\"A\"", "\"B\""));
        send(Topics.EVENTS, SITE.replace("\"s\"", "\"t\""));
        driver.advanceWallClockTime(Duration.ofSeconds(6));
        assertThat(values(Topics.REJECTED)).isEmpty();
        assertThat(values(Topics.COMPARISONS))
                .singleElement()
                .extracting(round -> round.path("winner").asText())
                .isEqualTo("sequential");
        assertThat(values(Topics.DOOR_PLANS))
                .extracting(
                        plan -> plan.path("siteId").asText(),
                        plan -> plan.path("sequence").asInt(),
                        plan -> plan.path("assignments").findValuesAsText("start"))
                .containsExactly(
                        tuple("s", 2, List.of("2026-03-02T13:00:00+09:00")),
                        tuple("t", 1, List.of("2026-03-02T12:00:00+09:00")));
        assertThat(records(Topics.VIEWS)).extracting(TestRecord::key).contains("s", "t");
    }

    /** The file has a docked truck, a pin, a closed door and an ETA for an unknown truck. It must never be edited. */
    @Test
    void storedStateOfARunningDockOpensWhole() throws IOException {
        load("/store-running.ndjson");
        send(
                Topics.EVENTS,
                LOCAL_TRUCK
                        .replace("\"truck\", \"type", "\"c\", \"at\": \"2026-03-02T07:00\", \"type")
                        .replace("\"A\"", "\"C\""));
        tick();

        assertThat(values(Topics.REJECTED)).isEmpty();
        assertThat(values(Topics.DOOR_PLANS).get(0).path("assignments"))
                .extracting(
                        stay -> stay.path("truck").asText(),
                        stay -> stay.path("door").asText(),
                        stay -> stay.path("start").asText().substring(11, 16),
                        stay -> stay.path("status").asText())
                .containsExactly(
                        tuple("A", "D1", "08:00", "docked"),
                        tuple("B", "D1", "13:00", ""),
                        tuple("C", "D1", "15:00", ""));
    }

    /** The file has a day's totals and the sequential path's own stays. It must never be edited. */
    @Test
    void storedDaysAndStandbyStaysOpenWhole() throws IOException {
        load("/store-days.ndjson");
        send(Topics.EVENTS, LOCAL_TRUCK.replace("\"s\"", "\"venlo\""));
        tick();
        driver.advanceWallClockTime(Duration.ofSeconds(6));

        assertThat(values(Topics.REQUESTS).get(0).at("/standby/assignments").findValuesAsText("door"))
                .containsExactly("D1", "D2");
        assertThat(records(Topics.REPORTS))
                .filteredOn(record -> record.key().equals("day\tvenlo\t2026-03-02\t1797800226172"))
                .extracting(record -> Bound.read(Field.ofRecord(record.value()), DayTotals.class)
                        .rounds())
                .extracting(
                        RoundSums::rounds,
                        RoundSums::pairs,
                        sums -> sums.integrated().cost().total())
                .containsExactly(tuple(2L, 1L, new BigDecimal("186.4")));
    }

    /** The file has a settled and a docked truck without due times, an ETA, and a kept door. It must never be edited. */
    @Test
    void storedDriversAndTheirDetentionOpenWhole() throws IOException {
        load("/store-drivers.ndjson");
        send(Topics.EVENTS, """
                {"id": "left", "type": "truck-departed", "siteId": "s", "truckId": "B", "at": "2026-03-02T09:00Z"}""");
        tick();
        send(Topics.EVENTS, """
                {"id": "later", "type": "clock-advanced", "siteId": "s", "at": "2026-03-02T09:10Z"}""");
        tick();

        assertThat(values(Topics.REJECTED)).isEmpty();
        assertThat(values(Topics.DOOR_PLANS)).last().satisfies(plan -> {
            assertThat(plan.path("currency").asText()).isEqualTo("EUR");
            assertThat(plan.path("assignments"))
                    .extracting(stay -> Stream.of("truck", "appointment", "start", "end")
                            .map(name -> stay.path(name).asText())
                            .toList())
                    .containsExactly(
                            List.of("X", "2026-03-02T10:00:00Z", "2026-03-02T11:55:00Z", "2026-03-02T12:00:00Z"));
        });
        assertThat(values(Topics.VIEWS).get(0).at("/problem/trucks").findValuesAsText("arrival"))
                .contains("2026-03-02T10:30:00Z");
        // A paid for 20 minutes at 60 an hour, and B for 105 at 120.
        assertThat(values(Topics.REPORTS))
                .filteredOn(report -> report.has("dockings"))
                .last()
                .extracting(day -> day.at("/dockings/cost/detention").asInt())
                .isEqualTo(230);
    }

    @Test
    void aStoredPlanIsNotPublishedAgainForTheFieldsThatItLacks() throws IOException {
        load("/store-days.ndjson");
        send(Topics.EVENTS, """
                {"id": "on", "type": "clock-advanced", "siteId": "venlo", "at": "2026-03-02T04:40Z"}""");
        tick();
        assertThat(records(Topics.VIEWS)).hasSize(1);
        assertThat(records(Topics.DOOR_PLANS)).isEmpty();
    }

    private void load(String resource) throws IOException {
        KeyValueStore<String, byte[]> store = driver.getKeyValueStore(GatewayTopology.SITES);
        try (InputStream file = getClass().getResourceAsStream(resource)) {
            Json.parseAll(file.readAllBytes())
                    .forEach(line -> store.put(
                            line.value().path("key").asText(),
                            Json.bytes(line.value().path("value"))));
        }
    }

    private List<String> keys() {
        List<String> keys = new ArrayList<>();
        try (var entries =
                driver.<String, byte[]>getKeyValueStore(GatewayTopology.SITES).all()) {
            entries.forEachRemaining(entry -> keys.add(entry.key));
        }
        return keys;
    }
}
