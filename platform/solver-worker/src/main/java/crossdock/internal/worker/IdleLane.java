package crossdock.internal.worker;

import static java.util.Objects.requireNonNull;

import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs longer requests, one at a time and only while the service has nothing else to do. None of them holds up the
 * consumer: one that finds no room is dropped, and its site asks again.
 */
final class IdleLane implements AutoCloseable {
    private record Running(String siteId, Budget budget) {}

    private final BooleanSupplier othersWork;
    private final SolverMetrics metrics;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "solve-longer");
        thread.setDaemon(true);
        return thread;
    });

    /** By site, oldest first. */
    private final Map<String, SolveQueue.Task> waiting = new LinkedHashMap<>();

    private @Nullable Running running;

    IdleLane(BooleanSupplier othersWork, SolverMetrics metrics) {
        this.othersWork = othersWork;
        this.metrics = metrics;
    }

    /** It takes the place of the site's earlier one, whose answer nobody awaits any more. */
    synchronized void submit(String siteId, SolveQueue.Task task) {
        if (running != null && running.siteId().equals(siteId)) {
            running.budget().stop();
        }
        long others = waiting.entrySet().stream()
                .filter(entry -> !entry.getKey().equals(siteId))
                .mapToLong(entry -> entry.getValue().bytes())
                .sum();
        if (worker.isShutdown() || (others > 0 && others + task.bytes() > SolveQueue.WAITING_BYTES)) {
            metrics.longer(SolverMetrics.Longer.DROPPED);
        } else if (waiting.put(siteId, task) == null) {
            worker.execute(this::runNext);
        } else {
            metrics.longer(SolverMetrics.Longer.DROPPED);
        }
    }

    private void runNext() {
        next().ifPresent(Runnable::run);
        synchronized (this) {
            running = null;
        }
    }

    private synchronized Optional<Runnable> next() {
        String siteId = waiting.keySet().iterator().next();
        SolveQueue.Task task = requireNonNull(waiting.remove(siteId));
        Duration left = Duration.between(Instant.now(), task.deadline()).minus(task.margin());
        if (worker.isShutdown() || left.compareTo(task.wanted().dividedBy(2)) < 0) {
            metrics.longer(SolverMetrics.Longer.DROPPED);
            return Optional.empty();
        }
        Budget budget = Budget.of(Collections.min(List.of(task.wanted(), left)));
        budget.giveWayWhile(othersWork);
        running = new Running(siteId, budget);
        return Optional.of(() -> {
            budget.giveWay();
            task.solve().accept(budget);
            metrics.longer(SolverMetrics.Longer.SOLVED);
        });
    }

    @Override
    public synchronized void close() {
        worker.shutdown();
        if (running != null) {
            running.budget().stop();
        }
    }
}
