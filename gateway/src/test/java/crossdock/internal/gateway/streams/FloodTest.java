package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.gateway.store.Decoded;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.gateway.store.Scans;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Json;
import crossdock.internal.json.Source;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Event;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.kafka.streams.state.KeyValueStore;
import org.junit.jupiter.api.Test;

/** The topology under more events than a site's share, with a clock on which each reading takes a millisecond. */
class FloodTest extends DrivenTopology {
    private static final int EVENTS = 400;

    private final AtomicLong nanos = new AtomicLong();

    @Override
    long nanoTime() {
        return nanos.addAndGet(1_000_000);
    }

    private void send(String siteId, String id, Event.Fact fact) {
        send(
                Topics.EVENTS,
                EventJson.write(new Event(id, siteId, hour(0), fact), ZoneOffset.UTC)
                        .toString());
    }

    private List<String> audited() {
        return values(Topics.AUDIT).stream()
                .map(record -> record.at("/event/id").asText())
                .toList();
    }

    private void pass(Duration time) {
        nanos.addAndGet(time.toNanos());
        driver.advanceWallClockTime(time);
    }

    private long stored(String kind) {
        return Scans.of(driver.getKeyValueStore(GatewayTopology.SITES), kind + "\t", entry -> entry.key)
                .size();
    }

    @Test
    void anotherSiteGoesFirstAndTheFloodThenCountsInItsOrder() {
        List<String> ids =
                IntStream.range(0, EVENTS).mapToObj(number -> "flood-" + number).toList();
        ids.forEach(id -> send("loud", id, new Event.TruckArrived("A")));
        send("s", "quiet", new Event.SiteConfigured(aSite("i")));
        List<String> taken = new ArrayList<>(audited());
        assertThat(taken).hasSizeLessThan(EVENTS).endsWith("quiet");
        pass(Duration.ofSeconds(1));
        taken.addAll(audited());
        assertThat(registry.get("crossdock.events.queued").gauge().value())
                .isPositive()
                .isEqualTo(EVENTS + 1 - taken.size());
        for (int turn = 0; turn < 20; turn++) {
            pass(Duration.ofSeconds(1));
        }
        taken.addAll(audited());
        assertThat(taken).filteredOn(id -> !id.equals("quiet")).isEqualTo(ids);
        assertThat(stored("queue") + stored("queued")).isZero();
    }

    @Test
    void whoeverOpensTheStoreNextGoesOnWithItsQueue() {
        IntStream.range(0, EVENTS).forEach(number -> send("loud", "flood-" + number, new Event.TruckArrived("A")));
        int taken = audited().size();
        List<String> rest = new ArrayList<>();
        new FloodControl(() -> 0)
                .new Queues(
                        driver.getKeyValueStore(GatewayTopology.SITES),
                        Set.of(),
                        (site, event) ->
                                rest.add(Json.parse(event.value()).path("id").asText()))
                .takeTurn();
        assertThat(rest).hasSize(EVENTS - taken).startsWith("flood-" + taken).endsWith("flood-" + (EVENTS - 1));
    }

    @Test
    void eventsThatWaitedForTheirSiteAreTakenInOverSeveralTicks() {
        StoredSite site = new StoredSite(driver.getKeyValueStore(GatewayTopology.SITES), new Decoded(), "s", hour(0));
        for (int number = 0; number < 2_500; number++) {
            String event = """
                {"id": "%d", "type": "truck-arrived", "siteId": "s", "truckId": "A", "at": "2026-03-02T00:00"}""";
            site.park(
                    number,
                    new Input(
                            event.formatted(number).getBytes(UTF_8),
                            new Source(Topics.EVENTS, 0, number),
                            hour(0),
                            null,
                            null));
        }
        send("s", "site", new Event.SiteConfigured(aSite("i")));
        assertThat(stored("parked")).isEqualTo(1_500);
        IntStream.range(0, 5).forEach(turn -> pass(Duration.ofSeconds(2)));
        assertThat(stored("parked") + stored("unparking")).isZero();
        assertThat(audited()).hasSize(2_501);
    }

    @Test
    void whatIsOldIsClearedInStepsUntilNothingIsLeft() {
        KeyValueStore<String, byte[]> store = driver.getKeyValueStore(GatewayTopology.SITES);
        IntStream.range(0, 12_000)
                .forEach(number -> store.put(
                        "seen\ts\t" + number,
                        Json.bytes(Json.record()
                                .put("at", hour(0).toString())
                                .put("storedAt", hour(number % 2 == 0 ? 0 : 48).toString()))));
        pass(Duration.ofDays(8));
        assertThat(stored("seen")).isBetween(6_001L, 11_999L);
        pass(Duration.ofSeconds(1));
        pass(Duration.ofSeconds(1));
        assertThat(stored("seen")).isEqualTo(6_000);
    }
}
