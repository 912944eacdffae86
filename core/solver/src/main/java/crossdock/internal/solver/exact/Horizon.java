package crossdock.internal.solver.exact;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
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

    private final ProblemData data;
    private final int[] latestEnd;

    /** Keeps every plan with no more overrun, and, if {@code byCost}, only those that are also no dearer. */
    Horizon(ProblemData data, Stays start, boolean byCost) {
        this.data = data;
        Score score = Pricing.score(data, start);
        long spareOverrun = score.overrun() - Bounds.overrun(data);
        long spareCost = score.total() - Bounds.cost(data, score.overrun());
        int[] outbound = IntStream.range(0, data.trucks())
                .filter(truck -> !data.isInbound(truck))
                .toArray();
        boolean alike = doorsAreAlike();
        long quiet = quiet(spareOverrun);
        long dayEnd = alike ? dayEndSharing(quiet, outbound) : dayEndInTurn(quiet, outbound);
        boolean doorForEachOutbound =
                alike && data.doors() - data.doorsServing(Direction.INBOUND).length >= outbound.length;
        latestEnd = new int[data.trucks()];
        for (int truck = 0; truck < latestEnd.length; truck++) {
            long latest = Math.min(dayEnd, Bounds.latestEnd(data, truck, spareOverrun));
            long delayPrice = data.prices().delay(truck);
            if (byCost && delayPrice > 0) {
                latest = Math.min(
                        latest, Math.max(data.window(truck).due(), data.earliestEnd(truck)) + spareCost / delayPrice);
            }
            if (doorForEachOutbound && !data.isInbound(truck)) {
                latest = Math.min(
                        latest,
                        feedersGone(truck, spareOverrun) + data.window(truck).handling());
            }
            latestEnd[truck] = (int) Math.max(latest, start.end(truck));
        }
    }

    /** Whether nothing but its mode ever makes one free door better than another for a truck without partners. */
    private boolean doorsAreAlike() {
        return !data.closures().exist()
                && !data.promises().exist()
                && IntStream.range(0, data.trucks())
                        .allMatch(truck ->
                                data.hasUsualDoors(truck) && !data.window(truck).hasFixedStart());
    }

    /** From this period on, every truck has arrived, every inbound one has gone, and no promise can still be kept. */
    private long quiet(long spareOverrun) {
        long quiet = 0;
        for (int truck = 0; truck < data.trucks(); truck++) {
            int promised = data.promises().start(truck);
            quiet = Math.max(quiet, promised == Promises.NONE ? 0 : promised + 1);
            quiet = Math.max(
                    quiet,
                    data.isInbound(truck)
                            ? Bounds.latestEnd(data, truck, spareOverrun)
                            : data.window(truck).earliestEnd());
        }
        return quiet;
    }

    /** Once it is quiet, an outbound truck loses nothing by taking the first door that is free. */
    private long dayEndSharing(long quiet, int[] outbound) {
        IntSummaryStatistics handling = Arrays.stream(outbound)
                .map(truck -> data.window(truck).handling())
                .summaryStatistics();
        return quiet
                + 2L * Math.max(0, handling.getMax())
                + handling.getSum() / Math.max(1, data.doorsServing(Direction.OUTBOUND).length);
    }

    /** Once it is quiet, an outbound truck loses nothing by docking at its own door as soon as that is open and free. */
    private long dayEndInTurn(long quiet, int[] outbound) {
        if (outbound.length > MOST_IN_TURN) {
            return Window.NEVER;
        }
        int[] handlings = Arrays.stream(outbound)
                .map(truck -> data.window(truck).handling())
                .distinct()
                .toArray();
        int[] doors = data.doorsServing(Direction.OUTBOUND);
        long end = Math.min(Window.NEVER, quiet + Arrays.stream(handlings).max().orElse(0));
        for (int turn = 0; turn < outbound.length && end < Window.NEVER; turn++) {
            int from = (int) end;
            for (int door : doors) {
                for (int handling : handlings) {
                    int start = data.closures().firstOpen(door, from, handling);
                    // A stay that no longer fits from here on ended before its door shut for good, or fits nowhere.
                    int latest = start < Window.NEVER
                            ? start + handling
                            : data.closures().shutForGood(door);
                    end = latest < Window.NEVER ? Math.max(end, latest) : end;
                }
            }
        }
        return end;
    }

    /** From this period on all the truck's loads come from storage, so with a door to spare it has no cause to wait. */
    private long feedersGone(int truck, long spareOverrun) {
        return Arrays.stream(data.transfers(truck))
                .mapToLong(load -> Bounds.latestEnd(data, load.from(), spareOverrun))
                .reduce(data.window(truck).earliestStart(), Math::max);
    }

    int latestEnd(int truck) {
        return latestEnd[truck];
    }

    boolean canMeet(Transfer load) {
        return data.window(load.to()).earliestStart() < latestEnd[load.from()];
    }

    /** The size of a model that has so many variables for each period of each truck, and two for each of its loads. */
    long size(IntUnaryOperator perPeriod) {
        return IntStream.range(0, latestEnd.length)
                .mapToLong(
                        truck -> (long) (latestEnd[truck] - data.window(truck).earliestStart())
                                * (perPeriod.applyAsInt(truck) + data.transfers(truck).length + 2))
                .sum();
    }
}
