package crossdock.internal.solver.exact;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Span;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Demand;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Promises;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Supply;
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

    private static final int TWO_WEEKS = 14 * 24 * 60;

    private final ProblemData data;
    private final int[] latestEnd;

    /** By truck, how long its freight lies if it gets no truck. */
    private final int[] lotPeriods;

    private final int transfer;
    private final boolean byCost;

    /** Keeps every plan with no more overrun, and, if {@code byCost}, only those that are also no dearer. */
    Horizon(ProblemData data, Stays start, boolean byCost) {
        this.data = data;
        this.byCost = byCost;
        Score score = Pricing.score(data, start);
        long spareOverrun = score.overrun() - Bounds.overrun(data);
        long spareCost = score.total() - Bounds.cost(data, score.overrun());
        transfer = data.problem().site().transferPeriods();
        lotPeriods = new int[data.trucks()];
        data.freight().lots().forEach(lot -> lotPeriods[lot.from()] = lot.periods());
        long busyUntil = dayEndBackToBack();
        latestEnd = new int[data.trucks()];
        for (int truck = 0; truck < latestEnd.length; truck++) {
            long extra = spareCost + Bounds.waitOrMiss(data, truck, spareOverrun);
            int affordable =
                    byCost ? data.stayCosts().latestEndWithin(truck, data.earliestEnd(truck), extra) : Window.NEVER;
            latestEnd[truck] =
                    (int) Math.min(busyUntil, Math.min(affordable, Bounds.latestEnd(data, truck, spareOverrun)));
        }
        if (!byCost || !data.pricesShortage()) {
            limitOutboundTrucks();
        }
        Arrays.setAll(latestEnd, truck -> Math.max(latestEnd[truck], start.end(truck)));
    }

    /** Once the inbound trucks have gone, the outbound ones have nothing to wait for but doors. */
    private void limitOutboundTrucks() {
        int[] outbound = IntStream.range(0, data.trucks())
                .filter(truck -> !data.isInbound(truck))
                .toArray();
        boolean alike = doorsAreAlike();
        long quiet = quiet();
        long dayEnd = alike ? dayEndSharing(quiet, outbound) : dayEndInTurn(quiet, outbound);
        boolean doorForEachOutbound =
                alike && data.doors() - data.doorsServing(Direction.INBOUND).length >= outbound.length;
        for (int truck : outbound) {
            long alone = doorForEachOutbound
                    ? Math.max(
                            data.window(truck).earliestEnd(),
                            allStored(truck) + data.window(truck).handling())
                    : Window.NEVER;
            latestEnd[truck] = (int) Math.min(latestEnd[truck], Math.min(dayEnd, alone));
        }
    }

    /**
     * Once nothing more comes, opens or closes, a period in which no truck is handled and no load is on its way can be
     * cut out of a plan at no loss. What is left fits into the rest of one opening of the site, and one long opening more.
     */
    private long dayEndBackToBack() {
        Grid grid = data.problem().grid();
        long settled = 0;
        long work = 0;
        for (int truck = 0; truck < data.trucks(); truck++) {
            settled = Math.max(settled, Math.max(data.window(truck).earliestEnd(), afterPromise(truck)));
            work += data.window(truck).handling() + (data.isInbound(truck) ? transfer : 0);
        }
        for (Door door : data.problem().site().doors()) {
            for (Span closed : door.closed()) {
                settled = Math.max(settled, grid.ceil(closed.isEndless() ? closed.from() : closed.until()));
            }
        }
        if (byCost && data.pricesShortage()) {
            return dayEndWithShortages(settled, work);
        }
        long end = Math.min(Window.NEVER, settled + work);
        if (data.problem().site().openingHours().isEmpty() || end == Window.NEVER) {
            return end;
        }
        int periods = (int) work;
        return periods
                + (long) IntStream.range(0, data.doors())
                        .map(door -> data.closures().firstOpen(door, (int) end, periods))
                        .min()
                        .orElseThrow();
    }

    /**
     * The same, but what is left must fit into an opening that has the largest crew throughout. And no period can be cut
     * from the day that a load which is left behind lies on the floor.
     */
    private long dayEndWithShortages(long settledDoors, long handling) {
        Supply crew = data.supply(Resource.CREW);
        Supply floor = data.supply(Resource.FLOOR);
        long settled = Math.max(settledDoors, Math.max(crew.lastIrregularChange(), floor.lastIrregularChange()));
        long work = handling
                + (floor.isPriced()
                        ? IntStream.range(0, data.trucks())
                                .mapToLong(this::longestLying)
                                .sum()
                        : 0);
        long giveUp =
                Math.min(Window.NEVER - work, settled + data.problem().grid().periodsFor(TWO_WEEKS));
        long enough = Math.min(
                crew.most(),
                IntStream.range(0, data.trucks())
                        .mapToLong(data.demand()::workers)
                        .sum());
        long from = settled;
        while (from < giveUp) {
            int first = (int) from;
            int open = IntStream.range(0, data.doors())
                    .map(door -> data.closures().firstOpen(door, first, (int) work))
                    .min()
                    .orElseThrow();
            int staffedUntil = open;
            while (open < giveUp
                    && staffedUntil < open + work
                    && (!crew.isPriced() || crew.free(staffedUntil) >= enough)) {
                staffedUntil = crew.nextChange(staffedUntil);
            }
            if (staffedUntil >= open + work) {
                return open + work;
            }
            from = open < giveUp ? crew.nextChange(staffedUntil) : giveUp;
        }
        return Window.NEVER;
    }

    private long longestLying(int truck) {
        boolean mayMiss = data.mayMissLoads() && data.isInbound(truck) && data.transfers(truck).length > 0;
        return IntStream.concat(
                        data.demand().stranded(truck).stream().mapToInt(Demand.Lying::periods),
                        IntStream.of(lotPeriods[truck]))
                .reduce(mayMiss ? data.linkCosts().periodsLeftBehind() : 0, Math::max);
    }

    private int afterPromise(int truck) {
        int promised = data.promises().start(truck);
        return promised == Promises.NONE ? 0 : promised + 1;
    }

    /** Whether nothing but its mode ever makes one free door better than another for a truck without partners. */
    private boolean doorsAreAlike() {
        return !data.closures().exist()
                && !data.freight().exists()
                && !data.trailers().exist()
                && data.storedTravel().most() == 0
                && !data.promises().exist()
                && IntStream.range(0, data.trucks())
                        .allMatch(truck ->
                                data.hasUsualDoors(truck) && !data.window(truck).hasFixedStart());
    }

    /** From this period on, every truck has arrived, every load is in storage, and no promise can still be kept. */
    private long quiet() {
        long quiet = 0;
        for (int truck = 0; truck < data.trucks(); truck++) {
            long done = data.isInbound(truck)
                    ? (long) latestEnd[truck] + transfer
                    : data.window(truck).earliestEnd();
            quiet = Math.max(quiet, Math.max(afterPromise(truck), done));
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
    private long allStored(int truck) {
        return Arrays.stream(data.transfers(truck))
                .mapToLong(load -> (long) latestEnd[load.from()] + transfer)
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
