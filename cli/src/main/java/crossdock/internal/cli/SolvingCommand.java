package crossdock.internal.cli;

import crossdock.internal.model.Problem;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code plan} and {@code compare} share: a problem file in, and a report out. */
abstract class SolvingCommand extends BaseCommand {
    @Parameters(paramLabel = "PROBLEM", description = "A problem file, or - for standard input.")
    private String file = "";

    @Mixin
    private final SolveOptions options = new SolveOptions();

    @Mixin
    private final ReportOptions report = new ReportOptions();

    abstract void solveAndReport(Problem problem, SolveOptions options, ReportOptions report) throws IOException;

    String problemFile() {
        return file;
    }

    @Override
    public Integer call() throws IOException {
        Problem problem = UserFiles.problem(file);
        report.destination.check(file);
        solveAndReport(problem, options, report);
        return Crossdock.DONE;
    }
}
