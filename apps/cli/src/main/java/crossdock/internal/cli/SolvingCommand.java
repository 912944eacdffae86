package crossdock.internal.cli;

import crossdock.internal.files.Offline;
import crossdock.internal.model.Problem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** What {@code plan} and {@code compare} share: a problem file in, and a report out. */
abstract class SolvingCommand extends BaseCommand {
    @Parameters(
            paramLabel = "PROBLEM",
            arity = "1..*",
            description = "A problem in JSON, or trucks in one or more CSV, xlsx or EDI files; - for standard input.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private final SolveOptions options = new SolveOptions();

    @Mixin
    private final ReportOptions report = new ReportOptions();

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions tables = new TableOptions();

    abstract void solveAndReport(Problem problem, SolveOptions options, ReportOptions report) throws IOException;

    List<String> problemFiles() {
        return files;
    }

    Offline.Stated readPlan(String name, Problem problem) {
        return tables.plan(name, problem, err());
    }

    @Override
    public Integer call() throws IOException {
        Problem problem = tables.problem(files, err());
        report.check(tables.inputs(files));
        solveAndReport(problem, options, report);
        return Crossdock.DONE;
    }
}
