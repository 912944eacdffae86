package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Problem;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "full", description = "Both paths on generated hubs of 200 trucks with too few doors.")
final class FullCommand extends Benchmark {
    private static final int TRUCKS = 200;
    private static final List<Integer> DOORS = List.of(24, 24, 22, 20, 18);

    @Option(names = "--seconds", description = "For each path.")
    private double seconds = 2;

    @Option(names = "--threads")
    private int threads = 2;

    @Override
    protected void run() {
        Markdown table = new Markdown("Rules", "Docks", "Integrated loses", "Mean saving", "Least saving", "Overrun");
        duel(Rules.LANES.draw(Docks.usualHub(TRUCKS, 1), 0));
        table.add(row("the paper's", 20, Rules.PAPER::draw));
        table.add(row("drivers", 5, Rules.DRIVERS::draw));
        table.add(row("crew", 5, Rules.CREW::draw));
        table.add(row("lanes", 5, Rules.LANES::draw));
        print("Full docks", table);
    }

    private Duel duel(Problem problem) {
        return Duel.of(
                new Planner(new Settings(threads, 1, false)), problem, Duration.ofMillis(Math.round(1e3 * seconds)));
    }

    private List<String> row(String rules, int docks, BiFunction<HubGenerator, Long, Problem> draw) {
        note(rules);
        List<Duel> duels = IntStream.range(0, docks)
                .mapToObj(index ->
                        duel(draw.apply(new HubGenerator(TRUCKS, DOORS.get(index % DOORS.size()), 1), index + 1L)))
                .toList();
        return List.of(
                rules,
                "" + duels.size(),
                "" + duels.stream().filter(Duel::integratedLoses).count(),
                Markdown.percent(Duel.mean(duels, Duel::saving), 1),
                Markdown.percent(duels.stream().mapToDouble(Duel::saving).min().orElseThrow(), 1),
                duels.stream().mapToLong(duel -> duel.integrated().overrun()).sum() + " / "
                        + duels.stream()
                                .mapToLong(duel -> duel.sequential().overrun())
                                .sum());
    }
}
