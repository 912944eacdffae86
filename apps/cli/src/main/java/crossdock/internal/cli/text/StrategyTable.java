package crossdock.internal.cli.text;

import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Strategies side by side, and what integration saves over each of the others. */
public final class StrategyTable {
    private StrategyTable() {}

    public static String of(Map<Strategy, Comparison.Result> results) {
        return of(results, List.of());
    }

    /** With the peaks and shortages of the plans behind the results. */
    public static String of(Map<Strategy, Comparison.Result> results, List<Plan> plans) {
        Table table = new Table(
                2, row(List.of("Strategy", "Status", "Total"), CostPart::heading, List.of("Overrun", "Time", "Gap")));
        List<String> verdicts = new ArrayList<>();
        Comparison.Result integrated = results.get(Strategy.INTEGRATED);
        results.forEach((strategy, result) -> {
            Cost cost = result.cost();
            table.add(row(
                    List.of(
                            Words.of(strategy),
                            result.proof().optimal() ? "optimal" : "feasible",
                            Numbers.cost(cost.total())),
                    part -> part.isAlwaysPriced() || cost.get(part).signum() != 0 ? Numbers.cost(cost.get(part)) : "",
                    List.of(
                            Long.toString(result.overrunPeriods()),
                            Numbers.seconds(result.solveTime()),
                            Numbers.gap(cost.total(), result.proof().lowerBound())
                                    .orElse(""))));
            if (integrated != null && strategy != Strategy.INTEGRATED) {
                verdicts.add("Against " + Words.of(strategy) + ", integrated " + verdict(integrated, result) + ".\n");
            }
        });
        plans.forEach(plan -> FreightLines.shortfall(plan)
                .ifPresent(line -> verdicts.add(line + ", in the " + Words.of(plan.strategy()) + " plan.\n")));
        return table.render() + "\n" + (plans.isEmpty() ? "" : WorkloadTable.of(plans) + "\n")
                + String.join("", verdicts);
    }

    private static String verdict(Comparison.Result integrated, Comparison.Result other) {
        long overrun = other.overrunPeriods() - integrated.overrunPeriods();
        if (overrun != 0) {
            return "overruns by " + Words.count(Math.abs(overrun), "period") + (overrun > 0 ? " less" : " more")
                    + ", which counts before cost";
        }
        return saving(integrated.cost(), other.cost());
    }

    static String saving(Cost integrated, Cost other) {
        BigDecimal saving = other.total().subtract(integrated.total());
        if (saving.signum() == 0) {
            return "costs the same";
        }
        return (saving.signum() > 0 ? "saves " : "loses ") + Numbers.cost(saving.abs()) + " ("
                + Numbers.percent(saving.abs(), other.total()) + ")";
    }

    private static String[] row(List<String> before, Function<CostPart, String> cell, List<String> after) {
        return Stream.of(before, CostPart.ALL.stream().map(cell).toList(), after)
                .flatMap(List::stream)
                .toArray(String[]::new);
    }
}
