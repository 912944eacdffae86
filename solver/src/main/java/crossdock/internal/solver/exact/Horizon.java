package crossdock.internal.solver.exact;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Promises;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** For each truck, a latest end that cuts off no plan which could beat the starting one. */
final class Horizon {
    /** With more outbound trucks, no model is built whose horizon only {@link #dayEndInTurn} limits. */
    private static final int MOST_IN_TURN = 300;

    private final Dock dock;
    private final int[] latestEnd;

    /** Keeps every plan with no more overrun, and, if {@code byCost}, only those that are also no dearer. */
    Horizon(Dock dock, Stays start, boolean byCost) {
        this.dock = dock;
        Score score = Pricing.score(dock, start);
        long spareOverrun = score.overrun() - Bounds.overrun(dock);
        long spareCost = score.total() - Bounds.cost(dock, score.overrun());
        int[] outbound = IntStream.range(0, dock.trucks())
                .filter(truck -> !dock.isInbound(truck))
                .toArray();
        boolean alike = doorsAreAlike();
        long quiet = quiet(spareOverrun);
        long dayEnd = alike ? dayEndSharing(quiet, outbound) : dayEndInTurn(quiet, outbound);
        boolean doorForEachOutbound =
                alike && dock.doors() - dock.doorsServing(Direction.INBOUND).length >= outbound.length;
        latestEnd = new int[dock.trucks()];
        for (int truck = 0; truck < latestEnd.length; truck++) {
            long latest = Math.min(dayEnd, Bounds.latestEnd(dock, truck, spareOverrun));
            long delayPrice = dock.tariff().delay(truck);
            if (byCost && delayPrice > 0) {
                latest = Math.min(
                        latest, Math.max(dock.window(truck).due(), dock.earliestEnd(truck)) + spareCost / delayPrice);
            }
            if (doorForEachOutbound && !dock.isInbound(truck)) {
                latest = Math.min(
                        latest,
                        feedersGone(truck, spareOverrun) + dock.window(truck).handling());
            }
            latestEnd[truck] = (int) Math.max(latest, start.end(truck));
        }
    }

    /** Whether nothing but its mode ever makes one free door better than another for a truck without partners. */
    private boolean doorsAreAlike() {
        return !dock.closures().exist()
                && !dock.promises().exist()
                && IntStream.range(0, dock.trucks())
                        .allMatch(truck ->
                                dock.hasUsualDoors(truck) && !dock.window(truck).hasFixedStart());
    }

    /** From this period on, every truck has arrived, every inbound one has gone, and no promise can still be kept. */
    private long quiet(long spareOverrun) {
        long quiet = 0;
        for (int truck = 0; truck < dock.trucks(); truck++) {
            int promised = dock.promises().start(truck);
            quiet = Math.max(quiet, promised == Promises.NONE ? 0 : promised + 1);
            quiet = Math.max(
                    quiet,
                    dock.isInbound(truck)
                            ? Bounds.latestEnd(dock, truck, spareOverrun)
                            : dock.window(truck).earliestEnd());
        }
        return quiet;
    }

    /** Once it is quiet, an outbound truck loses nothing by taking the first door that is free. */
    private long dayEndSharing(long quiet, int[] outbound) {
        IntSummaryStatistics handling = Arrays.stream(outbound)
                .map(truck -> dock.window(truck).handling())
                .summaryStatistics();
        return quiet
                + 2L * Math.max(0, handling.getMax())
                + handling.getSum() / Math.max(1, dock.doorsServing(Direction.OUTBOUND).length);
    }

    /** Once it is quiet, an outbound truck loses nothing by docking at its own door as soon as that is open and free. */
    private long dayEndInTurn(long quiet, int[] outbound) {
        if (outbound.length > MOST_IN_TURN) {
            return Window.NEVER;
        }
        int[] handlings = Arrays.stream(outbound)
                .map(truck -> dock.window(truck).handling())
                .distinct()
                .toArray();
        int[] doors = dock.doorsServing(Direction.OUTBOUND);
        long end = Math.min(Window.NEVER, quiet + Arrays.stream(handlings).max().orElse(0));
        for (int turn = 0; turn < outbound.length && end < Window.NEVER; turn++) {
            int from = (int) end;
            for (int door : doors) {
                for (int handling : handlings) {
                    int start = dock.closures().firstOpen(door, from, handling);
                    // A stay that no longer fits from here on ended before its door shut for good, or fits nowhere.
                    int latest = start < Window.NEVER
                            ? start + handling
                            : dock.closures().shutForGood(door);
                    end = latest < Window.NEVER ? Math.max(end, latest) : end;
                }
            }
        }
        return end;
    }

    /** From this period on all the truck's loads come from storage, so with a door to spare it has no cause to wait. */
    private long feedersGone(int truck, long spareOverrun) {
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
