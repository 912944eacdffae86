package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Words;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "experiment", description = "What integration saves: the paper's Tables 3 and 4, and then large docks.")
final class ExperimentCommand extends Benchmark {
    private static final List<String> PARTS = List.of("paper", "hubs", "rules");

    @Option(names = "--draws", description = "Generated problems per cell.")
    private int draws = 2;

    @Option(names = "--paper-seconds", description = "For each path on a problem of the paper's size.")
    private double paperSeconds = 2;

    @Option(names = "--hub-seconds", description = "For each path on a hub.")
    private double hubSeconds = 5;

    @Option(names = "--threads")
    private int threads = 2;

    @Option(names = "--parts", split = ",", description = "Of paper, hubs and rules. Default: all.")
    private List<String> parts = PARTS;

    @Override
    protected void run() {
        if (!PARTS.containsAll(parts)) {
            throw new BadInput("--parts takes " + String.join(", ", PARTS));
        }
        if (draws < 1 || threads < 1) {
            throw new BadInput("--draws and --threads must be at least 1");
        }
        if (parts.contains("paper")) {
            paper();
        }
        HubExperiment hubs = new HubExperiment(duelFor(hubSeconds), draws);
        if (parts.contains("hubs")) {
            hubs(hubs);
        }
        if (parts.contains("rules")) {
            rules(hubs);
        }
    }

    private void paper() {
        PaperExperiment paper = new PaperExperiment(duelFor(paperSeconds), draws);
        String legend = ": integrated cost, saving, and integrated / sequential time";
        print("5 doors" + legend, paper.table(PaperExperiment.FIVE_DOORS));
        print("15 doors" + legend, paper.table(PaperExperiment.FIFTEEN_DOORS));
        print("Both tables", paper.summary());
    }

    private void rules(HubExperiment hubs) {
        for (Rules rules : EnumSet.complementOf(EnumSet.of(Rules.PAPER))) {
            print(Words.of(rules) + ", by size", hubs.bySize(rules, List.of(60, 200, 600)));
            print(Words.of(rules) + ", 200 trucks, by the price of travel", hubs.byTravelPrice(rules));
        }
    }

    private void hubs(HubExperiment hubs) {
        print("Hubs by size", hubs.bySize(Rules.PAPER, List.of(60, 200, 600, 2_000)));
        print("200 trucks, by flexible doors", hubs.byFlexibleDoors());
        print("200 trucks, by doors", hubs.byDoors());
        print("200 trucks, by the price of storage", hubs.byStoragePrice());
    }

    private Function<Problem, Duel> duelFor(double seconds) {
        Planner planner = new Planner(new Settings(threads, 1, false));
        return problem -> Duel.of(planner, problem, Duration.ofMillis(Math.round(1e3 * seconds)));
    }
}
