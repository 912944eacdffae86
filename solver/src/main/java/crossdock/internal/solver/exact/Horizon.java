package crossdock.internal.solver.exact;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** For each truck, a latest end that cuts off no plan which could beat the starting one. */
final class Horizon {
    private final Dock dock;
    private final int[] latestEnd;

    /** Keeps every plan with no more overrun, and, if {@code byCost}, only those that are also no dearer. */
    Horizon(Dock dock, Stays start, boolean byCost) {
        this.dock = dock;
        Score score = Pricing.score(dock, start);
        long spareOverrun = score.overrun() - Bounds.overrun(dock);
        long spareCost = score.total() - Bounds.cost(dock, score.overrun());
        long delayPrice = dock.tariff().delay();
        long dayEnd = dayEnd(dock, spareOverrun);
        boolean doorForEachOutbound = dock.doors() - dock.doorsServing(Direction.INBOUND).length
                >= IntStream.range(0, dock.trucks())
                        .filter(truck -> !dock.isInbound(truck))
                        .count();
        latestEnd = new int[dock.trucks()];
        for (int truck = 0; truck < latestEnd.length; truck++) {
            long latest = Math.min(dayEnd, Bounds.latestEnd(dock, truck, spareOverrun));
            if (byCost && delayPrice > 0) {
                latest = Math.min(
                        latest, Math.max(dock.window(truck).due(), dock.earliestEnd(truck)) + spareCost / delayPrice);
            }
            if (doorForEachOutbound && !dock.isInbound(truck)) {
                latest = Math.min(
                        latest,
                        feedersGone(dock, truck, spareOverrun)
                                + dock.window(truck).handling());
            }
            latestEnd[truck] = (int) Math.max(latest, start.end(truck));
        }
    }

    /**
     * Once every truck has arrived and every inbound one has gone, an outbound truck costs the same at any door, and
     * loses nothing by taking the first that is free. That clears the dock by the period returned.
     */
    private static long dayEnd(Dock dock, long spareOverrun) {
        long quiet = 0;
        long longest = 0;
        long work = 0;
        for (int truck = 0; truck < dock.trucks(); truck++) {
            Window window = dock.window(truck);
            if (dock.isInbound(truck)) {
                quiet = Math.max(quiet, Bounds.latestEnd(dock, truck, spareOverrun));
            } else {
                quiet = Math.max(quiet, window.earliestEnd());
                longest = Math.max(longest, window.handling());
                work += window.handling();
            }
        }
        return quiet + 2 * longest + work / Math.max(1, dock.doorsServing(Direction.OUTBOUND).length);
    }

    /** From this period on all the truck's loads come from storage, so with a door to spare it has no cause to wait. */
    private static long feedersGone(Dock dock, int truck, long spareOverrun) {
        return Arrays.stream(dock.transfers(truck))
                .mapToLong(load -> Bounds.latestEnd(dock, load.from(), spareOverrun))
                .reduce(dock.window(truck).earliestStart(), Math::max);
    }

    int latestEnd(int truck) {
        return latestEnd[truck];
    }

    boolean canMeet(Transfer load) {
        return dock.window(load.to()).earliestStart() < latestEnd[load.from()];
    }

    /** The size of a model that has so many variables for each period of each truck, and two for each of its loads. */
    long size(IntUnaryOperator perPeriod) {
        return IntStream.range(0, latestEnd.length)
                .mapToLong(
                        truck -> (long) (latestEnd[truck] - dock.window(truck).earliestStart())
                                * (perPeriod.applyAsInt(truck) + dock.transfers(truck).length + 2))
                .sum();
    }
}
