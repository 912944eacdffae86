package crossdock.internal.gateway.streams;

import static java.util.Objects.requireNonNull;

import crossdock.internal.gateway.store.StoredQueue;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * Keeps one site's flood from starving the others. A partition is read in order, so the events of a site that has had its
 * share are put aside in the store, which is quick, and taken in when the others' records leave time for that.
 */
final class FloodControl {
    /** Of each second, for a site's events to be taken in as they come. */
    private static final long SHARE = Duration.ofMillis(100).toNanos();

    private static final long SECOND = Duration.ofSeconds(1).toNanos();
    private static final long TURN = Duration.ofMillis(250).toNanos();

    /** After a turn, the time that is left to new records if some are coming, and if a backlog is. */
    private static final long REST = Duration.ofMillis(20).toNanos();

    private static final long LONG_REST = Duration.ofSeconds(2).toNanos();

    /** Longer than a turn and the commit after it, in which no record is read. */
    private static final long FLOWING = Duration.ofMillis(500).toNanos();

    private static final Duration LATE = Duration.ofSeconds(1);

    /** A few late records only show a busy machine. */
    private static final int LATE_RECORDS_OF_A_BACKLOG = 100;

    /** Kafka Streams commits after a turn, and reads only then. So a rest begins when it next offers one. */
    private static final class Rest {
        private boolean begun;
        private long since;
    }

    private final LongSupplier nanoTime;

    private final ThreadLocal<Rest> rests = ThreadLocal.withInitial(Rest::new);

    private final Set<Queues> partitions = ConcurrentHashMap.newKeySet();

    private final AtomicLong lateRecords = new AtomicLong();
    private volatile long lastRecord;
    private volatile long lastLateRecord;

    /** One for the whole process: a late record may have waited for any thread. */
    FloodControl(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        lastRecord = nanoTime.getAsLong() - SECOND;
        lastLateRecord = lastRecord;
    }

    /** The events that wait in this process's partitions, as of their latest turns. */
    long queued() {
        return partitions.stream().mapToLong(queues -> queues.size).sum();
    }

    void noteRecord(Duration age) {
        lastRecord = nanoTime.getAsLong();
        if (age.compareTo(LATE) > 0 && lateRecords.incrementAndGet() % LATE_RECORDS_OF_A_BACKLOG == 0) {
            lastLateRecord = lastRecord;
        }
    }

    private boolean hasRested() {
        long now = nanoTime.getAsLong();
        Rest rest = rests.get();
        if (!rest.begun) {
            rest.begun = true;
            rest.since = now;
        }
        boolean backlog = now - lastLateRecord < FLOWING;
        return now - lastRecord >= FLOWING || now - rest.since >= (backlog ? LONG_REST : REST);
    }

    /** The queues of one partition. */
    final class Queues {
        private final KeyValueStore<String, byte[]> store;
        private final BiConsumer<String, StoredQueue.Item> taker;

        /** The site whose turn is next comes first. */
        private final Map<String, StoredQueue> waiting = new LinkedHashMap<>();

        private final Map<String, Long> spent = new HashMap<>();
        private long secondBegan = nanoTime.getAsLong();
        private final Thread thread = Thread.currentThread();
        private long lastTurn = nanoTime.getAsLong();
        private volatile long size;

        /** @param held the sites whose queues get no turn */
        Queues(KeyValueStore<String, byte[]> store, Set<String> held, BiConsumer<String, StoredQueue.Item> taker) {
            this.store = store;
            this.taker = taker;
            StoredQueue.siteIds(store).stream()
                    .filter(siteId -> !held.contains(siteId))
                    .forEach(siteId -> waiting.put(siteId, new StoredQueue(store, siteId)));
            partitions.add(this);
        }

        void close() {
            partitions.remove(this);
        }

        boolean areEmpty() {
            return waiting.isEmpty();
        }

        /** Runs the work for an event now, or keeps the event for a later turn. */
        void admit(String siteId, StoredQueue.Item event, Runnable work) {
            long began = nanoTime.getAsLong();
            if (began - secondBegan > SECOND) {
                secondBegan = began;
                spent.clear();
            }
            if (waiting.containsKey(siteId) || spent.getOrDefault(siteId, 0L) > SHARE) {
                waiting.computeIfAbsent(siteId, id -> new StoredQueue(store, id))
                        .add(event);
            } else {
                work.run();
                spent.merge(siteId, nanoTime.getAsLong() - began, Long::sum);
            }
        }

        /** Of a thread's partitions, the one that has waited longest. */
        private boolean isNext() {
            return partitions.stream()
                    .noneMatch(
                            other -> other.thread.equals(thread) && !other.areEmpty() && other.lastTurn - lastTurn < 0);
        }

        void takeTurn() {
            if (!isNext() || !hasRested()) {
                return;
            }
            long began = nanoTime.getAsLong();
            BooleanSupplier hasTime = () -> nanoTime.getAsLong() - began < TURN;
            while (!waiting.isEmpty() && hasTime.getAsBoolean()) {
                String siteId = waiting.keySet().iterator().next();
                StoredQueue queue = requireNonNull(waiting.remove(siteId));
                if (queue.takeSome(event -> {
                    taker.accept(siteId, event);
                    return hasTime.getAsBoolean();
                })) {
                    waiting.put(siteId, queue);
                }
            }
            rests.get().begun = false;
            lastTurn = nanoTime.getAsLong();
            size = waiting.values().stream().mapToLong(StoredQueue::size).sum();
        }
    }
}
