package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.cli.stack.Failure;
import crossdock.internal.cli.stack.Waiting;
import crossdock.internal.cli.text.Numbers;
import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.cli.text.StrategyTable;
import crossdock.internal.formats.EventBatch;
import crossdock.internal.formats.EventJson;
import crossdock.internal.formats.Field;
import crossdock.internal.formats.RoundJson;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.model.generate.HubGenerator;
import crossdock.internal.model.live.Comparison;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.topics.Topics;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;

/** Announces tomorrow's trucks one by one, as a TMS would, and reports each round as the gateway records it. */
final class Demo {
    private static final int TRUCKS = 60;
    private static final Duration PACE = Duration.ofMillis(120);
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    private final GatewayClient gateway;
    private final String bootstrapServers;
    private final PrintWriter out;

    Demo(GatewayClient gateway, String bootstrapServers, PrintWriter out) {
        this.gateway = gateway;
        this.bootstrapServers = bootstrapServers;
        this.out = out;
    }

    /** Returns the id of the site that it made. */
    String play() throws InterruptedException {
        String siteId = unusedSiteId();
        ZoneId zone = ZoneId.systemDefault();
        HubGenerator hub = new HubGenerator(TRUCKS, HubGenerator.usualDoors(TRUCKS, 1), 1);
        Problem day = hub.generate(
                siteId, LocalDate.now(zone).plusDays(1).atTime(6, 0).atZone(zone), hub.usualCosts(), 1);
        out.printf("Streaming tomorrow's %s trucks to site %s, which has %s doors.%n", TRUCKS, siteId, hub.doors());
        Comparison last = stream(siteId, new ArrayDeque<>(EventJson.announce(day.site(), day.trucks(), null)));
        DoorPlan chosen = Waiting.until(
                "the published plan",
                PATIENCE,
                () -> gateway.plan(siteId).filter(plan -> plan.sequence() >= last.planSequence()));
        out.printf("%nThe chosen plan%n%n%s", PlanTable.of(chosen.plan()));
        Map<Strategy, Comparison.Result> results = new EnumMap<>(Strategy.class);
        Optional.ofNullable(last.integrated()).ifPresent(result -> results.put(Strategy.INTEGRATED, result));
        Optional.ofNullable(last.sequential()).ifPresent(result -> results.put(Strategy.SEQUENTIAL, result));
        out.printf("%nBoth paths on the whole day%n%n%s%n", StrategyTable.of(results));
        return siteId;
    }

    /** A kept data folder, or the user's cluster, may hold the site of an earlier demo. */
    private String unusedSiteId() throws InterruptedException {
        String siteId = "demo";
        for (int number = 2; gateway.plan(siteId).isPresent(); number++) {
            siteId = "demo-" + number;
        }
        return siteId;
    }

    /** Returns the first round that had the whole day and an answer. */
    private Comparison stream(String siteId, Deque<JsonNode> events) throws InterruptedException {
        Instant giveUp = Instant.now().plus(PATIENCE);
        try (KafkaConsumer<byte[], byte[]> comparisons = comparisonsFromNow()) {
            while (Instant.now().isBefore(giveUp)) {
                if (!events.isEmpty()) {
                    gateway.send(List.of(EventBatch.entry(events.remove())));
                }
                for (ConsumerRecord<byte[], byte[]> record : comparisons.poll(PACE)) {
                    if (Arrays.equals(record.key(), siteId.getBytes(UTF_8))) {
                        Comparison round = RoundJson.readComparison(Field.ofRecord(record.value()));
                        out.printf(
                                "  round %s, %s: integrated %s, sequential %s%n",
                                round.round().number(),
                                Words.count(round.trucks(), "truck"),
                                cost(round.integrated()),
                                cost(round.sequential()));
                        if (round.trucks() == TRUCKS && round.winner() != Comparison.Winner.NONE) {
                            return round;
                        }
                    }
                }
            }
        }
        throw new Failure("no path planned the day within " + Numbers.seconds(PATIENCE));
    }

    private KafkaConsumer<byte[], byte[]> comparisonsFromNow() {
        KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", bootstrapServers, "isolation.level", "read_committed"),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        consumer.assign(consumer.partitionsFor(Topics.COMPARISONS).stream()
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
        return consumer;
    }

    private static String cost(Comparison.@Nullable Result result) {
        return result == null
                ? "missed the deadline"
                : Numbers.cost(result.cost().total());
    }
}
