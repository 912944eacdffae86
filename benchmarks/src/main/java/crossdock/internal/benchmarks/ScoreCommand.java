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
import java.util.List;
import java.util.regex.Pattern;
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

    @Override
    protected void run() throws IOException {
        List<Reference> references = Reference.list(Reference.folder(folder), match);
        Markdown table =
                new Markdown("Seed", "Problems", "At or below the reference", "Proven", "Mean gap", "Worst gap");
        for (int seed = 1; seed <= seeds; seed++) {
            DoubleSummaryStatistics gaps = new DoubleSummaryStatistics();
            int reached = 0;
            int proven = 0;
            for (Reference reference : references) {
                Plan plan = plan(reference, seed);
                double gap = plan.content().overrunPeriods() > 0
                        ? Double.POSITIVE_INFINITY
                        : reference.gap(plan.content().cost().total().doubleValue());
                note(reference.name() + ", seed " + seed + ": " + Markdown.percent(gap, 2));
                gaps.accept(gap);
                reached += gap <= 0 ? 1 : 0;
                proven += plan.proof().optimal() ? 1 : 0;
            }
            table.add(
                    "" + seed,
                    "" + references.size(),
                    "" + reached,
                    "" + proven,
                    Markdown.percent(gaps.getAverage(), 2),
                    Markdown.percent(gaps.getMax(), 2));
        }
        print(folder + ", " + seconds + " s, " + Words.count(threads, "thread"), table);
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
