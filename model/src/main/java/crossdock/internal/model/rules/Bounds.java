package crossdock.internal.model.rules;

import java.util.stream.IntStream;

/** Bounds that hold with every door free: each truck and each load on its own, at its cheapest. */
public final class Bounds {
    private Bounds() {}

    public static long overrun(Dock dock) {
        return IntStream.range(0, dock.trucks())
                .mapToLong(truck -> dock.window(truck).overrun(dock.earliestEnd(truck)))
                .sum();
    }

    /** A bound on the total cost of every plan with at most the given overrun. */
    public static long cost(Dock dock, long overrun) {
        long spare = overrun - overrun(dock);
        long bound = Pricing.stranded(dock);
        for (int truck = 0; truck < dock.trucks(); truck++) {
            Window window = dock.window(truck);
            int promised = Math.max(window.earliestStart(), dock.promises().start(truck));
            bound += Pricing.delay(dock, truck, dock.earliestEnd(truck))
                    + leastChange(
                            dock, truck, window.hasFixedStart() ? window.earliestStart() : promised, window.handling());
        }
        long storage = dock.tariff().storage();
        long cheapest = Math.min(storage, dock.directTravel().least());
        for (Transfer load : dock.cargo().transfers()) {
            boolean canMeet = dock.window(load.to()).earliestStart() < latestEnd(dock, load.from(), spare);
            bound += load.units() * (canMeet ? cheapest : storage);
        }
        return bound;
    }

    /** A bound on the total cost of every plan with the same times as this one. */
    public static long costAtTimes(Dock dock, Stays stays) {
        Score score = Pricing.score(dock, stays);
        long directUnits = dock.cargo().transfers().stream()
                .filter(load -> Pricing.isDirect(stays, load))
                .mapToLong(Transfer::units)
                .sum();
        long change = IntStream.range(0, dock.trucks())
                .mapToLong(truck -> leastChange(dock, truck, stays.start(truck), stays.end(truck) - stays.start(truck)))
                .sum();
        return score.ofTimes() + change + directUnits * dock.directTravel().least();
    }

    /** The price of change that a stay at these times pays at any door. */
    private static long leastChange(Dock dock, int truck, int start, int periods) {
        int door = dock.promises().door(truck);
        boolean allowed = door != Stays.NO_DOOR && dock.access().allows(truck, door, start, start + periods);
        return allowed
                ? dock.promises().price(truck, door, start)
                : dock.promises().priceOfMoving(truck);
    }

    /** The latest end of a truck that has all the avoidable overrun to itself. */
    public static int latestEnd(Dock dock, int truck, long spareOverrun) {
        Window window = dock.window(truck);
        return window.left()
                ? window.earliestEnd()
                : (int) Math.min(Window.NEVER, Math.max(window.deadline(), dock.earliestEnd(truck)) + spareOverrun);
    }
}
