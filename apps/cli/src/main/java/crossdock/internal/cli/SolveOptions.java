package crossdock.internal.cli;

import crossdock.internal.cli.text.Numbers;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.exact.NativeSolver;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code plan} and {@code compare} share, and a solve with them. */
final class SolveOptions {
    private static final Duration USUAL_TIME = Duration.ofSeconds(10);
    private static final Duration WARM_UP = Duration.ofMillis(700);

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = LimitReaders.Time.class,
            description = "For all of a strategy's solving. Default: 10s.")
    private @Nullable Duration timeLimit;

    @Option(
            names = "--work-limit",
            paramLabel = "MOVES",
            converter = LimitReaders.Work.class,
            description =
                    "In place of a time limit: moves per thread, like 500k or 20M. The same options then give the same plan.")
    private @Nullable Long workLimit;

    @Option(names = "--threads", paramLabel = "N", description = "Default: one per core, up to 8.")
    private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
    private long seed = 1;

    @Option(names = "--prove", description = "Spend the time on a proof of optimality, and stop once there is one.")
    private boolean prove;

    @Option(
            names = "--progress",
            negatable = true,
            description = "Show time, cost and bound while solving. Default: if standard error is a terminal.")
    private @Nullable Boolean progress;

    /** Runs from now. It also checks the options. */
    Budget budget() {
        BaseCommand.inRange("--threads", threads, 1, 256);
        if (timeLimit != null && workLimit != null) {
            throw new BadInput("give --time-limit or --work-limit, but not both");
        }
        return workLimit == null ? Budget.of(time()) : Budget.ofMoves(workLimit);
    }

    private Duration time() {
        return Objects.requireNonNullElse(timeLimit, USUAL_TIME);
    }

    /** Says what is about to be solved, and does what takes time but is not solving. */
    void prepare(Problem problem, Strategy strategy, PrintWriter err) {
        budget();
        if (strategy != Strategy.FCFS) {
            NativeSolver.fault()
                    .ifPresent(fault -> err.println("Planning without CP-SAT, so with few proofs: " + fault));
            err.printf(
                    "Planning %s at %s, %s, for up to %s...%n",
                    Words.count(problem.trucks().size(), "truck"),
                    Words.count(problem.site().doors().size(), "door"),
                    Words.of(strategy),
                    workLimit == null ? Numbers.seconds(time()) : String.format(Locale.ROOT, "%,d moves", workLimit));
        }
    }

    /** A new JVM runs slowly until it has compiled the search. On the clock, that would handicap whichever path came first. */
    void warmUp(Problem problem) {
        if (!budget().isWork()) {
            Duration each = Collections.min(List.of(WARM_UP, time()));
            Planner planner = new Planner(new Settings(threads, seed, false));
            Strategy.PATHS.forEach(path -> planner.plan(problem, path, Budget.of(each)));
        }
    }

    Plan solve(Problem problem, Strategy strategy, List<Assignment> earlier, Budget budget, PrintWriter err) {
        Planner planner = new Planner(new Settings(threads, seed, prove)).startingFrom(earlier);
        boolean terminal = Boolean.getBoolean("crossdock.terminal");
        if (!Objects.requireNonNullElse(progress, terminal)) {
            return planner.plan(problem, strategy, budget);
        }
        try (ProgressLine line = new ProgressLine(err, budget, terminal)) {
            return planner.reportingTo(line).plan(problem, strategy, budget);
        }
    }
}
