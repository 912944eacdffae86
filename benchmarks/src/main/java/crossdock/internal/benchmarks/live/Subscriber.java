package crossdock.internal.benchmarks.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Connection;
import crossdock.internal.kafka.Tail;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Plan;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** Notes when one site's plans and rounds arrive. It reads only the head of a plan until asked, to leave the cores to the stack. */
final class Subscriber implements AutoCloseable {
    private static final Pattern HEAD = Pattern.compile("\"revision\":(\\d+),\"sequence\":(\\d+)");
    private static final Duration PATIENCE = Duration.ofMinutes(12);

    /** A record for this revision, and when it came by {@link System#nanoTime}. */
    record Arrival(long revision, long nanos) {}

    private final String siteId;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<Arrival> plans = new ArrayList<>();
    private final List<Arrival> answeredRounds = new ArrayList<>();
    private final List<Comparison> rounds = new ArrayList<>();
    private final NavigableMap<Long, byte[]> plansByRevision = new TreeMap<>();
    private final List<byte[]> everyPlan = new ArrayList<>();
    private long sequence;
    private boolean settled;

    Subscriber(String kafka, String siteId) {
        this.siteId = siteId;
        consumer = Tail.of(Connection.to(kafka), Topics.DOOR_PLANS, Topics.COMPARISONS);
    }

    void listenUntil(BooleanSupplier done, Duration patience) {
        Instant giveUp = Instant.now().plus(patience);
        while (!done.getAsBoolean()) {
            if (Instant.now().isAfter(giveUp)) {
                throw new IllegalStateException("the stack did not answer in time");
            }
            consumer.poll(Duration.ofMillis(50)).forEach(this::note);
        }
    }

    private void note(ConsumerRecord<byte[], byte[]> record) {
        byte[] value = record.value();
        if (!siteId.equals(new String(record.key(), UTF_8))) {
            return;
        }
        if (record.topic().equals(Topics.DOOR_PLANS)) {
            MatchResult head = HEAD.matcher(new String(value, 0, 200, UTF_8))
                    .results()
                    .findFirst()
                    .orElseThrow();
            long revision = Long.parseLong(head.group(1));
            plans.add(new Arrival(revision, System.nanoTime()));
            sequence = Long.parseLong(head.group(2));
            plansByRevision.put(revision, value);
            everyPlan.add(value);
            settled = new String(value, UTF_8).contains("\"settled\":true");
        } else {
            Comparison round = RoundJson.readComparison(Field.ofRecord(value));
            rounds.add(round);
            if (round.anyAnswered()) {
                answeredRounds.add(new Arrival(round.round().revision(), System.nanoTime()));
            }
        }
    }

    /** Waits for one more round, and until the plan has settled and no other has closed for longer than one takes. Returns the plan by then. */
    Plan awaitRest(Duration roundTime) {
        int before = answeredRounds.size();
        listenUntil(
                () -> settled
                        && answeredRounds.size() > before
                        && sequence >= rounds.get(rounds.size() - 1).planSequence()
                        && System.nanoTime()
                                        - answeredRounds
                                                .get(answeredRounds.size() - 1)
                                                .nanos()
                                > roundTime.toNanos(),
                PATIENCE);
        return planAsOf(Long.MAX_VALUE);
    }

    /** The last plan that knew of nothing after this revision. */
    Plan planAsOf(long revision) {
        return DoorPlanJson.read(Field.ofRecord(
                        requireNonNull(plansByRevision.floorEntry(revision)).getValue()))
                .plan();
    }

    /** The newest plan. */
    Optional<DoorPlan> latest() {
        return Optional.ofNullable(plansByRevision.lastEntry())
                .map(entry -> DoorPlanJson.read(Field.ofRecord(entry.getValue())));
    }

    /** Waits until a round has had this revision, and the plan has settled. */
    DoorPlan awaitSettled(long revision) {
        listenUntil(() -> hasSettled(revision), PATIENCE);
        return latest().orElseThrow();
    }

    boolean hasSettled(long revision) {
        Comparison last = rounds.isEmpty() ? null : rounds.get(rounds.size() - 1);
        return settled && last != null && last.round().revision() >= revision && sequence >= last.planSequence();
    }

    /** Of the published plans so far: the trucks that they gave another door or start. */
    long moves() {
        return everyPlan.stream()
                .flatMap(plan -> DoorPlanJson.read(Field.ofRecord(plan)).changes().stream())
                .filter(change -> change.before() != null
                        && change.after() != null
                        && change.after().isMovedFrom(change.before()))
                .count();
    }

    List<Arrival> plans() {
        return plans;
    }

    List<Arrival> answeredRounds() {
        return answeredRounds;
    }

    List<Comparison> rounds() {
        return rounds;
    }

    @Override
    public void close() {
        consumer.close();
    }
}
