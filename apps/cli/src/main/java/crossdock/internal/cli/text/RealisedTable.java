package crossdock.internal.cli.text;

import crossdock.internal.model.CostPart;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.simulation.Realised;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** What strategies really cost, side by side. */
public final class RealisedTable {
    private RealisedTable() {}

    public static String of(Map<Strategy, Realised> results) {
        Map<String, Realised> named = new LinkedHashMap<>();
        results.forEach((strategy, result) -> named.put(Words.of(strategy), result));
        StringBuilder text = new StringBuilder(ofColumns(named));
        Realised integrated = results.get(Strategy.INTEGRATED);
        if (integrated != null && results.size() > 1) {
            text.append('\n');
            results.forEach((strategy, other) -> {
                if (strategy != Strategy.INTEGRATED) {
                    text.append("Against %s, integrated %s.%n"
                            .formatted(Words.of(strategy), StrategyTable.saving(integrated.cost(), other.cost())));
                }
            });
        }
        return text.toString();
    }

    /** How much of the best strategy's cost came from not knowing the day beforehand. */
    public static String hindsight(Plan best, Map<Strategy, Realised> results) {
        Map.Entry<Strategy, Realised> cheapest = Collections.min(
                results.entrySet(),
                Comparator.comparing(result -> result.getValue().cost().total()));
        return "With hindsight it would cost %s, with %s. Against %s, that %s.%n"
                .formatted(
                        Numbers.cost(best.content().cost().total()),
                        Words.count(best.content().overrunPeriods(), "overrun period"),
                        Words.of(cheapest.getKey()),
                        StrategyTable.saving(
                                best.content().cost(), cheapest.getValue().cost()));
    }

    public static String ofColumns(Map<String, Realised> results) {
        Table table = new Table(
                1, Stream.concat(Stream.of(""), results.keySet().stream()).toArray(String[]::new));
        BiConsumer<String, Function<Realised, Object>> row = (label, cell) -> table.add(Stream.concat(
                        Stream.of(label), results.values().stream().map(cell).map(Object::toString))
                .toArray(String[]::new));
        row.accept("Realised cost", result -> Numbers.cost(result.cost().total()));
        for (CostPart part : CostPart.ALL) {
            // The price of a change only steers the planner, and nobody pays it.
            if (part != CostPart.CHANGE) {
                row.accept(
                        "  " + part.label(),
                        result -> Numbers.cost(result.cost().get(part)));
            }
        }
        row.accept("Trucks served", Realised::trucks);
        row.accept("  late", Realised::lateTrucks);
        row.accept("Trucks not served", Realised::unserved);
        row.accept("Overrun periods", Realised::overrunPeriods);
        row.accept("Units left behind", Realised::missedUnits);
        row.accept("Peak workers", Realised::peakWorkers);
        row.accept("Peak floor units", Realised::peakFloorUnits);
        row.accept("Plans published", Realised::plans);
        row.accept("Trucks moved", Realised::moves);
        row.accept("  at short notice", Realised::shortNotice);
        row.accept("  between settled plans", Realised::settledMoves);
        return table.render();
    }
}
