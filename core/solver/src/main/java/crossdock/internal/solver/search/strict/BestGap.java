package crossdock.internal.solver.search.strict;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ScaledPrices;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.Timetable;
import java.util.BitSet;

/** Finds the cheapest stay for one lifted truck among the free gaps of the doors it is shown. */
final class BestGap {
    private final FeasibleSolution solution;
    private final ProblemData data;
    private final Timetable timetable;
    private final Stays stays;
    private final BitSet shown = new BitSet();
    private int truck;
    /** For an inbound truck the latest start that keeps no one waiting; for an outbound one, its earliest end. */
    private int partnerLimit;

    private double bestPrice;
    private int bestDoor;
    private int bestStart;
    private int bestEnd;
    private boolean keepsTimes;

    BestGap(FeasibleSolution solution) {
        this.solution = solution;
        data = solution.data();
        timetable = solution.timetable();
        stays = timetable.stays();
    }

    void begin(int lifted) {
        truck = lifted;
        partnerLimit = data.isInbound(truck)
                ? timetable.latestStart(truck)
                : timetable.earliestEnd(truck, data.window(truck).earliestStart());
        bestPrice = Double.POSITIVE_INFINITY;
        keepsTimes = false;
        shown.clear();
    }

    void consider(int door) {
        if (shown.get(door) || leastPrice(door) >= bestPrice) {
            return;
        }
        shown.set(door);
        Window window = data.window(truck);
        int from = Math.max(window.earliestStart(), data.trailers().earliestStart(truck, stays));
        if (from > window.earliestStart() && window.hasFixedStart()) {
            return;
        }
        int position = timetable.firstEndingAfter(door, from);
        do {
            int next = timetable.startAt(door, position);
            int until = Math.min(next, data.access().openUntil(truck, door, from));
            int end = Math.max(window.leastEnd(from), data.isInbound(truck) ? 0 : partnerLimit);
            if (end <= until) {
                considerGap(door, from, end, until);
            }
            if ((next == Window.NEVER && end <= until) || window.hasFixedStart()) {
                return;
            }
            from = data.closures()
                    .firstOpen(
                            door,
                            until < next ? until : stays.end(timetable.truckAt(door, position)),
                            window.handling());
            position = timetable.firstEndingAfter(door, from);
        } while (from < Window.NEVER && solution.lateness(truck, from + window.handling()) < bestPrice);
    }

    /** With each load going its cheaper way. Most doors can be ruled out by that, without a look at their gaps. */
    private double leastPrice(int door) {
        ScaledPrices prices = data.prices();
        boolean inbound = data.isInbound(truck);
        double price = solution.lateness(truck, inbound ? data.window(truck).earliestEnd() : partnerLimit);
        for (Transfer load : data.transfers(truck)) {
            int other = stays.door(inbound ? load.to() : load.from());
            if (other != Stays.NO_DOOR) {
                long travel = inbound ? prices.travel(door, other) : prices.travel(other, door);
                price += data.linkCosts().least(load, travel);
            }
        }
        return price;
    }

    /** The price changes only where a stay begins or ceases to meet a partner, so only those stays are tried. */
    private void considerGap(int door, int from, int earliestEnd, int until) {
        offer(door, from, earliestEnd);
        if (data.pricesShortage()) {
            considerOwnTimes(door, from, earliestEnd, until);
        }
        if (data.mayMissLoads() || door == data.promises().door(truck)) {
            considerRunningDock(door, from, earliestEnd, until);
        }
        for (Transfer load : data.transfers(truck)) {
            int partner = load.partnerOf(truck);
            if (!stays.isPlaced(partner)) {
                continue;
            }
            if (data.isInbound(truck)) {
                int end = stays.start(partner) + 1;
                if (end > earliestEnd
                        && end <= Math.min(until, data.window(truck).deadline())) {
                    offer(door, from, end);
                }
            } else if (data.linkCosts().isStorageCheaper(stays.door(partner), door)) {
                int start = stays.end(partner);
                int end = Math.max(earliestEnd, start + data.window(truck).handling());
                if (start > from && end <= until && !data.window(truck).hasFixedStart()) {
                    offer(door, start, end);
                }
            }
        }
    }

    /** The crew and the floor are not priced here, so the times that the truck had come before any others. */
    private void considerOwnTimes(int door, int from, int earliestEnd, int until) {
        int start = solution.accepted().start(truck);
        int end = solution.accepted().end(truck);
        if (start >= from && end >= earliestEnd && end <= until && timetable.isInTurn(truck, start, end)) {
            double price = price(door, start, end);
            if (!keepsTimes || price < bestPrice) {
                take(door, start, end, price);
                keepsTimes = true;
            }
        }
    }

    /** The promised start, and a wait for loads that could be missed. */
    private void considerRunningDock(int door, int from, int earliestEnd, int until) {
        Window window = data.window(truck);
        offer(door, from, timetable.cheapestEnd(truck, from, until));
        int promised = data.promises().start(truck);
        if (door == data.promises().door(truck) && promised > from && !window.hasFixedStart()) {
            int end = Math.max(earliestEnd, timetable.cheapestEnd(truck, promised, until));
            if (end <= until) {
                offer(door, promised, end);
            }
        }
    }

    private void offer(int door, int start, int end) {
        double price = price(door, start, end);
        if (price < bestPrice && !keepsTimes && timetable.isInTurn(truck, start, end)) {
            take(door, start, end, price);
        }
    }

    private void take(int door, int start, int end, double price) {
        bestPrice = price;
        bestDoor = door;
        bestStart = start;
        bestEnd = end;
    }

    /** The truck's share of the cost and its overrun, and the time of the outbound trucks that must wait for it. */
    private double price(int door, int start, int end) {
        double price = Pricing.share(data, stays, truck, door, start, end) + solution.overrunPrice(truck, end);
        if (data.isInbound(truck) && start > partnerLimit && !data.mayMissLoads()) {
            for (Transfer load : data.transfers(truck)) {
                int to = load.to();
                int ready = start + load.readyAfter();
                if (stays.isPlaced(to) && ready > stays.end(to)) {
                    price += solution.lateness(to, ready) - solution.lateness(to, stays.end(to));
                }
            }
        }
        return price;
    }

    boolean found() {
        return bestPrice < Double.POSITIVE_INFINITY;
    }

    int door() {
        return bestDoor;
    }

    /** As late as the same price allows, which leaves the rest of the gap to others. */
    int start() {
        int later = latestStart();
        return !keepsTimes && later > bestStart && price(bestDoor, later, bestEnd) <= bestPrice ? later : bestStart;
    }

    /** The latest start that keeps the best stay's end, and its loads' ways. */
    private int latestStart() {
        Window window = data.window(truck);
        int latest = window.hasFixedStart() ? bestStart : bestEnd - window.handling();
        if (data.isInbound(truck)) {
            return Math.min(latest, partnerLimit);
        }
        for (Transfer load : data.transfers(truck)) {
            if (stays.end(load.from()) > bestStart) {
                latest = Math.min(latest, stays.end(load.from()) - 1);
            }
        }
        return latest;
    }

    int end() {
        return bestEnd;
    }
}
