package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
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

    private record Hub(HubGenerator generator, Prices prices) {}

    private final Function<Problem, Duel> duel;
    private final int draws;
    /** The usual hub is a row of every table. */
    private final Map<Hub, List<Duel>> solved = new HashMap<>();

    HubExperiment(Function<Problem, Duel> duel, int draws) {
        this.duel = duel;
        this.draws = draws;
    }

    Markdown bySize() {
        return table("Trucks", List.of(60, TRUCKS, 600, 2_000), trucks -> atUsualPrices(Docks.usualHub(trucks, 1)));
    }

    Markdown byFlexibleDoors() {
        return table(
                "Flexible doors, %",
                List.of(0, HubGenerator.USUAL_FLEXIBLE_PERCENT, 60, 100),
                percent -> atUsualPrices(new HubGenerator(TRUCKS, USUAL.doors(), 1, percent)));
    }

    Markdown byDoors() {
        return table(
                "Doors",
                List.of(USUAL.doors() * 2 / 3, USUAL.doors(), USUAL.doors() * 2),
                doors -> new Hub(new HubGenerator(TRUCKS, doors, 1), USUAL.usualPrices()));
    }

    Markdown byStoragePrice() {
        int usual = USUAL.usualPrices().storagePerUnit().intValueExact();
        long delay = USUAL.usualPrices().delay().amount().longValueExact();
        return table(
                "Storage per unit",
                List.of(usual / 4, usual, usual * 4),
                price -> new Hub(USUAL, Prices.of(1, price, delay)));
    }

    private static Hub atUsualPrices(HubGenerator generator) {
        return new Hub(generator, generator.usualPrices());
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
                .mapToObj(seed -> duel.apply(hub.generator().generate("hub", Docks.MORNING, hub.prices(), seed)))
                .toList();
    }
}
