package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.json.BadInput;
import crossdock.internal.model.Problem;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import java.time.Duration;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "experiment", description = "What integration saves: the paper's Tables 3 and 4, and then large docks.")
final class ExperimentCommand extends Benchmark {
    @Option(names = "--draws", description = "Generated problems per cell.")
    private int draws = 2;

    @Option(names = "--paper-seconds", description = "For each path on a problem of the paper's size.")
    private double paperSeconds = 2;

    @Option(names = "--hub-seconds", description = "For each path on a hub.")
    private double hubSeconds = 5;

    @Option(names = "--threads")
    private int threads = 2;

    @Override
    protected void run() {
        if (draws < 1 || threads < 1) {
            throw new BadInput("--draws and --threads must be at least 1");
        }
        PaperExperiment paper = new PaperExperiment(duelFor(paperSeconds), draws);
        String legend = ": integrated cost, saving, and integrated / sequential time";
        print("5 doors" + legend, paper.table(PaperExperiment.FIVE_DOORS));
        print("15 doors" + legend, paper.table(PaperExperiment.FIFTEEN_DOORS));
        print("Both tables", paper.summary());
        HubExperiment hubs = new HubExperiment(duelFor(hubSeconds), draws);
        print("Hubs by size", hubs.bySize());
        print("200 trucks, by flexible doors", hubs.byFlexibleDoors());
        print("200 trucks, by doors", hubs.byDoors());
        print("200 trucks, by the price of storage", hubs.byStoragePrice());
    }

    private Function<Problem, Duel> duelFor(double seconds) {
        Planner planner = new Planner(new Settings(threads, 1, false));
        return problem -> Duel.of(planner, problem, Duration.ofMillis(Math.round(1e3 * seconds)));
    }
}
