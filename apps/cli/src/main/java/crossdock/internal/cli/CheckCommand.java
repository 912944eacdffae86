package crossdock.internal.cli;

import crossdock.internal.cli.text.Numbers;
import crossdock.internal.files.Offline;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.Loading;
import crossdock.internal.planning.report.Plans;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Validates and prices a plan. Exits with 1 if it breaks a rule.")
final class CheckCommand extends BaseCommand {
    @Parameters(
            paramLabel = "PROBLEM... PLAN",
            hideParamSyntax = true,
            arity = "2..*",
            description = {
                "A problem in JSON, or trucks in one or more CSV, xlsx or EDI files.",
                "Then a plan in JSON, CSV or xlsx, or - for standard input. Only its assignments are needed."
            })
    private List<String> files = new ArrayList<>();

    @Mixin
    private final ReportOptions report = new ReportOptions();

    @Mixin
    private final PlanReport planReport = new PlanReport();

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions tables = new TableOptions();

    @Override
    public Integer call() throws IOException {
        List<String> problemFiles = files.subList(0, files.size() - 1);
        String planFile = files.get(files.size() - 1);
        if (problemFiles.contains(planFile)) {
            throw new BadInput("PROBLEM and PLAN must be two files, but both are " + planFile);
        }
        Problem problem = tables.problem(problemFiles, err());
        Offline.Stated stated = tables.plan(planFile, problem, err());
        report.check(tables.inputs(files));
        planReport.check(report);
        ProblemData data = new ProblemData(problem);
        Validator.Verdict verdict = Validator.check(data, stated.assignments());
        if (!verdict.faults().isEmpty()) {
            err().println("crossdock: " + planFile + " is not a valid plan:");
            verdict.faults().forEach(fault -> err().println("  " + fault));
            return Crossdock.FAILED;
        }
        Stays stays = verdict.stays();
        if (!stated.choosesTrucks() && data.freight().exists()) {
            err().println("It puts no freight by destination on a truck, so that is loaded first in, first out.");
            stays = Loading.filled(data, stays);
        }
        Plan plan = Plans.of(data, stays, Strategy.MANUAL);
        BigDecimal total = plan.content().cost().total();
        err().println("The plan is valid.");
        if (stated.total() != null && stated.total().subtract(total).abs().compareTo(new BigDecimal("0.01")) > 0) {
            err().println("It states a total of " + Numbers.cost(stated.total()) + ", but costs " + Numbers.cost(total)
                    + ".");
        }
        planReport.write(problem, plan, report, out(), err());
        return Crossdock.DONE;
    }
}
