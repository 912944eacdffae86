package crossdock.internal.cli;

import crossdock.internal.json.BadInput;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.solver.budget.Budget;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Plans a problem file. Ctrl-C ends the solve, and prints the best plan so far.")
final class PlanCommand extends SolvingCommand {
    enum Choice {
        INTEGRATED,
        SEQUENTIAL,
        FCFS;

        Strategy strategy() {
            return Strategy.valueOf(name());
        }
    }

    @Option(names = "--strategy", paramLabel = "integrated|sequential|fcfs", description = "Default: integrated.")
    private Choice choice = Choice.INTEGRATED;

    @Option(
            names = "--start-from",
            paramLabel = "PLAN",
            description =
                    "An earlier plan in JSON, CSV or xlsx to go on from. It is mended where the problem has changed.")
    private @Nullable String startFrom;

    @Mixin
    private final PlanReport planReport = new PlanReport();

    @Override
    void solveAndReport(Problem problem, SolveOptions options, ReportOptions report) throws IOException {
        planReport.check(report);
        Strategy strategy = choice.strategy();
        List<Assignment> earlier = List.of();
        if (startFrom != null) {
            earlier = earlierPlan(startFrom, problem);
            report.destination.check(startFrom);
        }
        options.prepare(problem, strategy, err());
        Budget budget = options.budget();
        Interruption interruption = Interruption.stopping(budget);
        try (interruption) {
            Plan plan = options.solve(problem, strategy, earlier, budget, err());
            planReport.write(problem, plan, report, out(), err());
        }
    }

    private List<Assignment> earlierPlan(String name, Problem problem) {
        if (choice == Choice.FCFS) {
            throw new BadInput("--start-from is for the integrated and sequential strategies; fcfs does not search");
        }
        if (problemFiles().contains(name)) {
            throw new BadInput("PROBLEM and --start-from must be two files, but both are " + name);
        }
        List<Assignment> earlier = readPlan(name, problem).assignments();
        Set<String> planned = earlier.stream().map(Assignment::truck).collect(Collectors.toSet());
        long known = problem.trucks().stream()
                .map(Truck::id)
                .filter(planned::contains)
                .count();
        if (known == 0 && !problem.trucks().isEmpty()) {
            throw new BadInput(name + ": none of its assignments is for a truck of this problem");
        }
        err().printf(
                        "Starting from a plan for %s of %s.%n",
                        known, Words.count(problem.trucks().size(), "truck"));
        return earlier;
    }
}
