package crossdock.internal.model.rules;

import java.util.stream.IntStream;

/** Bounds that hold with every door free: each truck and each load on its own, at its cheapest. */
public final class Bounds {
    private Bounds() {}

    public static long overrun(ProblemData data) {
        return IntStream.range(0, data.trucks())
                .mapToLong(truck -> data.window(truck).overrun(data.earliestEnd(truck)))
                .sum();
    }

    /** A bound on the total cost of every plan with at most the given overrun. */
    public static long cost(ProblemData data, long overrun) {
        long spare = overrun - overrun(data);
        long bound = Pricing.stranded(data);
        for (int truck = 0; truck < data.trucks(); truck++) {
            Window window = data.window(truck);
            int promised = Math.max(window.earliestStart(), data.promises().start(truck));
            int start = window.hasFixedStart() ? window.earliestStart() : promised;
            bound += data.stayCosts().ofEnd(truck, data.earliestEnd(truck))
                    + leastChange(data, truck, start, window.leastEnd(start));
        }
        long leastTravel = data.directTravel().least();
        for (Transfer load : data.cargo().transfers()) {
            boolean canMeet = data.window(load.to()).earliestStart() < latestEnd(data, load.from(), spare);
            bound += data.linkCosts().least(load, canMeet ? leastTravel : Long.MAX_VALUE);
        }
        return bound;
    }

    /** A bound on the total cost of every plan with the same times as this one. */
    public static long costAtTimes(ProblemData data, Stays stays) {
        Score score = Pricing.score(data, stays);
        long directUnits = data.cargo().transfers().stream()
                .filter(load -> data.linkCosts().isDirect(load, stays))
                .mapToLong(Transfer::units)
                .sum();
        long change = IntStream.range(0, data.trucks())
                .mapToLong(truck -> leastChange(data, truck, stays.start(truck), stays.end(truck)))
                .sum();
        return score.ofTimes() + change + directUnits * data.directTravel().least();
    }

    /** The price of change that a stay at these times pays at any door. */
    private static long leastChange(ProblemData data, int truck, int start, int end) {
        int door = data.promises().door(truck);
        boolean allowed = door != Stays.NO_DOOR && data.access().allows(truck, door, start, end);
        return allowed
                ? data.promises().price(truck, door, start)
                : data.promises().priceOfMoving(truck);
    }

    /** The latest end of a truck that has all the avoidable overrun to itself. */
    public static int latestEnd(ProblemData data, int truck, long spareOverrun) {
        Window window = data.window(truck);
        return window.left()
                ? window.earliestEnd()
                : (int) Math.min(Window.NEVER, Math.max(window.deadline(), data.earliestEnd(truck)) + spareOverrun);
    }
}
