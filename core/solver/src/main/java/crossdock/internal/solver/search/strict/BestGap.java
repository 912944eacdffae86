package crossdock.internal.solver.search.strict;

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
        shown.clear();
    }

    void consider(int door) {
        if (shown.get(door) || leastPrice(door) >= bestPrice) {
            return;
        }
        shown.set(door);
        Window window = data.window(truck);
        int from = window.earliestStart();
        int position = timetable.firstEndingAfter(door, from);
        do {
            int next = timetable.startAt(door, position);
            int until = Math.min(next, data.access().openUntil(truck, door, from));
            int end = Math.max(from + window.handling(), data.isInbound(truck) ? window.earliestEnd() : partnerLimit);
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
                price += load.units() * Math.min(travel, prices.storage());
            }
        }
        return price;
    }

    /** The price changes only where a stay begins or ceases to meet a partner, so only those stays are tried. */
    private void considerGap(int door, int from, int earliestEnd, int until) {
        offer(door, from, earliestEnd);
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
            } else if (data.prices().travel(stays.door(partner), door)
                    > data.prices().storage()) {
                int start = stays.end(partner);
                int end = Math.max(earliestEnd, start + data.window(truck).handling());
                if (start > from && end <= until && !data.window(truck).hasFixedStart()) {
                    offer(door, start, end);
                }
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
        double price = solution.lateness(truck, end)
                + data.promises().price(truck, door, start)
                + (data.isInbound(truck) ? inboundPrice(door, start, end) : outboundPrice(door, start, end));
        if (price < bestPrice) {
            bestPrice = price;
            bestDoor = door;
            bestStart = start;
            bestEnd = end;
        }
    }

    private double inboundPrice(int door, int start, int end) {
        ScaledPrices prices = data.prices();
        int unloaded = start + data.window(truck).handling();
        double price = 0;
        for (Transfer load : data.transfers(truck)) {
            int to = load.to();
            if (stays.isPlaced(to) && !load.binding() && unloaded > stays.end(to)) {
                price += load.units() * (prices.storage() + prices.missed());
            } else if (stays.isPlaced(to)) {
                price +=
                        load.units() * (stays.start(to) < end ? prices.travel(door, stays.door(to)) : prices.storage());
                if (unloaded > stays.end(to)) {
                    price += solution.lateness(to, unloaded) - solution.lateness(to, stays.end(to));
                }
            }
        }
        return price;
    }

    private long outboundPrice(int door, int start, int end) {
        ScaledPrices prices = data.prices();
        long price = 0;
        for (Transfer load : data.transfers(truck)) {
            int from = load.from();
            if (stays.isPlaced(from) && !load.binding() && load.unloaded(stays) > end) {
                price += load.units() * (prices.storage() + prices.missed());
            } else if (stays.isPlaced(from)) {
                price += load.units()
                        * (start < stays.end(from) ? prices.travel(stays.door(from), door) : prices.storage());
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
        Window window = data.window(truck);
        if (window.hasFixedStart()
                || data.mayMissLoads()
                || bestStart == data.promises().start(truck)) {
            return bestStart;
        }
        int latest = bestEnd - window.handling();
        if (data.isInbound(truck)) {
            return Math.max(bestStart, Math.min(latest, partnerLimit));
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
