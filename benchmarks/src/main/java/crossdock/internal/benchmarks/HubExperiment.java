package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.LongStream;

/** The paper's question at large docks. Each table varies one thing about a generated hub. */
final class HubExperiment {
    private static final int TRUCKS = 200;
    private static final HubGenerator USUAL = Docks.usualHub(TRUCKS, 1);

    private record Hub(Rules rules, HubGenerator generator, Prices prices) {
        Hub(Rules rules, HubGenerator generator) {
            this(rules, generator, rules.prices(generator));
        }

        Problem generate(long seed) {
            return rules.draw(generator, prices, seed);
        }
    }

    private final Function<Problem, Duel> duel;
    private final int draws;
    /** The usual hub is a row of every table. */
    private final Map<Hub, List<Duel>> solved = new HashMap<>();

    HubExperiment(Function<Problem, Duel> duel, int draws) {
        this.duel = duel;
        this.draws = draws;
    }

    Markdown bySize(Rules rules, List<Integer> sizes) {
        return table("Trucks", sizes, trucks -> new Hub(rules, Docks.usualHub(trucks, 1)));
    }

    Markdown byFlexibleDoors() {
        return table(
                "Flexible doors, %",
                List.of(0, HubGenerator.USUAL_FLEXIBLE_PERCENT, 60, 100),
                percent -> new Hub(Rules.PAPER, new HubGenerator(TRUCKS, USUAL.doors(), 1, percent)));
    }

    Markdown byDoors() {
        return table(
                "Doors",
                List.of(USUAL.doors() * 2 / 3, USUAL.doors(), USUAL.doors() * 2),
                doors -> new Hub(Rules.PAPER, new HubGenerator(TRUCKS, doors, 1), USUAL.usualPrices()));
    }

    Markdown byStoragePrice() {
        int usual = USUAL.usualPrices().storagePerUnit().intValueExact();
        long delay = USUAL.usualPrices().delay().amount().longValueExact();
        return table(
                "Storage per unit",
                List.of(usual / 4, usual, usual * 4),
                price -> new Hub(Rules.PAPER, USUAL, Prices.of(1, price, delay)));
    }

    Markdown byTravelPrice(Rules rules) {
        Prices usual = rules.prices(USUAL);
        return table(
                "Times the usual price of travel",
                List.of(1, 4, 16),
                times -> new Hub(
                        rules,
                        USUAL,
                        new Prices(
                                usual.travelPerUnitMeter().multiply(BigDecimal.valueOf(times)),
                                usual.storagePerUnit(),
                                usual.delay(),
                                usual.missedPerUnit(),
                                usual.changePerTruck(),
                                usual.detention(),
                                usual.work(),
                                usual.shuntPerMove())));
    }

    private Markdown table(String varied, List<Integer> values, IntFunction<Hub> hubs) {
        Markdown table = new Markdown(
                varied,
                "Integrated",
                "Sequential",
                "Saving",
                "Range of savings",
                "Travel in sequential cost",
                "Overrun");
        for (int value : values) {
            List<Duel> duels = solved.computeIfAbsent(hubs.apply(value), this::solve);
            DoubleSummaryStatistics savings =
                    duels.stream().mapToDouble(Duel::saving).summaryStatistics();
            table.add(
                    Markdown.number(value, 0),
                    Markdown.number(Duel.mean(duels, each -> each.integrated().cost()), 0),
                    Markdown.number(Duel.mean(duels, each -> each.sequential().cost()), 0),
                    Markdown.percent(savings.getAverage(), 1),
                    Markdown.number(savings.getMin(), 1) + " to " + Markdown.percent(savings.getMax(), 1),
                    Markdown.percent(Duel.mean(duels, Duel::travelShare), 0),
                    duels.stream()
                                    .mapToLong(each -> each.integrated().overrun())
                                    .sum() + " / "
                            + duels.stream()
                                    .mapToLong(each -> each.sequential().overrun())
                                    .sum());
        }
        return table;
    }

    private List<Duel> solve(Hub hub) {
        return LongStream.rangeClosed(1, draws)
                .mapToObj(seed -> duel.apply(hub.generate(seed)))
                .toList();
    }
}
