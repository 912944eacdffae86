package crossdock.internal.gateway.streams;

import static crossdock.internal.model.Fixtures.hour;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.json.Source;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.PassPace;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Properties;
import java.util.TreeSet;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TopologyDescription;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.Test;

/** What a long outage, a rolling upgrade and a new Kafka client must not break. */
class UnattendedTest extends DrivenTopology {
    /** Straight into the inbox, as the intake would put it there. */
    private void arrive(String event, long offset, Instant sent, Instant takenAt) {
        driver.createInputTopic(inbox(), new StringSerializer(), new StringSerializer())
                .pipeInput(new TestRecord<>(
                        "s",
                        event,
                        new Origin(new Source(Topics.EVENTS, 3, offset), takenAt, null, null).headers(),
                        sent));
    }

    private String inbox() {
        return driver.producedTopicNames().stream()
                .filter(topic -> topic.endsWith("repartition"))
                .findFirst()
                .orElseThrow();
    }

    private double count(String outcome) {
        return registry.get("crossdock.records")
                .tags("topic", Topics.EVENTS, "outcome", outcome)
                .counter()
                .count();
    }

    @Test
    void anEventThatKafkaHandsOverAgainAfterItsIdIsForgottenIsNotApplied() {
        send(Topics.EVENTS, SITE);
        arrive(LOCAL_TRUCK, 7, hour(0), hour(0));
        driver.advanceWallClockTime(Duration.ofDays(10));
        driver.advanceWallClockTime(Duration.ofDays(10));
        assertThat(keys()).doesNotContain("seen\ts\ttruck");

        arrive(LOCAL_TRUCK, 7, hour(0), hour(480));
        assertThat(List.of(count("applied"), count("duplicate"))).containsExactly(2.0, 1.0);

        arrive(LOCAL_TRUCK.replace("03-02", "03-22"), 0, hour(480), hour(480));
        assertThat(count("applied")).as("from a topic that was made anew").isEqualTo(3);
    }

    @Test
    void theCounterOfUnknownSitesRejectionsIsThereBeforeTheFirst() {
        assertThat(registry.get("crossdock.events.rejected")
                        .tag("site", "")
                        .counter()
                        .count())
                .isZero();
    }

    @Test
    void theKafkaClientStillKnowsTheSettingWithWhichAGatewayHandsOverAtOnce() throws IOException {
        String name = "internal.leave.group.on.close";
        Properties settings = new Properties();
        try (Reader file = Files.newBufferedReader(Path.of("src/main/resources/application.properties"))) {
            settings.load(file);
        }

        assertThat(settings).containsEntry("kafka-streams." + name, "true");
        assertThat(ConsumerConfig.configNames())
                .as("without it, close Kafka Streams with the option to leave its group")
                .contains(name);
    }

    /** Gateways of two releases share out tasks by these numbers, so a change here ends rolling upgrades. */
    @Test
    void theTasksKeepTheirNumbersAndTopics() {
        TopologyDescription description = GatewayTopology.build(
                        new GatewayMetrics(registry), new PlanFeed(), NO_WEBHOOKS, () -> 0)
                .describe();

        assertThat(description.subtopologies().stream()
                        .flatMap(task -> task.nodes().stream()
                                .filter(TopologyDescription.Source.class::isInstance)
                                .map(source -> task.id() + " "
                                        + new TreeSet<>(((TopologyDescription.Source) source).topicSet()))))
                .containsExactly("0 [crossdock.candidates, crossdock.events]", "1 [inbox-repartition]");
    }

    @Test
    void aSiteInALaterFormatIsLeftAloneAndItsEventsWaitForAGatewayThatKnowsIt() {
        KeyValueStore<String, byte[]> store = Stores.keyValueStoreBuilder(
                        Stores.inMemoryKeyValueStore(GatewayTopology.SITES), Serdes.String(), Serdes.ByteArray())
                .withLoggingDisabled()
                .build();
        store.init(new MockProcessorContext<>().getStateStoreContext(), store);
        store.put("format\ts\t", "{}".getBytes(UTF_8));

        assertThat(topicsWrittenOn(store, SITE, LOCAL_TRUCK)).isEmpty();
        store.delete("format\ts\t");
        assertThat(topicsWrittenOn(store)).contains(Topics.DOOR_PLANS);
        assertThat(store.get("seen\ts\ttruck")).isNotNull();
    }

    /** By a gateway that takes this store over, and gets these events. */
    private List<String> topicsWrittenOn(KeyValueStore<String, byte[]> store, String... events) {
        MockProcessorContext<String, Routed> context = new MockProcessorContext<>();
        context.addStateStore(store);
        context.setCurrentSystemTimeMs(hour(0).toEpochMilli());
        SiteProcessor processor = new SiteProcessor(
                new GatewayMetrics(registry),
                new TickPacer(() -> 0),
                new FloodControl(() -> 0),
                new PassPace(),
                NO_WEBHOOKS);
        processor.init(context);
        for (int offset = 0; offset < events.length; offset++) {
            context.setRecordMetadata("inbox", 0, offset);
            processor.process(new Record<>(
                    "s",
                    events[offset].getBytes(UTF_8),
                    hour(0).toEpochMilli(),
                    new Origin(new Source(Topics.EVENTS, 0, offset), hour(0), null, null).headers()));
        }
        for (int round = 0; round < 3; round++) {
            context.scheduledPunctuators().forEach(each -> each.getPunctuator().punctuate(hour(0).toEpochMilli()));
        }
        return context.forwarded().stream()
                .map(sent -> sent.record().value().topic())
                .toList();
    }
}
