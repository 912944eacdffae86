package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.hour;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.webhooks.AllowedHosts;
import crossdock.internal.gateway.webhooks.WebhookClient;
import crossdock.internal.json.Json;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The topology in Kafka Streams' test driver, whose wall clock moves only when it is told to. */
abstract class DrivenTopology {
    static final String SITE = """
            {"id": "site", "type": "site-configured", "siteId": "s", "site": {"id": "s", "timeZone": "Asia/Tokyo",
             "periodMinutes": 60, "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100},
             "doors": [{"id": "D0", "mode": "inbound", "x": 0}]}}""";
    static final String LOCAL_TRUCK = """
            {"id": "truck", "type": "truck-announced", "siteId": "s", "truck": {"id": "A", "direction": "inbound",
             "arrival": "2026-03-02T12:00", "due": "2026-03-02T14:00", "colour": "red"}}""";

    static final WebhookClient NO_WEBHOOKS = new WebhookClient(new AllowedHosts(List.of()));

    final MeterRegistry registry = new SimpleMeterRegistry();
    TopologyTestDriver driver;

    @BeforeEach
    void start(@TempDir Path folder) {
        Properties settings = new Properties();
        settings.put("state.dir", folder.toString());
        driver = new TopologyTestDriver(
                GatewayTopology.build(new GatewayMetrics(registry), new PlanFeed(), NO_WEBHOOKS, this::nanoTime),
                settings,
                hour(0));
    }

    long nanoTime() {
        return 0;
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    void send(String topic, String value) {
        driver.createInputTopic(topic, new StringSerializer(), new StringSerializer())
                .pipeInput("any key", value, hour(0));
    }

    void tick() {
        driver.advanceWallClockTime(Duration.ofMillis(200));
    }

    List<TestRecord<String, byte[]>> records(String topic) {
        return driver.createOutputTopic(topic, new StringDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList();
    }

    List<JsonNode> values(String topic) {
        return records(topic).stream().map(record -> Json.parse(record.value())).toList();
    }

    List<String> keys() {
        List<String> keys = new ArrayList<>();
        try (var entries =
                driver.<String, byte[]>getKeyValueStore(GatewayTopology.SITES).all()) {
            entries.forEachRemaining(entry -> keys.add(entry.key));
        }
        return keys;
    }
}
