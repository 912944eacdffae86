package crossdock.internal.cli;

import crossdock.internal.board.Pages;
import crossdock.internal.cli.text.MoveTable;
import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.formats.PlanJson;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.Map;
import picocli.CommandLine.Option;

/** How {@code plan} and {@code check} show their plan. */
final class PlanReport {
    @Option(names = "--moves", description = "Add the forklifts' move list to the table. JSON always has it.")
    private boolean moves;

    void write(Problem problem, Plan plan, ReportOptions report, PrintWriter out) throws IOException {
        report.write(
                () -> PlanTable.of(plan) + (moves ? "\n" + MoveTable.of(plan) : ""),
                () -> PlanJson.write(plan),
                () -> Pages.standalone(problem, Map.of(plan, Duration.ZERO)),
                out);
    }
}
