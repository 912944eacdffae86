package crossdock.internal.solver.search.strict;

import crossdock.internal.model.planning.Timetable;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Tariff;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.BitSet;

/** Finds the cheapest stay for one lifted truck among the free gaps of the doors it is shown. */
final class BestGap {
    private final Draft draft;
    private final Dock dock;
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

    BestGap(Draft draft) {
        this.draft = draft;
        dock = draft.dock();
        timetable = draft.timetable();
        stays = timetable.stays();
    }

    void begin(int lifted) {
        truck = lifted;
        partnerLimit = dock.isInbound(truck)
                ? timetable.latestStart(truck)
                : timetable.earliestEnd(truck, dock.window(truck).earliestStart());
        bestPrice = Double.POSITIVE_INFINITY;
        shown.clear();
    }

    void consider(int door) {
        if (shown.get(door) || leastPrice(door) >= bestPrice) {
            return;
        }
        shown.set(door);
        Window window = dock.window(truck);
        int from = window.earliestStart();
        int position = timetable.firstEndingAfter(door, from);
        do {
            int next = timetable.startAt(door, position);
            int until = Math.min(next, dock.access().openUntil(truck, door, from));
            int end = Math.max(from + window.handling(), dock.isInbound(truck) ? window.earliestEnd() : partnerLimit);
            if (end <= until) {
                considerGap(door, from, end, until);
            }
            if ((next == Window.NEVER && end <= until) || window.hasFixedStart()) {
                return;
            }
            from = dock.closures()
                    .firstOpen(
                            door,
                            until < next ? until : stays.end(timetable.truckAt(door, position)),
                            window.handling());
            position = timetable.firstEndingAfter(door, from);
        } while (from < Window.NEVER && draft.lateness(truck, from + window.handling()) < bestPrice);
    }

    /** With each load going its cheaper way. Most doors can be ruled out by that, without a look at their gaps. */
    private double leastPrice(int door) {
        Tariff tariff = dock.tariff();
        boolean inbound = dock.isInbound(truck);
        double price = draft.lateness(truck, inbound ? dock.window(truck).earliestEnd() : partnerLimit);
        for (Transfer load : dock.transfers(truck)) {
            int other = stays.door(inbound ? load.to() : load.from());
            if (other != Stays.NO_DOOR) {
                long travel = inbound ? tariff.travel(door, other) : tariff.travel(other, door);
                price += load.units() * Math.min(travel, tariff.storage());
            }
        }
        return price;
    }

    /** The price changes only where a stay begins or ceases to meet a partner, so only those stays are tried. */
    private void considerGap(int door, int from, int earliestEnd, int until) {
        offer(door, from, earliestEnd);
        if (dock.mayMissLoads() || door == dock.promises().door(truck)) {
            considerRunningDock(door, from, earliestEnd, until);
        }
        for (Transfer load : dock.transfers(truck)) {
            int partner = load.partnerOf(truck);
            if (!stays.isPlaced(partner)) {
                continue;
            }
            if (dock.isInbound(truck)) {
                int end = stays.start(partner) + 1;
                if (end > earliestEnd
                        && end <= Math.min(until, dock.window(truck).deadline())) {
                    offer(door, from, end);
                }
            } else if (dock.tariff().travel(stays.door(partner), door)
                    > dock.tariff().storage()) {
                int start = stays.end(partner);
                int end = Math.max(earliestEnd, start + dock.window(truck).handling());
                if (start > from && end <= until && !dock.window(truck).hasFixedStart()) {
                    offer(door, start, end);
                }
            }
        }
    }

    /** The promised start, and a wait for loads that could be missed. */
    private void considerRunningDock(int door, int from, int earliestEnd, int until) {
        Window window = dock.window(truck);
        offer(door, from, timetable.cheapestEnd(truck, from, until));
        int promised = dock.promises().start(truck);
        if (door == dock.promises().door(truck) && promised > from && !window.hasFixedStart()) {
            int end = Math.max(earliestEnd, timetable.cheapestEnd(truck, promised, until));
            if (end <= until) {
                offer(door, promised, end);
            }
        }
    }

    private void offer(int door, int start, int end) {
        double price = draft.lateness(truck, end)
                + dock.promises().price(truck, door, start)
                + (dock.isInbound(truck) ? inboundPrice(door, start, end) : outboundPrice(door, start, end));
        if (price < bestPrice) {
            bestPrice = price;
            bestDoor = door;
            bestStart = start;
            bestEnd = end;
        }
    }

    private double inboundPrice(int door, int start, int end) {
        Tariff tariff = dock.tariff();
        int unloaded = start + dock.window(truck).handling();
        double price = 0;
        for (Transfer load : dock.transfers(truck)) {
            int to = load.to();
            if (stays.isPlaced(to) && !load.binding() && unloaded > stays.end(to)) {
                price += load.units() * (tariff.storage() + tariff.missed());
            } else if (stays.isPlaced(to)) {
                price +=
                        load.units() * (stays.start(to) < end ? tariff.travel(door, stays.door(to)) : tariff.storage());
                if (unloaded > stays.end(to)) {
                    price += draft.lateness(to, unloaded) - draft.lateness(to, stays.end(to));
                }
            }
        }
        return price;
    }

    private long outboundPrice(int door, int start, int end) {
        Tariff tariff = dock.tariff();
        long price = 0;
        for (Transfer load : dock.transfers(truck)) {
            int from = load.from();
            if (stays.isPlaced(from) && !load.binding() && load.unloaded(stays) > end) {
                price += load.units() * (tariff.storage() + tariff.missed());
            } else if (stays.isPlaced(from)) {
                price += load.units()
                        * (start < stays.end(from) ? tariff.travel(stays.door(from), door) : tariff.storage());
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
        Window window = dock.window(truck);
        if (window.hasFixedStart()
                || dock.mayMissLoads()
                || bestStart == dock.promises().start(truck)) {
            return bestStart;
        }
        int latest = bestEnd - window.handling();
        if (dock.isInbound(truck)) {
            return Math.max(bestStart, Math.min(latest, partnerLimit));
        }
        for (Transfer load : dock.transfers(truck)) {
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
