package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.RoundSums;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.Test;

/** Stores that earlier code wrote. */
class StoredStateTest extends DrivenTopology {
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

    /** The file has two trucks that were forgotten after a wrong departure, and an ETA that another replaced. It must never be edited. */
    @Test
    void storedMistakesCanStillBeTakenBack() throws IOException {
        load("/store-mistakes.ndjson");
        for (String target : List.of("wrong", "later")) {
            send(Topics.EVENTS, """
                    {"id": "undo-%s", "type": "event-retracted", "siteId": "s", "eventId": "%1$s"}""".formatted(target));
        }
        tick();
        assertThat(values(Topics.DOOR_PLANS).get(0).path("assignments"))
                .extracting(
                        stay -> stay.path("truck").asText(),
                        stay -> stay.path("start").asText().substring(11, 16),
                        stay -> stay.path("status").asText())
                .containsExactlyInAnyOrder(
                        tuple("F", "01:00", "departed"), tuple("A", "01:00", "docked"), tuple("B", "08:00", ""));
        assertThat(values(Topics.REPORTS))
                .filteredOn(report -> report.has("dockings"))
                .last()
                .extracting(day -> day.at("/dockings/trucks").asInt())
                .isEqualTo(0);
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

    private void load(String resource) throws IOException {
        KeyValueStore<String, byte[]> store = driver.getKeyValueStore(GatewayTopology.SITES);
        try (InputStream file = getClass().getResourceAsStream(resource)) {
            Json.parseAll(file.readAllBytes())
                    .forEach(line -> store.put(
                            line.value().path("key").asText(),
                            Json.bytes(line.value().path("value"))));
        }
    }
}
