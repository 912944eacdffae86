package crossdock.internal.worker;

import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Runs several sites' solves at once, so that a slow site holds up no other. Under load every solve gets less time, and
 * past that, requests wait in Kafka and expire there.
 */
final class SolveQueue implements AutoCloseable {
    /** Of the records that may wait here: some 250 requests for 200 trucks. */
    static final int WAITING_BYTES = 16 << 20;

    /** Kept back from a deadline, for the answer's way to the gateway. */
    private static final Duration RETURN_TIME = Duration.ofMillis(700);

    /** Even a request that is nearly too late gets this long, which is enough to undo the worst of a start plan. */
    private static final Duration LEAST_TIME = Duration.ofMillis(50);

    /** How long a request waits for a slot before it makes room, and how long a solve runs before it has to. */
    private static final long PATIENCE_MILLIS = 600;

    private static final Duration CLOSING_TIME = Duration.ofSeconds(3);

    /**
     * One request's work.
     *
     * @param reserve what later stages need before the deadline
     * @param bytes the size of its record
     */
    record Task(Duration wanted, Instant deadline, Duration reserve, int bytes, Consumer<Budget> solve) {
        /** What must be left of the time to the deadline when the solve ends. */
        Duration margin() {
            return reserve.plus(RETURN_TIME);
        }
    }

    private final int slots;
    private final SolverMetrics metrics;
    private final ExecutorService workers;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger waiting = new AtomicInteger();
    private final Semaphore room = new Semaphore(WAITING_BYTES);

    /** Oldest first. */
    private final BlockingQueue<Budget> running = new LinkedBlockingQueue<>();

    SolveQueue(int slots, SolverMetrics metrics) {
        this.slots = slots;
        this.metrics = metrics;
        workers = Executors.newFixedThreadPool(slots, task -> new Thread(task, "solve"));
        metrics.watch("crossdock.requests.waiting", "Requests that wait for a slot", waiting::get);
    }

    /** Solves it with a budget that ends in time, unless it is too late by then. Blocks while the queue is full. */
    void submit(Task task) {
        int bytes = Math.min(task.bytes(), WAITING_BYTES);
        room.acquireUninterruptibly(bytes);
        waiting.incrementAndGet();
        try {
            AtomicBoolean madeRoom = new AtomicBoolean();
            Future<?> impatience = timer.scheduleWithFixedDelay(
                    () -> madeRoom.set(madeRoom.get() || cutOldestShort()),
                    PATIENCE_MILLIS,
                    PATIENCE_MILLIS / 4,
                    TimeUnit.MILLISECONDS);
            workers.execute(() -> {
                impatience.cancel(false);
                room.release(bytes);
                run(task, waiting.decrementAndGet());
            });
        } catch (RejectedExecutionException closing) {
            room.release(bytes);
            metrics.expired();
        }
    }

    private void run(Task task, int queuedBehind) {
        Duration margin = task.margin();
        Duration left = Duration.between(Instant.now(), task.deadline());
        // Overloaded, the oldest request always has just a moment left. Taking those, it would answer all of them late.
        if (left.compareTo(margin.dividedBy(2)) < 0) {
            metrics.expired();
            return;
        }
        Duration fairShare = left.minus(margin).dividedBy(1 + (queuedBehind + slots - 1) / slots);
        Budget budget =
                Budget.of(Collections.max(List.of(LEAST_TIME, Collections.min(List.of(task.wanted(), fairShare)))));
        running.add(budget);
        if (workers.isShutdown()) {
            budget.stop();
        }
        try {
            task.solve().accept(budget);
        } finally {
            running.remove(budget);
        }
        if (budget.isStopped() || fairShare.compareTo(task.wanted()) < 0) {
            metrics.hurried();
        }
    }

    /** Whether any request is being solved, or waits to be. */
    boolean isBusy() {
        return waiting.get() > 0 || !running.isEmpty();
    }

    /** Returns whether there was a solve to cut short. */
    private boolean cutOldestShort() {
        Optional<Budget> oldest = running.stream()
                .filter(budget -> !budget.isSpent() && budget.elapsed().toMillis() >= PATIENCE_MILLIS)
                .findFirst();
        oldest.ifPresent(Budget::stop);
        return oldest.isPresent();
    }

    /** Every solve ends at once with the best that it has, so that a rolling update loses no round. */
    @Override
    public void close() {
        timer.shutdownNow();
        workers.shutdown();
        running.forEach(Budget::stop);
        try {
            if (!workers.awaitTermination(CLOSING_TIME.toMillis(), TimeUnit.MILLISECONDS)) {
                workers.shutdownNow();
            }
        } catch (InterruptedException impatient) {
            Thread.currentThread().interrupt();
        }
    }
}
