package crossdock.internal.cli;

import crossdock.internal.board.Pages;
import crossdock.internal.cli.text.MoveTable;
import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.files.out.PlanPages;
import crossdock.internal.json.PlanJson;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** How {@code plan} and {@code check} show their plan. */
final class PlanReport {
    @Option(
            names = "--moves",
            description =
                    "Add the forklifts' move list to the table, or write it as the CSV file. JSON and xlsx always have it.")
    private boolean moves;

    void write(Problem problem, Plan plan, ReportOptions report, PrintWriter out, PrintWriter err) throws IOException {
        if (report.isCsv()) {
            // One table has no place for these, and a truck that gets no stay would otherwise go unnoticed.
            plan.content()
                    .unplanned()
                    .forEach(truck -> err.println(truck.truck() + " is not planned: " + truck.reason()));
            plan.content().overruns().forEach(truck -> err.println(truck.truck() + " overruns: " + truck.reason()));
            plan.content().warnings().forEach(err::println);
        }
        report.write(
                new ReportOptions.Forms(
                        List.of(plan),
                        () -> PlanTable.of(plan) + (moves ? "\n" + MoveTable.of(plan) : ""),
                        () -> PlanJson.write(plan),
                        () -> moves ? PlanPages.moves(plan) : PlanPages.stays(plan),
                        () -> Pages.standalone(problem, Map.of(plan, Duration.ZERO))),
                out);
    }
}
