package crossdock.internal.cli;

import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.formats.PlanJson;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "plan", description = "Plans a problem file.")
final class PlanCommand extends BaseCommand {
    private enum Choice {
        INTEGRATED,
        SEQUENTIAL,
        FCFS
    }

    @Parameters(paramLabel = "PROBLEM", description = "A problem file, or - for standard input.")
    private String file = "";

    @Option(names = "--strategy", paramLabel = "integrated|sequential|fcfs", description = "Default: integrated.")
    private Choice strategy = Choice.INTEGRATED;

    @Mixin
    private final SolveOptions options = new SolveOptions();

    @Mixin
    private final ReportOptions report = new ReportOptions();

    @Override
    public Integer call() throws IOException {
        Problem problem = UserFiles.problem(file);
        report.destination.check(file);
        Plan plan =
                options.solve(problem, Strategy.valueOf(strategy.name()), err()).plan();
        report.write(() -> PlanTable.of(plan), () -> PlanJson.write(plan), out());
        return Crossdock.DONE;
    }
}
