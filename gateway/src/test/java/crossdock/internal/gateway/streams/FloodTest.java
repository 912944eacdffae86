package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.Scans;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Event;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueStore;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The topology under more events than a site's share, with a clock on which each reading takes a tenth of a millisecond. */
class FloodTest {
    private static final int EVENTS = 4_000;

    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final AtomicLong nanos = new AtomicLong();
    private TopologyTestDriver driver;
    private TestInputTopic<String, String> events;

    @BeforeEach
    void start(@TempDir Path folder) {
        Properties settings = new Properties();
        settings.put("state.dir", folder.toString());
        driver = new TopologyTestDriver(
                GatewayTopology.build(new GatewayMetrics(registry), new PlanFeed(), () -> nanos.addAndGet(100_000)),
                settings,
                hour(0));
        events = driver.createInputTopic(
                Topics.EVENTS, new StringSerializer(), new StringSerializer(), hour(0), Duration.ZERO);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    private void send(String siteId, String id, Event.Fact fact) {
        events.pipeInput(
                siteId,
                EventJson.write(new Event(id, siteId, hour(0), fact), ZoneOffset.UTC)
                        .toString());
    }

    private List<String> audited() {
        return driver
                .createOutputTopic(Topics.AUDIT, new StringDeserializer(), new ByteArrayDeserializer())
                .readValuesToList()
                .stream()
                .map(record -> Json.parse(record).at("/event/id").asText())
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
