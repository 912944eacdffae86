package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Processes;
import crossdock.internal.benchmarks.common.Reference;
import crossdock.internal.json.Field;
import crossdock.internal.json.PlanJson;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "score", description = "Runs ./crossdock plan on a folder of problems, against their reference costs.")
final class ScoreCommand extends Benchmark {
    @Parameters(paramLabel = "FOLDER", description = "paper, large, or the full path of a folder with a reference.csv.")
    private String folder = "";

    @Option(names = "--seconds", description = "The time limit.")
    private BigDecimal seconds = BigDecimal.ONE;

    @Option(names = "--threads")
    private int threads = 1;

    @Option(names = "--seeds", description = "Runs seeds from 1 up to this.")
    private int seeds = 1;

    @Option(names = "--strategy")
    private Strategy strategy = Strategy.INTEGRATED;

    @Option(names = "--prove")
    private boolean prove;

    @Option(names = "--match", description = "A regular expression to find in the problems' names.")
    private Pattern match = Pattern.compile("");

    private record Result(Reference reference, int seed, Plan plan) {
        /** Per cent above the reference. */
        double gap() {
            return plan.content().overrunPeriods() > 0
                    ? Double.POSITIVE_INFINITY
                    : reference.gap(plan.content().cost().total().doubleValue());
        }
    }

    @Override
    protected void run() throws IOException {
        List<Reference> references = Reference.list(Reference.folder(folder), match);
        List<Result> results = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            for (Reference reference : references) {
                Result result = new Result(reference, seed, plan(reference, seed));
                note(reference.name() + ", seed " + seed + ": " + Markdown.percent(result.gap(), 2));
                results.add(result);
            }
        }
        String title = folder + ", " + seconds + " s, " + Words.count(threads, "thread");
        print(title + ", by problem", byProblem(results));
        print(title + ", by seed", bySeed(results));
    }

    private static Markdown byProblem(List<Result> results) {
        Markdown table = new Markdown("Problem", "Mean gap", "Best", "Worst", "Bound, below the plan");
        grouped(results, Result::reference).forEach((reference, runs) -> {
            DoubleSummaryStatistics gaps =
                    runs.stream().mapToDouble(Result::gap).summaryStatistics();
            table.add(
                    reference.name(),
                    Markdown.percent(gaps.getAverage(), 2),
                    Markdown.percent(gaps.getMin(), 2),
                    Markdown.percent(gaps.getMax(), 2),
                    Markdown.percent(
                            runs.stream()
                                    .mapToDouble(run -> run.plan().gapPercent().doubleValue())
                                    .average()
                                    .orElseThrow(),
                            0));
        });
        return table;
    }

    private static Markdown bySeed(List<Result> results) {
        Markdown table =
                new Markdown("Seed", "Problems", "At or below the reference", "Proven", "Mean gap", "Worst gap");
        grouped(results, Result::seed).forEach((seed, runs) -> {
            DoubleSummaryStatistics gaps =
                    runs.stream().mapToDouble(Result::gap).summaryStatistics();
            table.add(
                    "" + seed,
                    "" + runs.size(),
                    "" + runs.stream().filter(run -> run.gap() <= 0).count(),
                    ""
                            + runs.stream()
                                    .filter(run -> run.plan().proof().optimal())
                                    .count(),
                    Markdown.percent(gaps.getAverage(), 2),
                    Markdown.percent(gaps.getMax(), 2));
        });
        return table;
    }

    private static <K> Map<K, List<Result>> grouped(List<Result> results, Function<Result, K> key) {
        return results.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }

    private Plan plan(Reference reference, int seed) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                root().resolve("crossdock").toString(),
                "plan",
                reference.file().toString(),
                "--format=json",
                "--strategy=" + Words.of(strategy),
                "--time-limit=" + seconds + "s",
                "--threads=" + threads,
                "--seed=" + seed));
        if (prove) {
            command.add("--prove");
        }
        return PlanJson.read(Field.ofRecord(Processes.output(command)));
    }
}
