package crossdock.internal.solver.search.queues;

import static crossdock.internal.solver.search.PriceScale.between;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.Tidy;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.FastRandom;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.PriceScale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Chooses doors where trucks have {@link Leeway}, so that what limits a door is its total time and not who is there at
 * which moment. Threads may share it.
 */
public final class Queueing {
    /** Trucks times doors, which is the size of its tables. */
    private static final long MOST_PAIRS = 1_000_000;

    /** A move takes time in proportion to the trucks at a door. */
    private static final int MOST_TRUCKS_PER_DOOR = 40;

    private static final int MOVES_PER_ROUND = 512;

    /** This many moves take about as long as one of those that a budget counts. */
    private static final int MOVES_PER_WORK = 2;

    /** The share of moves that make the plan dearer: at first, and at last times the trucks. */
    private static final double FIRST_UPHILL = 0.02;

    private static final double LAST_UPHILL_OF_ALL = 0.12;

    /** The share of the time for which a door has more trucks than it can serve. */
    private static final double FIRST_OVERFULL = 0.1;

    private static final double LAST_OVERFULL = 0.03;

    private final ProblemData data;
    private final DoorGeometry geometry;
    private final Freedom freedom;
    private final PriceScale scale;

    public Queueing(ProblemData data, DoorGeometry geometry, Freedom freedom, PriceScale scale) {
        this.data = data;
        this.geometry = geometry;
        this.freedom = freedom;
        this.scale = scale;
    }

    /** Whether it has room to work in this valid plan. It knows nothing of crew, floor or trailers. */
    public boolean suits(Stays valid) {
        boolean timesAreFixed = freedom == Freedom.DOORS_ONLY;
        return geometry.hasDistances()
                && !scale.isFree()
                && !data.trailers().exist()
                && (timesAreFixed || !data.pricesShortage())
                && (long) data.trucks() * data.doors() <= MOST_PAIRS
                && data.trucks() <= MOST_TRUCKS_PER_DOOR * data.doors()
                && (timesAreFixed || leeway(valid).isWide());
    }

    /** A valid plan, which may be worse than the start. */
    public Stays cool(Stays start, Cooling cooling, SplittableRandom source) {
        Leeway leeway = leeway(start);
        ProblemData loaded = data.under(leeway.stays);
        Queues queues = new Queues(loaded, leeway);
        DoorPrices prices = new DoorPrices(loaded, geometry, leeway.stays);
        FastRandom random = new FastRandom(source);
        double stay =
                IntStream.range(0, data.trucks()).map(leeway::length).average().orElse(1);
        double perTruck = scale.large() * 2 * loaded.cargo().transfers().size() / data.trucks();
        Exchanges exchanges = new Exchanges(loaded, queues, prices, perTruck / stay, stay, random);
        int[] best = prices.door.clone();
        long bestCost = queues.fit() ? 0 : Long.MAX_VALUE;
        double temperature = 0.1 * scale.large();
        for (double progress = cooling.progress(); progress < 1; progress = cooling.progress()) {
            int uphill = 0;
            for (int move = 0; move < MOVES_PER_ROUND; move++) {
                uphill += exchanges.attempt(random.tolerance((float) temperature)) > 0 ? 1 : 0;
                if (exchanges.cost() < bestCost && queues.fit()) {
                    bestCost = exchanges.cost();
                    best = prices.door.clone();
                }
            }
            temperature = steered(temperature, progress, uphill);
            exchanges.adjustFines(
                    between(FIRST_OVERFULL, LAST_OVERFULL, progress), 0.1 * temperature / stay, 1_000 * scale.large());
            cooling.count(MOVES_PER_ROUND / MOVES_PER_WORK);
        }
        // A truck that has docked may hold a closed door, or be unable to wait for a load, which the queues do not
        // know.
        Stays found = bestCost == Long.MAX_VALUE ? start : queues.stays(best);
        return Validator.faults(data, found).isEmpty() ? found : start;
    }

    /** Loads and distances can be of any spread, so the temperature follows from how many moves go uphill. */
    private double steered(double temperature, double progress, int uphill) {
        double wanted =
                MOVES_PER_ROUND * between(FIRST_UPHILL, LAST_UPHILL_OF_ALL / Math.max(12, data.trucks()), progress);
        return Math.min(100 * scale.large(), temperature * (1 + 0.02 * (wanted - uphill) / (wanted + uphill)));
    }

    private Leeway leeway(Stays valid) {
        Stays shortest = freedom == Freedom.DOORS_ONLY ? valid : Tidy.of(data, valid);
        return new Leeway(data.under(shortest), shortest, freedom);
    }
}
