package crossdock.internal.cli;

import crossdock.internal.board.Pages;
import crossdock.internal.cli.text.FreightLines;
import crossdock.internal.cli.text.MoveTable;
import crossdock.internal.cli.text.PlanTable;
import crossdock.internal.cli.text.WorkloadLines;
import crossdock.internal.files.out.PlanPages;
import crossdock.internal.files.out.WorkloadPages;
import crossdock.internal.json.BadInput;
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

    @Option(names = "--workload", description = "Write the workload by hour as the CSV file. xlsx always has it.")
    private boolean workload;

    /** Fails before the work is done. */
    void check(ReportOptions report) {
        if (workload && (moves || !report.isCsv())) {
            throw new BadInput(
                    "--workload is a CSV file of its own. Give --format csv or --out workload.csv, without --moves");
        }
    }

    void write(Problem problem, Plan plan, ReportOptions report, PrintWriter out, PrintWriter err) throws IOException {
        if (report.isCsv()) {
            // One table has no place for these, and a truck that gets no stay would otherwise go unnoticed.
            plan.content()
                    .unplanned()
                    .forEach(truck -> err.println(truck.truck() + " is not planned: " + truck.reason()));
            plan.content().overruns().forEach(truck -> err.println(truck.truck() + " overruns: " + truck.reason()));
            FreightLines.shortfall(plan).ifPresent(err::println);
            WorkloadLines.troubles(plan).forEach(err::println);
            plan.content().warnings().forEach(err::println);
        }
        report.write(
                new ReportOptions.Forms(
                        List.of(plan),
                        () -> PlanTable.of(plan) + (moves ? "\n" + MoveTable.of(plan) : ""),
                        () -> PlanJson.write(plan),
                        () -> workload
                                ? WorkloadPages.hours(plan)
                                : moves ? PlanPages.moves(plan) : PlanPages.stays(plan),
                        () -> Pages.standalone(problem, Map.of(plan, Duration.ZERO))),
                out);
    }
}
