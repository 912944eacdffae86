package crossdock.internal.cli;

import crossdock.internal.cli.text.MoveTable;
import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.formats.PlanJson;
import crossdock.internal.model.Plan;
import java.io.IOException;
import java.io.PrintWriter;
import picocli.CommandLine.Option;

/** How {@code plan} and {@code check} show their plan. */
final class PlanReport {
    @Option(names = "--moves", description = "Add the forklifts' move list to the table. JSON always has it.")
    private boolean moves;

    void write(Plan plan, ReportOptions report, PrintWriter out) throws IOException {
        report.write(
                () -> PlanTable.of(plan) + (moves ? "\n" + MoveTable.of(plan) : ""), () -> PlanJson.write(plan), out);
    }
}
