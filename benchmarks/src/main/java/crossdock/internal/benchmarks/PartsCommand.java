package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.generators.LanesGenerator;
import crossdock.internal.generators.Layout;
import crossdock.internal.generators.PaperGenerator;
import crossdock.internal.generators.TwoShiftGenerator;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.search.Part;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "parts",
        description = "What each part of the search is worth: the same docks and time, with it and without.")
final class PartsCommand extends Benchmark {
    @Option(names = "--draws", description = "Generated docks for each row.")
    private int draws = 24;

    @Option(names = "--threads")
    private int threads = 2;

    @Option(names = "--only", split = ",", description = "The parts to leave out, one at a time. Default: all.")
    private List<Part> only = List.of(Part.values());

    private record Limit(String name, Supplier<Budget> budget) {
        static Limit millis(long millis) {
            return new Limit(millis + " ms", () -> Budget.of(Duration.ofMillis(millis)));
        }

        /** For a part that follows the search and takes next to no time. Both sides then search alike, and there is no noise. */
        static Limit moves(long moves) {
            return new Limit(Markdown.number((double) moves, 0) + " moves", () -> Budget.ofMoves(moves));
        }
    }

    /** A kind of dock, the limit in which its search takes its usual course, and the parts that should matter there. */
    private record Kind(String name, LongFunction<Problem> draw, Strategy strategy, Limit limit, List<Part> parts) {
        Kind(String name, LongFunction<Problem> draw, Limit limit, Part... parts) {
            this(name, draw, Strategy.INTEGRATED, limit, List.of(parts));
        }
    }

    private static LongFunction<Problem> hubs(Rules rules, int trucks) {
        return seed -> rules.draw(Docks.usualHub(trucks, 1), seed);
    }

    private static List<Kind> kinds() {
        PaperGenerator paper = new PaperGenerator(Layout.L2, 10, 3, 6, Prices.of(1, 10, 100));
        Prices dearShunts = LanesGenerator.PRICES.withShunt(BigDecimal.valueOf(100));
        return List.of(
                new Kind("120 trucks", hubs(Rules.PAPER, 120), Limit.millis(500), Part.RENTS, Part.SWAPS),
                new Kind("200 trucks with drivers", hubs(Rules.DRIVERS, 200), Limit.millis(500), Part.POLISH),
                new Kind(
                        "120 trucks at 12 doors, sequential path",
                        seed -> Rules.PAPER.draw(new HubGenerator(120, 12, 1), seed),
                        Strategy.SEQUENTIAL,
                        Limit.millis(500),
                        List.of(Part.SWAPS)),
                new Kind(
                        "120 trucks, 1-minute periods",
                        seed -> Docks.inPeriodsOf(1, hubs(Rules.PAPER, 120).apply(seed)),
                        Limit.millis(500),
                        Part.FEES),
                new Kind(
                        "120 trucks, overloaded",
                        seed -> Rules.PAPER.draw(new HubGenerator(120, 8, 1), seed),
                        Limit.millis(500),
                        Part.STRICT),
                new Kind(
                        "the paper's 20 trucks at 15 doors",
                        seed -> paper.generate("paper", Docks.MORNING, seed),
                        Limit.millis(200),
                        Part.STRICT),
                new Kind("120 trucks with crew", hubs(Rules.CREW, 120), Limit.millis(500), Part.WORK_MOVES),
                new Kind("600 trucks with lanes", hubs(Rules.LANES, 600), Limit.moves(1_000_000), Part.REALLOCATION),
                new Kind(
                        "120 trucks with lanes, a shunt at 100",
                        seed -> Rules.LANES.draw(Docks.usualHub(120, 1), dearShunts, seed),
                        Limit.millis(500),
                        Part.STAY_JOINS),
                new Kind("60 trucks", hubs(Rules.PAPER, 60), Limit.millis(2000), Part.REHEATING),
                new Kind("1,000 trucks", hubs(Rules.PAPER, 1_000), Limit.millis(500), Part.SPLITTING),
                new Kind(
                        "100 trucks in two full shifts",
                        seed -> new TwoShiftGenerator(50, 15, 10).generate("dock", Docks.MORNING, seed),
                        Limit.millis(200),
                        Part.QUEUES));
    }

    @Override
    protected void run() {
        Markdown table = new Markdown("Part", "Dock", "Limit", "Dearer without", "Standard error", "More overrun");
        for (Kind kind : kinds()) {
            kind.parts().stream().filter(only::contains).forEach(part -> table.add(row(part, kind)));
        }
        print("Parts of the search", table);
    }

    private Duel.Side solve(Kind kind, Problem dock, Set<Part> parts) {
        Planner planner = new Planner(new Settings(threads, 1, false, true, parts));
        return Duel.Side.of(
                planner, dock, kind.strategy(), kind.limit().budget().get());
    }

    private List<String> row(Part part, Kind kind) {
        note(Words.of(part) + ", " + kind.name());
        List<Duel.Side> whole = new ArrayList<>();
        List<Duel.Side> without = new ArrayList<>();
        // Java compiles for the kind of dock, and takes its time, so a first solve is dropped and the two sides take
        // turns to lead.
        solve(kind, kind.draw().apply(0), EnumSet.allOf(Part.class));
        for (int seed = 1; seed <= draws; seed++) {
            Problem dock = kind.draw().apply(seed);
            for (boolean with : List.of(seed % 2 == 0, seed % 2 == 1)) {
                (with ? whole : without)
                        .add(solve(
                                kind, dock, with ? EnumSet.allOf(Part.class) : EnumSet.complementOf(EnumSet.of(part))));
            }
        }
        // Of a plain ratio, noise alone would give a mean above zero.
        double[] dearer = IntStream.range(0, draws)
                .mapToDouble(dock -> 100
                        * Math.log(without.get(dock).cost() / whole.get(dock).cost()))
                .toArray();
        double mean = Arrays.stream(dearer).average().orElseThrow();
        double squares =
                Arrays.stream(dearer).map(each -> (each - mean) * (each - mean)).sum();
        long overrun = IntStream.range(0, draws)
                .mapToLong(dock -> without.get(dock).overrun() - whole.get(dock).overrun())
                .sum();
        return List.of(
                Words.of(part),
                kind.name(),
                kind.limit().name(),
                Markdown.percent(mean, 2),
                Markdown.number(Math.sqrt(squares / draws / (draws - 1)), 2),
                "" + overrun);
    }
}
