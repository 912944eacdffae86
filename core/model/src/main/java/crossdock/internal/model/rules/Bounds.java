package crossdock.internal.model.rules;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Bounds that hold with every door free: each truck with the loads that it takes, at its cheapest. */
public final class Bounds {
    private Bounds() {}

    public static long overrun(ProblemData data) {
        return IntStream.range(0, data.trucks())
                .mapToLong(truck -> data.window(truck).overrun(data.earliestEnd(truck)))
                .sum();
    }

    /** A bound on the total cost of every plan with at most the given overrun. */
    public static long cost(ProblemData problem, long overrun) {
        ProblemData data = problem.unallocated();
        long spare = overrun - overrun(data);
        long bound = Pricing.stranded(data) + leastFreight(data, spare);
        for (int truck = 0; truck < data.trucks(); truck++) {
            Window window = data.window(truck);
            int promised = Math.max(window.earliestStart(), data.promises().start(truck));
            int start = window.hasFixedStart() ? window.earliestStart() : promised;
            bound += data.stayCosts().ofEnd(truck, data.earliestEnd(truck))
                    + waitOrMiss(data, truck, spare)
                    + leastChange(data, truck, start, window.leastEnd(start));
        }
        for (Transfer load : data.cargo().transfers()) {
            bound += least(data, load, spare);
        }
        return bound;
    }

    /** Freight is left behind if no truck can stay for it, or its destination's trucks have no room. The rest goes its cheapest way. */
    private static long leastFreight(ProblemData data, long spareOverrun) {
        Freight freight = data.freight();
        int[] lastEnd = new int[freight.places()];
        long[] room = new long[freight.places()];
        for (int place = 0; place < room.length; place++) {
            lastEnd[place] = Arrays.stream(freight.takers(place))
                    .map(truck -> latestEnd(data, truck, spareOverrun))
                    .max()
                    .orElse(Integer.MIN_VALUE);
            room[place] = Arrays.stream(freight.takers(place))
                    .mapToLong(freight::room)
                    .sum();
        }
        long storage = data.prices().storage();
        long cheapest = Math.min(data.directTravel().least(), storage);
        long bound = 0;
        for (Freight.Lot lot : freight.lots()) {
            if (data.window(lot.from()).earliestStart() + lot.readyAfter() > lastEnd[lot.place()]) {
                bound += data.linkCosts().of(lot.leftBehind(lot.units()));
            } else {
                long taken = Math.min(lot.units(), room[lot.place()]);
                room[lot.place()] -= taken;
                bound += taken * cheapest
                        + (lot.units() - taken) * (storage + data.prices().missed());
            }
        }
        return bound;
    }

    /** Straight across if its trucks can meet, or stored for the least time, over the shortest drive, or left behind. */
    private static long least(ProblemData data, Transfer load, long spareOverrun) {
        Window feeder = data.window(load.from());
        int comes = data.window(load.to()).earliestStart();
        int leaves = latestEnd(data, load.from(), spareOverrun);
        int latestStart = feeder.hasFixedStart() ? feeder.earliestStart() : leaves - feeder.handling();
        long stored = data.prices().storage()
                + data.storedTravel().least()
                + data.linkCosts().lying(load.from()) * Math.max(0, (long) comes - latestStart);
        long taken = load.units()
                * (comes < leaves ? Math.min(stored, data.directTravel().least()) : stored);
        return data.mayMissLoads() ? Math.min(taken, data.linkCosts().leftBehind(load)) : taken;
    }

    /**
     * What an outbound truck adds to the bound because some of its loads cannot be ready by its earliest end: it pays
     * either for waiting, or for leaving them behind.
     */
    public static long waitOrMiss(ProblemData problem, int truck, long spareOverrun) {
        ProblemData data = problem.unallocated();
        if (data.isInbound(truck) || !data.mayMissLoads()) {
            return 0;
        }
        int earliest = data.earliestEnd(truck);
        int latest = latestEnd(data, truck, spareOverrun);
        NavigableMap<Integer, Long> lostBefore = new TreeMap<>(Map.of(earliest, 0L));
        for (Transfer load : data.transfers(truck)) {
            long loss = data.linkCosts().leftBehind(load) - least(data, load, spareOverrun);
            lostBefore.merge(Math.max(earliest, load.earliestReady(data.window(load.from()))), loss, Long::sum);
        }
        long least = Long.MAX_VALUE;
        long lost = 0;
        for (Map.Entry<Integer, Long> end : lostBefore.descendingMap().entrySet()) {
            if (end.getKey() <= latest) {
                least = Math.min(least, lost + data.stayCosts().ofEnd(truck, end.getKey()));
            }
            lost += end.getValue();
        }
        return least - data.stayCosts().ofEnd(truck, earliest);
    }

    /** A bound on the total cost of every plan with the same times and allocation as this one. */
    public static long costAtTimes(ProblemData problem, Stays stays) {
        ProblemData data = problem.under(stays);
        Score score = Pricing.score(data, stays);
        long directUnits = data.cargo().transfers().stream()
                .filter(load -> data.linkCosts().isDirect(load, stays))
                .mapToLong(Transfer::units)
                .sum();
        long fetchedUnits = data.cargo().transfers().stream()
                .filter(load -> data.linkCosts().isFetched(load, stays))
                .mapToLong(Transfer::units)
                .sum();
        long change = IntStream.range(0, data.trucks())
                .mapToLong(truck -> leastChange(data, truck, stays.start(truck), stays.end(truck)))
                .sum();
        long shunts = data.trailers()
                .seconds()
                .filter(truck -> stays.start(truck) != stays.end(data.trailers().partner(truck)))
                .count();
        return score.ofTimes()
                + change
                + shunts * data.prices().shunt()
                + directUnits * data.directTravel().least()
                + fetchedUnits * data.storedTravel().least();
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
