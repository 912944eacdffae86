package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.generators.TwoShiftGenerator;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.search.Part;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "parts",
        description = "What each part of the search is worth: the same docks and time, with it and without.")
final class PartsCommand extends Benchmark {
    @Option(names = "--draws", description = "Generated docks for each row.")
    private int draws = 10;

    @Option(names = "--seconds")
    private double seconds = 0.5;

    @Option(names = "--threads")
    private int threads = 2;

    @Option(names = "--only", split = ",", description = "The parts to leave out, one at a time. Default: all.")
    private List<Part> only = List.of(Part.values());

    /** A kind of dock, and the parts that should matter there. */
    private record Kind(String name, LongFunction<Problem> draw, List<Part> parts, Strategy strategy) {
        Kind(String name, LongFunction<Problem> draw, List<Part> parts) {
            this(name, draw, parts, Strategy.INTEGRATED);
        }
    }

    private static List<Kind> kinds() {
        HubGenerator hub = Docks.usualHub(120, 1);
        return List.of(
                new Kind(
                        "120 trucks",
                        seed -> Rules.PAPER.draw(hub, seed),
                        List.of(Part.RENTS, Part.SWAPS, Part.POLISH)),
                new Kind(
                        "120 trucks at 12 doors, sequential path",
                        seed -> Rules.PAPER.draw(new HubGenerator(120, 12, 1), seed),
                        List.of(Part.TRADES, Part.SWAPS),
                        Strategy.SEQUENTIAL),
                new Kind(
                        "120 trucks, 1-minute periods",
                        seed -> Docks.inPeriodsOf(1, Rules.PAPER.draw(hub, seed)),
                        List.of(Part.FEES)),
                new Kind(
                        "120 trucks, overloaded",
                        seed -> Rules.PAPER.draw(new HubGenerator(120, 8, 1), seed),
                        List.of(Part.STRICT, Part.POLISH)),
                new Kind("120 trucks with crew", seed -> Rules.CREW.draw(hub, seed), List.of(Part.WORK_MOVES)),
                new Kind(
                        "120 trucks with lanes",
                        seed -> Rules.LANES.draw(hub, seed),
                        List.of(Part.FREIGHT_CATCHES, Part.STAY_JOINS, Part.REALLOCATION)),
                new Kind(
                        "60 trucks with crew",
                        seed -> Rules.CREW.draw(Docks.usualHub(60, 1), seed),
                        List.of(Part.REHEATING)),
                new Kind("20 trucks", seed -> Rules.PAPER.draw(Docks.usualHub(20, 1), seed), List.of(Part.STRICT)),
                new Kind(
                        "1,000 trucks",
                        seed -> Rules.PAPER.draw(Docks.usualHub(1_000, 1), seed),
                        List.of(Part.SPLITTING)),
                new Kind(
                        "100 trucks in two full shifts",
                        seed -> new TwoShiftGenerator(50, 15, 10).generate("dock", Docks.MORNING, seed),
                        List.of(Part.QUEUES)));
    }

    @Override
    protected void run() {
        Markdown table = new Markdown("Part", "Dock", "Dearer without", "Standard error", "More overrun");
        for (Kind kind : kinds()) {
            kind.parts().stream().filter(only::contains).forEach(part -> table.add(row(part, kind)));
        }
        print("Parts of the search", table);
    }

    private Duel.Side solve(Kind kind, Problem dock, Set<Part> parts) {
        Planner planner = new Planner(new Settings(threads, 1, false, true, parts));
        return Duel.Side.of(planner, dock, kind.strategy(), Duration.ofMillis(Math.round(1e3 * seconds)));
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
        double[] dearer = IntStream.range(0, draws)
                .mapToDouble(dock ->
                        100 * (without.get(dock).cost() / whole.get(dock).cost() - 1))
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
                Markdown.percent(mean, 1),
                Markdown.number(Math.sqrt(squares / draws / (draws - 1)), 1),
                "" + overrun);
    }
}
