package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "grids", description = "The same hubs in periods of 15, 5 and 1 minutes, each in the same time.")
final class GridsCommand extends Benchmark {
    @Option(names = "--trucks")
    private int trucks = 600;

    @Option(names = "--draws", description = "Generated hubs.")
    private int draws = 3;

    @Option(names = "--seconds")
    private int seconds = 10;

    @Option(names = "--threads")
    private int threads = 2;

    @Override
    protected void run() {
        Markdown table = new Markdown("Hub", "15 minutes", "5 minutes", "1 minute");
        cost(Rules.PAPER.draw(Docks.usualHub(trucks, 1), 0));
        for (int seed = 1; seed <= draws; seed++) {
            note("hub " + seed);
            Problem hub = Rules.PAPER.draw(Docks.usualHub(trucks, 1), seed);
            double coarse = cost(hub);
            table.add(
                    "" + seed,
                    Markdown.number(coarse, 0),
                    Markdown.percent(100 * (cost(Docks.inPeriodsOf(5, hub)) / coarse - 1), 1),
                    Markdown.percent(100 * (cost(Docks.inPeriodsOf(1, hub)) / coarse - 1), 1));
        }
        print("Cost, and by how much a finer grid is dearer", table);
    }

    private double cost(Problem problem) {
        Planner planner = new Planner(new Settings(threads, 1, false));
        Duel.Side side = Duel.Side.of(planner, problem, Strategy.INTEGRATED, Budget.of(Duration.ofSeconds(seconds)));
        return side.overrun() > 0 ? Double.POSITIVE_INFINITY : side.cost();
    }
}
