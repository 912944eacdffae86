package crossdock.internal.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.board.Pages;
import crossdock.internal.cli.text.StrategyTable;
import crossdock.internal.files.out.PlanPages;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.solver.budget.Budget;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;

@Command(name = "compare", description = "Plans a problem file with every strategy, and shows them side by side.")
final class CompareCommand extends SolvingCommand {

    @Override
    void solveAndReport(Problem problem, SolveOptions options, ReportOptions report) throws IOException {
        Map<Strategy, Comparison.Result> results = new EnumMap<>(Strategy.class);
        Map<Plan, Duration> plans = new LinkedHashMap<>();
        ObjectNode json = Json.object().put("site", problem.site().id());
        options.warmUp(problem);
        for (Strategy strategy : Strategy.WAYS) {
            options.prepare(problem, strategy, err());
            Budget budget = options.budget();
            Plan plan = options.solve(problem, strategy, List.of(), budget, err());
            Duration time = budget.elapsed();
            results.put(strategy, Comparison.Result.of(problem.site(), plan, time));
            plans.put(plan, time);
            json.set(Words.of(strategy), PlanJson.write(plan).put("solveMillis", time.toMillis()));
        }
        List<Plan> all = List.copyOf(plans.keySet());
        report.write(
                new ReportOptions.Forms(
                        all,
                        () -> StrategyTable.of(results, all),
                        () -> json,
                        () -> PlanPages.summary(all),
                        () -> Pages.standalone(problem, plans)),
                out());
    }
}
