package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code load} benchmark. */
@Command(name = "load", description = "Adds sites of 200 trucks to one solver core, until it is overloaded.")
public final class LoadCommand implements Callable<Integer> {
    private static final Duration SETTLING = Duration.ofSeconds(20);
    private static final Duration CALMING = Duration.ofMinutes(2);

    @Option(names = "--sites", split = ",", description = "The steps.")
    private List<Integer> steps = List.of(5, 20, 40, 80, 160, 240, 480);

    @Option(names = "--rate", description = "Events per site and minute.")
    private double rate = 2;

    @Option(names = "--seconds", description = "Measured at each step, after 20 to settle.")
    private int seconds = 60;

    @Option(
            names = "--calm-rate",
            description = "The rate after the last step, to see an overload pass; 0 for no such step.")
    private double calmRate = 0.2;

    /** The plans of so many sites of each step are held against a solve that has the machine to itself. */
    private static final int SAMPLE = 5;

    private static final long REFERENCE_MOVES = 10_000_000;

    private final Map<List<String>, Map<Problem, BigDecimal>> samples = new LinkedHashMap<>();
    private final Markdown table = new Markdown(
            "Sites",
            "Events a minute",
            "Rounds",
            "Both paths",
            "Either",
            "Hurried",
            "Integrated solve, median",
            "Event to answer, p95",
            "Most requests waiting",
            "Most events waiting",
            "Gateway cores",
            "Broker cores",
            "Gateway heap");

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (Region region = new Region("-Xmx3g")) {
            for (int sites : steps) {
                region.growTo(sites);
                measure(region, sites, rate, SETTLING);
            }
            if (calmRate > 0) {
                measure(region, steps.get(steps.size() - 1), calmRate, CALMING);
            }
        }
        Markdown costs = new Markdown("Sites", "Events a minute", "Published cost over an unhurried solve");
        samples.forEach((step, sample) -> costs.add(step.get(0), step.get(1), excess(sample)));
        System.out.print(table + "\n" + costs);
        return 0;
    }

    private static String excess(Map<Problem, BigDecimal> sample) {
        Planner planner = new Planner(new Settings(1, 1, false));
        double reference = sample.keySet().stream()
                .mapToDouble(problem -> planner.plan(problem, Strategy.INTEGRATED, Budget.ofMoves(REFERENCE_MOVES))
                        .content()
                        .cost()
                        .total()
                        .doubleValue())
                .sum();
        return Markdown.percent(
                100
                        * (sample.values().stream()
                                                .mapToDouble(BigDecimal::doubleValue)
                                                .sum()
                                        / reference
                                - 1),
                1);
    }

    private void measure(Region region, int sites, double perSite, Duration settling) throws IOException {
        region.run(settling, perSite);
        Duration gateway = region.cpuTime("gateway");
        Duration broker = region.cpuTime("cli");
        Region.Window window = region.run(Duration.ofSeconds(seconds), perSite);
        List<Comparison> rounds = window.rounds();
        samples.put(List.of(Markdown.number(sites, 0), Markdown.number(sites * perSite, 0)), region.sample(SAMPLE));
        table.add(
                Markdown.number(sites, 0),
                Markdown.number(sites * perSite, 0),
                Markdown.number(rounds.size(), 0),
                share(rounds, round -> round.integrated() != null && round.sequential() != null),
                share(rounds, Comparison::anyAnswered),
                share(rounds, Comparison::hurried),
                rank(
                        0.5,
                        rounds.stream()
                                .flatMap(round -> Stream.ofNullable(round.integrated()))
                                .mapToLong(result -> result.solveTime().toMillis())),
                rank(0.95, window.latencies().stream().mapToLong(millis -> millis)),
                Markdown.number((double) window.mostWaiting(), 0),
                Markdown.number((double) window.mostEventsWaiting(), 0),
                cores(region.cpuTime("gateway").minus(gateway)),
                cores(region.cpuTime("cli").minus(broker)),
                region.stack.liveHeap("gateway") + " MiB");
        System.err.print(table);
    }

    private static String share(List<Comparison> rounds, Predicate<Comparison> wanted) {
        return Markdown.percent(100.0 * (double) rounds.stream().filter(wanted).count() / rounds.size(), 0);
    }

    private static String rank(double share, LongStream millis) {
        long[] sorted = millis.sorted().toArray();
        return sorted.length == 0 ? "none" : Markdown.number((double) Spread.rank(sorted, share) / 1000, 2) + " s";
    }

    private String cores(Duration used) {
        return Markdown.number((double) used.toMillis() / 1000 / seconds, 2);
    }
}
