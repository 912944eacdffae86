package crossdock.internal.cli;

import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.formats.PlanJson;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "plan", description = "Plans a problem file.")
final class PlanCommand extends SolvingCommand {
    private enum Choice {
        INTEGRATED,
        SEQUENTIAL,
        FCFS
    }

    @Option(names = "--strategy", paramLabel = "integrated|sequential|fcfs", description = "Default: integrated.")
    private Choice strategy = Choice.INTEGRATED;

    @Override
    void solveAndReport(Problem problem, SolveOptions options, ReportOptions report) throws IOException {
        Plan plan =
                options.solve(problem, Strategy.valueOf(strategy.name()), err()).plan();
        report.write(() -> PlanTable.of(plan), () -> PlanJson.write(plan), out());
    }
}
