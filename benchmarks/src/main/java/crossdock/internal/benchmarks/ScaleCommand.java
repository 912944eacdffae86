package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "scale", description = "Time per move, memory, and time to cancel, as trucks and days grow.")
final class ScaleCommand extends Benchmark {
    private static final int CANCELS = 5;
    private static final Planner PLANNER = new Planner(new Settings(1, 1, false));

    @Option(names = "--moves", description = "Per truck.")
    private long movesPerTruck = 3_000;

    @Override
    protected void run() {
        int doors = HubGenerator.usualDoors(10_000, 7);
        // The first solve compiles the code.
        timeOf(Rules.PAPER.draw(Docks.usualHub(2_000, 1), 1));
        long before = liveBytes();
        Markdown table = new Markdown(
                "Trucks", "Days", "Doors", "Loads", "Time per move", "Heap while solving", "Longest cancel");
        for (HubGenerator hub : List.of(
                new HubGenerator(1_429, doors, 1),
                new HubGenerator(1_429, doors, 7),
                new HubGenerator(1_429, doors, 28),
                new HubGenerator(10_000, doors, 7),
                new HubGenerator(20_000, doors, 14))) {

            Problem problem = Rules.PAPER.draw(hub, 1);
            Duration time = timeOf(problem);
            table.add(
                    Markdown.number(hub.trucks(), 0),
                    "" + hub.days(),
                    "" + hub.doors(),
                    Markdown.number(
                            problem.trucks().stream()
                                    .mapToInt(truck -> truck.loads().size())
                                    .sum(),
                            0),
                    time.toNanos() / (movesPerTruck * hub.trucks()) + " ns",
                    Markdown.number((double) (bytesWhileSolving(problem, time) - before) / (1 << 20), 1) + " MiB",
                    longestCancel(problem).toMillis() + " ms");
        }
        print("Generated hubs, one thread", table);
    }

    private Duration timeOf(Problem problem) {
        Budget budget = Budget.ofMoves(movesPerTruck * problem.trucks().size());
        PLANNER.plan(problem, Strategy.INTEGRATED, budget);
        return budget.elapsed();
    }

    /** What a full collection leaves, halfway through a solve. */
    private static long bytesWhileSolving(Problem problem, Duration time) {
        Budget budget = Budget.of(time);
        CompletableFuture<Long> bytes = after(time.dividedBy(2), () -> {
            long live = liveBytes();
            budget.stop();
            return live;
        });
        PLANNER.plan(problem, Strategy.INTEGRATED, budget);
        return bytes.join();
    }

    /** From the request to stop until the validated plan is returned, at several moments of a two-second solve. */
    private static Duration longestCancel(Problem problem) {
        long longest = 0;
        for (int cancel = 1; cancel <= CANCELS; cancel++) {
            Budget budget = Budget.of(Duration.ofSeconds(2));
            CompletableFuture<Long> asked = after(Duration.ofMillis(300L * cancel), () -> {
                budget.stop();
                return System.nanoTime();
            });
            PLANNER.plan(problem, Strategy.INTEGRATED, budget);
            longest = Math.max(longest, System.nanoTime() - asked.join());
        }
        return Duration.ofNanos(longest);
    }

    private static CompletableFuture<Long> after(Duration delay, Supplier<Long> action) {
        return CompletableFuture.supplyAsync(
                action, CompletableFuture.delayedExecutor(delay.toNanos(), TimeUnit.NANOSECONDS));
    }

    private static long liveBytes() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
