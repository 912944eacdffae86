package crossdock.internal.runtime;

import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/**
 * Runs several sites' solves at once, so that a slow site holds up no other. Under load every solve gets less time:
 * none waits until its deadline has passed.
 */
final class SolveQueue implements AutoCloseable {
    /** Kept back from a deadline, for the answer's way to the gateway. */
    private static final Duration RETURN_TIME = Duration.ofMillis(700);

    /** How long a request waits for a slot before it makes room, and how long a solve runs before it has to. */
    private static final long PATIENCE_MILLIS = 600;

    private final int slots;
    private final ExecutorService workers;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final AtomicInteger waiting = new AtomicInteger();
    /** Oldest first. */
    private final BlockingQueue<Budget> running = new LinkedBlockingQueue<>();

    SolveQueue(int slots) {
        this.slots = slots;
        workers = Executors.newFixedThreadPool(slots, task -> new Thread(task, "solve"));
    }

    /**
     * Calls {@code solve} with a budget that ends in time, or {@code expired} if the deadline has passed by then.
     *
     * @param reserve what later stages need before the deadline
     */
    void submit(Duration wanted, Instant deadline, Duration reserve, Consumer<Budget> solve, Runnable expired) {
        waiting.incrementAndGet();
        Instant doneBy = deadline.minus(reserve).minus(RETURN_TIME);
        Future<?> impatience = timer.scheduleWithFixedDelay(
                this::cutOldestShort, PATIENCE_MILLIS, PATIENCE_MILLIS / 4, TimeUnit.MILLISECONDS);
        workers.execute(() -> {
            impatience.cancel(false);
            int queuedBehind = waiting.decrementAndGet();
            if (!Instant.now().isBefore(deadline)) {
                expired.run();
                return;
            }
            Duration fairShare =
                    Duration.between(Instant.now(), doneBy).dividedBy(1 + (queuedBehind + slots - 1) / slots);
            Budget budget = Budget.of(Collections.min(List.of(wanted, fairShare)));
            running.add(budget);
            try {
                solve.accept(budget);
            } finally {
                running.remove(budget);
            }
        });
    }

    private void cutOldestShort() {
        running.stream()
                .filter(budget -> !budget.isSpent() && budget.elapsed().toMillis() >= PATIENCE_MILLIS)
                .findFirst()
                .ifPresent(Budget::stop);
    }

    @Override
    public void close() {
        timer.shutdownNow();
        workers.shutdownNow();
        running.forEach(Budget::stop);
    }
}
