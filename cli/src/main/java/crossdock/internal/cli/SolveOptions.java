package crossdock.internal.cli;

import crossdock.internal.cli.text.Numbers;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that {@code plan} and {@code compare} share, and a solve with them. */
final class SolveOptions {
    /** Reads a time limit as people write it. */
    static final class TimeLimit implements ITypeConverter<Duration> {
        private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?) ?(ms|s|m|h|)");

        @Override
        public Duration convert(String text) {
            Matcher parts = FORM.matcher(text);
            if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
                throw new TypeConversionException("'" + text + "' is not a time above zero, like 500ms, 10s or 2m");
            }
            long unit =
                    switch (parts.group(2)) {
                        case "ms" -> 1;
                        case "m" -> 60_000;
                        case "h" -> 3_600_000;
                        default -> 1_000;
                    };
            return Duration.ofMillis(Math.round(Double.parseDouble(parts.group(1)) * unit));
        }
    }

    @Option(
            names = "--time-limit",
            paramLabel = "TIME",
            converter = TimeLimit.class,
            description = "For all of a strategy's solving. Default: 10s.")
    private Duration timeLimit = Duration.ofSeconds(10);

    @Option(names = "--threads", paramLabel = "N", description = "Default: one per core, up to 8.")
    private int threads = Math.min(8, Runtime.getRuntime().availableProcessors());

    @Option(names = "--seed", paramLabel = "N", description = "Seeds the search. Default: 1.")
    private long seed = 1;

    @Option(names = "--prove", description = "Spend the time on a proof of optimality, and stop once there is one.")
    private boolean prove;

    Solved solve(Problem problem, Strategy strategy, PrintWriter progress) {
        Planner planner = new Planner(new Settings(BaseCommand.inRange("--threads", threads, 1, 256), seed, prove));
        if (strategy != Strategy.FCFS) {
            NativeSolver.fault()
                    .ifPresent(fault -> progress.println("Planning without CP-SAT, so with few proofs: " + fault));
            progress.printf(
                    "Planning %s at %s, %s, for up to %s...%n",
                    Words.count(problem.trucks().size(), "truck"),
                    Words.count(problem.site().doors().size(), "door"),
                    Words.of(strategy),
                    Numbers.seconds(timeLimit));
        }
        Budget budget = Budget.of(timeLimit);
        Plan plan = planner.plan(problem, strategy, budget);
        return new Solved(plan, budget.elapsed());
    }

    /** A plan, and how long it took. */
    record Solved(Plan plan, Duration time) {}
}
