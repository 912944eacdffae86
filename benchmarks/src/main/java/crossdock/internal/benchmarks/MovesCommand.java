package crossdock.internal.benchmarks;

import crossdock.internal.benchmarks.common.Benchmark;
import crossdock.internal.benchmarks.common.Docks;
import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.benchmarks.common.Rules;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Problem;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Repair;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.budget.ThreadTeam;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Goal;
import crossdock.internal.solver.search.Part;
import crossdock.internal.solver.search.PriceScale;
import crossdock.internal.solver.search.overbooking.Overbooking;
import crossdock.internal.solver.search.strict.Annealer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "moves",
        description = "Time per move of each search, at hubs with drivers, without and with crew and floor.")
final class MovesCommand extends Benchmark {
    private static final List<Integer> TRUCKS = List.of(60, 200, 600, 2_000);

    @Option(names = "--moves", description = "Per cooling, as a budget counts them.")
    private long moves = 4_000_000;

    @Option(names = "--runs", description = "Coolings of each kind, of which the median counts.")
    private int runs = 5;

    /** Nanoseconds per move. */
    private record Speed(double overbooking, double strict) {}

    @Override
    protected void run() {
        // Java compiles for what it has seen, so the plain hubs come first, as at a site that never has the rules.
        List<Speed> plain = measure(hub -> Rules.DRIVERS.draw(hub, 1));
        List<Speed> limited = measure(hub -> Rules.CREW.draw(hub, 1));
        Markdown table =
                new Markdown("Trucks", "Overbooking, without", "With", "Ratio", "Strict, without", "With", "Ratio");
        for (int row = 0; row < TRUCKS.size(); row++) {
            List<String> cells = new ArrayList<>(List.of(Markdown.number(TRUCKS.get(row), 0)));
            cells.addAll(compared(plain.get(row).overbooking(), limited.get(row).overbooking()));
            cells.addAll(compared(plain.get(row).strict(), limited.get(row).strict()));
            table.add(cells);
        }
        print("Time per move, one thread", table);
    }

    private static List<String> compared(double without, double with) {
        return List.of(
                Markdown.number(without, 0) + " ns",
                Markdown.number(with, 0) + " ns",
                Markdown.number(with / without, 2));
    }

    private List<Speed> measure(Function<HubGenerator, Problem> draw) {
        // The first coolings compile the code.
        speed(draw.apply(Docks.usualHub(200, 1)));
        return TRUCKS.stream()
                .map(trucks -> speed(draw.apply(Docks.usualHub(trucks, 1))))
                .toList();
    }

    private Speed speed(Problem problem) {
        note(problem.trucks().size() + " trucks");
        ProblemData data = new ProblemData(problem);
        Stays start = Repair.fcfs(data);
        PriceScale scale = PriceScale.of(data, Freedom.TIMES_AND_DOORS);
        Overbooking overbooking = new Overbooking(
                data, new DoorGeometry(data), Freedom.TIMES_AND_DOORS, scale, EnumSet.allOf(Part.class));
        Annealer strict = new Annealer(data, Freedom.TIMES_AND_DOORS, scale);
        Goal unreachable = new Goal(-1, -1);
        SplittableRandom random = new SplittableRandom(1);
        try (ThreadTeam alone = new ThreadTeam(1)) {
            return new Speed(
                    median(cooling -> overbooking.cool(start, cooling, unreachable, alone, random, preview -> {})),
                    Annealer.WORK_PER_MOVE * median(cooling -> strict.cool(start, cooling, unreachable, random)));
        }
    }

    private double median(Consumer<Cooling> cool) {
        double[] nanos = new double[runs];
        for (int run = 0; run < runs; run++) {
            Cooling cooling = new Cooling(1, Budget.ofMoves(2 * moves), moves);
            long began = System.nanoTime();
            cool.accept(cooling);
            nanos[run] = (double) (System.nanoTime() - began) / (double) cooling.made();
        }
        Arrays.sort(nanos);
        return nanos[runs / 2];
    }
}
