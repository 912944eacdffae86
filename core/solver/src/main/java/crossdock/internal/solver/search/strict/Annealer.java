package crossdock.internal.solver.search.strict;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Goal;
import crossdock.internal.solver.search.PriceScale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Anneals valid plans on the calling thread. It is not for several threads at once. */
public final class Annealer {
    private static final int MOVES_BETWEEN_CLOCK_READS = 128;
    /** A move here takes about as long as this many of the moves that a budget counts. */
    public static final int WORK_PER_MOVE = 4;

    /** What one truck loses, others may more than gain, so one change in this many is priced however it looks. */
    private static final int UNSCREENED = 12;

    private final ProblemData data;
    private final Freedom freedom;
    private final NearDoors nearDoors;
    private final int[] movable;
    private final double hot;
    private final double cold;
    private final double doorsMelt;
    private final double leastOverrunPrice;

    public Annealer(ProblemData data, Freedom freedom, PriceScale scale) {
        this.data = data;
        this.freedom = freedom;
        nearDoors = new NearDoors(data);
        movable = IntStream.range(0, data.trucks())
                .filter(truck -> !data.window(truck).left())
                .toArray();
        // Hot enough to store a typical load now and then; cold enough to tell neighbouring doors apart.
        // Where nothing has a price, overrun is all there is to anneal.
        hot = scale.isFree() ? 1.5 : 0.6 * scale.large();
        cold = scale.isFree() ? 0.1 : Math.min(0.27 * scale.small(), 0.05 * scale.large());
        // With times free, a change of door often needs a change of time as well, and so more heat.
        doorsMelt = scale.travel() > 0 ? (freedom == Freedom.DOORS_ONLY ? 0.22 : 0.3) * scale.travel() : hot;
        double change = data.promises().exist() ? (double) data.prices().change() : 0;
        leastOverrunPrice = scale.isFree() ? 1 : Math.max(20 * scale.large(), 2 * change);
    }

    /** The heat at which trucks change doors freely, though dear storage and delay still hold their times in place. */
    public double doorHeat() {
        return Math.max(0.3, Math.min(1, StrictMath.log(doorsMelt / cold) / StrictMath.log(hot / cold)));
    }

    /** The best plan that it passes, which is never worse than the valid one that it starts from. */
    public Stays cool(Stays start, Cooling cooling, Goal goal, SplittableRandom random) {
        FeasibleSolution solution = new FeasibleSolution(data.under(start), start, leastOverrunPrice);
        NearDoors near = nearDoors.under(start);
        Move trade = new TradeDoors(solution, near, random);
        Move relocate = freedom == Freedom.DOORS_ONLY ? trade : new Relocate(solution, near, random);
        while (cooling.progress() < 1 && !solution.bestMeets(goal)) {
            double temperature = PriceScale.between(hot, cold, cooling.progress());
            solution.adjustOverrunPrice();
            for (int step = 0; step < MOVES_BETWEEN_CLOCK_READS && movable.length > 0; step++) {
                Move move = random.nextBoolean() ? trade : relocate;
                double tolerance = temperature * random.nextExponential();

                boolean screened = freedom == Freedom.TIMES_AND_DOORS && random.nextInt(UNSCREENED) > 0;
                double ownTolerance = screened ? tolerance + temperature : Double.POSITIVE_INFINITY;
                if (move.attempt(movable[random.nextInt(movable.length)], tolerance, ownTolerance)
                        && solution.priceChange() <= tolerance) {
                    solution.accept();
                } else {
                    solution.undo();
                }
            }
            cooling.count((long) WORK_PER_MOVE * MOVES_BETWEEN_CLOCK_READS);
        }
        return solution.best();
    }
}
