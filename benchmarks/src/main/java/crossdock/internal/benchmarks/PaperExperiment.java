package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.generators.Layout;
import crossdock.internal.generators.PaperGenerator;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The paper's Tables 3 and 4: every layout, window, fan-out and weighting, on the same draws of trucks. */
final class PaperExperiment {
    static final List<Layout> FIVE_DOORS = List.of(Layout.L4, Layout.L5, Layout.L6);
    static final List<Layout> FIFTEEN_DOORS = List.of(Layout.L1, Layout.L2, Layout.L3);

    private static final int PAIRS = 10;
    private static final List<Prices> WEIGHTS =
            List.of(Prices.of(1, 10, 100), Prices.of(1, 50, 100), Prices.of(1, 10, 500), Prices.of(1, 50, 500));

    private final Function<Problem, Duel> duel;
    private final int draws;
    private final Map<Prices, List<Duel>> byWeights = new LinkedHashMap<>();

    PaperExperiment(Function<Problem, Duel> duel, int draws) {
        this.duel = duel;
        this.draws = draws;
    }

    /** Each cell is the mean over the draws: the integrated cost, its saving, and the seconds that each path took. */
    Markdown table(List<Layout> layouts) {
        Markdown table = new Markdown(Stream.concat(
                        Stream.of("Window", "Fan-out", "Layout"),
                        WEIGHTS.stream().map(PaperExperiment::name))
                .toList());
        for (int window = 2; window <= 3; window++) {
            for (int fanOut = 4; fanOut <= 6; fanOut += 2) {
                List<Long> seeds = seedsThatFit(window, fanOut);
                for (Layout layout : layouts) {
                    List<String> row = new ArrayList<>(List.of("" + window, "" + fanOut, layout.name()));
                    for (Prices prices : WEIGHTS) {
                        row.add(cell(new PaperGenerator(layout, PAIRS, window, fanOut, prices), seeds));
                    }
                    table.add(row);
                }
            }
        }
        return table;
    }

    /** The recipe draws windows without regard to doors. As in the paper, only days that every layout can serve count. */
    private List<Long> seedsThatFit(int window, int fanOut) {
        PaperGenerator tightest = new PaperGenerator(Layout.L4, PAIRS, window, fanOut, Prices.of(0, 0, 0));
        Planner planner = new Planner(new Settings(1, 1, false));
        return LongStream.iterate(1, seed -> seed + 1)
                .filter(seed -> planner.plan(
                                        tightest.generate("paper", Docks.MORNING, seed),
                                        Strategy.INTEGRATED,
                                        Budget.ofMoves(1_000_000))
                                .content()
                                .overrunPeriods()
                        == 0)
                .limit(draws)
                .boxed()
                .toList();
    }

    private String cell(PaperGenerator generator, List<Long> seeds) {
        List<Duel> duels = seeds.stream()
                .map(seed -> duel.apply(generator.generate("paper", Docks.MORNING, seed)))
                .toList();
        byWeights
                .computeIfAbsent(generator.prices(), prices -> new ArrayList<>())
                .addAll(duels);
        return "%s, %s, %s / %s s"
                .formatted(
                        Markdown.number(
                                Duel.mean(duels, each -> each.integrated().cost()), 0),
                        Markdown.percent(Duel.mean(duels, Duel::saving), 1),
                        Markdown.number(
                                Duel.mean(duels, each -> each.integrated().seconds()), 1),
                        Markdown.number(
                                Duel.mean(duels, each -> each.sequential().seconds()), 1));
    }

    /** Of all the tables made so far. */
    Markdown summary() {
        Markdown table = new Markdown(
                "Prices", "Problems", "Mean saving", "Largest saving", "Integrated loses", "Integrated proven");
        byWeights.forEach((prices, duels) -> table.add(
                name(prices),
                "" + duels.size(),
                Markdown.percent(Duel.mean(duels, Duel::saving), 2),
                Markdown.percent(duels.stream().mapToDouble(Duel::saving).max().orElseThrow(), 2),
                "" + duels.stream().filter(Duel::integratedLoses).count(),
                ""
                        + duels.stream()
                                .filter(each -> each.integrated().plan().proof().optimal())
                                .count()));
        return table;
    }

    private static String name(Prices prices) {
        return "Storage " + prices.storagePerUnit() + ", delay "
                + prices.delay().amount();
    }
}
