package crossdock.internal.solver.search;

import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One thread's search: coolings from the best plan so far, until the time or the moves run out. */
final class Annealer {
    private static final int MOVES_BETWEEN_CLOCK_READS = 256;
    /** What one truck loses, others may more than gain, so one change in this many is made however it looks. */
    private static final int UNSCREENED = 16;

    private final Dock dock;
    private final Freedom freedom;
    private final NearDoors nearDoors;
    private final SplittableRandom random;
    private final int[] movable;
    private final Temperatures temperatures;
    private final long leastOverrun;
    private final long leastCost;

    Annealer(Dock dock, Freedom freedom, SplittableRandom random) {
        this.dock = dock;
        this.freedom = freedom;
        nearDoors = new NearDoors(dock);
        this.random = random;
        movable = IntStream.range(0, dock.trucks())
                .filter(truck -> !dock.window(truck).left())
                .toArray();
        temperatures = Temperatures.of(dock, freedom);
        leastOverrun = Bounds.overrun(dock);
        leastCost = Bounds.cost(dock, leastOverrun);
    }

    Stays improve(Stays start, Budget budget, long moves) {
        // Small docks gain more from many short coolings than from one long one. Large ones never finish one.
        long movesPerCooling = 1_000L * movable.length * movable.length;

        Stays best = start;
        for (long left = moves; left > 0 && movable.length > 0 && !budget.isSpent(); left -= movesPerCooling) {
            Draft draft = new Draft(dock, best, temperatures.overrunPrice());
            cool(draft, budget, Math.min(left, movesPerCooling));
            best = draft.best();
            if (draft.bestReaches(leastOverrun, leastCost)) {
                break;
            }
        }
        return best;
    }

    private void cool(Draft draft, Budget budget, long moves) {
        Move trade = new TradeDoors(draft, nearDoors, random);
        Move relocate = freedom == Freedom.DOORS_ONLY ? trade : new Relocate(draft, nearDoors, random);
        double nanos = Math.max(1, budget.nanosLeft());
        for (long made = 0; !draft.bestReaches(leastOverrun, leastCost); made += MOVES_BETWEEN_CLOCK_READS) {
            double progress = Math.max((double) made / moves, 1 - budget.nanosLeft() / nanos);
            if (progress >= 1) {
                return;
            }
            double temperature = temperatures.at(progress);
            draft.adjustOverrunPrice();
            for (int step = 0; step < MOVES_BETWEEN_CLOCK_READS; step++) {
                Move move = random.nextBoolean() ? trade : relocate;
                double tolerance = temperature * random.nextExponential();

                double ownTolerance =
                        random.nextInt(UNSCREENED) == 0 ? Double.POSITIVE_INFINITY : tolerance + temperature;
                if (move.attempt(movable[random.nextInt(movable.length)], ownTolerance)
                        && draft.priceChange() <= tolerance) {
                    draft.accept();
                } else {
                    draft.undo();
                }
            }
        }
    }
}
