package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;

/**
 * A plan that keeps every rule but one: a door may hold several trucks. A change is staged truck by truck, and is
 * priced without touching the bookings, so that a rejected one, as most are, costs little.
 */
final class RelaxedSolution {
    final SearchData trucks;
    final DoorGeometry geometry;
    final DoorOccupancy occupancy;
    final int[] door;
    final int[] start;
    final int[] end;
    final Misses misses;

    private final Extras extras;
    private final boolean plain;

    /** The staged trucks, and by the same index their stays before the change. */
    private final int[] staged;

    private final Stays before;
    private int stagedCount;
    private long costChange;

    private long cost;

    /** The staged change puts a truck at a door that is closed, or is not for it. */
    private boolean forbidden;

    private int firstOwned;
    private int ownedUntil;

    RelaxedSolution(SearchData trucks, DoorGeometry geometry, Stays stays, long cost) {
        this.cost = cost;
        this.trucks = trucks;
        this.geometry = geometry;
        extras = trucks.extras;
        plain = !extras.restrictsDoors && !extras.hasPromises && !extras.mayMiss;
        misses = new Misses(this, trucks);
        occupancy = new DoorOccupancy(trucks.data.doors(), (int) trucks.periods());
        door = new int[trucks.size];
        start = new int[trucks.size];
        end = new int[trucks.size];
        staged = new int[trucks.size];
        before = new Stays(trucks.size);
        for (int truck = 0; truck < trucks.size; truck++) {
            set(truck, stays.door(truck), stays.start(truck), stays.end(truck));
            occupancy.book(truck, door[truck], start[truck], end[truck]);
        }
    }

    /** Limits the moves to a range of trucks, while other threads move the rest. */
    void own(int first, int until) {
        firstOwned = first;
        ownedUntil = until;
    }

    boolean owns(int truck) {
        return truck >= firstOwned && truck < ownedUntil;
    }

    boolean sharesDoor(int truck) {
        return occupancy.isShared(door[truck], start[truck], end[truck]);
    }

    long cost() {
        return cost;
    }

    /** Stages another door at the same times. A change stages each truck once at most. */
    void stageDoor(int truck, int newDoor) {
        remember(truck);
        if (!plain && stageExtras(truck, newDoor, start[truck], end[truck])) {
            door[truck] = newDoor;
            return;
        }
        boolean inbound = trucks.inbound[truck];
        long[] was = geometry.travel(inbound, door[truck]);
        long[] will = geometry.travel(inbound, newDoor);
        int[] partnerEdges = inbound ? start : end;
        int edge = edge(truck);
        int flip = inbound ? -1 : 0;
        long change = 0;
        for (int load = trucks.firstLoad[truck]; load < trucks.firstLoad[truck + 1]; load++) {
            int partner = trucks.partner[load];
            change += (trucks.units[load] & directMask(edge, partnerEdges[partner], flip))
                    * (will[door[partner]] - was[door[partner]]);
        }
        costChange += change;
        door[truck] = newDoor;
    }

    /** Stages any stay, and returns the change in rents and fines. */
    float stage(int truck, int newDoor, int newStart, int newEnd) {
        remember(truck);
        float rent = rentChange(truck, newDoor, newStart, newEnd);
        costChange += trucks.delayPrice(truck, newEnd) - trucks.delayPrice(truck, end[truck]);
        boolean loadsPriced = !plain && stageExtras(truck, newDoor, newStart, newEnd);
        int newEdge = trucks.inbound[truck] ? newEnd - 1 : newStart;
        if (!loadsPriced && (newDoor != door[truck] || newEdge != edge(truck))) {
            costChange += loadChange(truck, newDoor, newEdge);
        }
        set(truck, newDoor, newStart, newEnd);
        return rent;
    }

    /** Applies the rules of a running dock to a stay that is being staged. True if that has priced its loads too. */
    private boolean stageExtras(int truck, int newDoor, int newStart, int newEnd) {
        forbidden |= extras.restrictsDoors && !extras.allows(truck, newDoor, newStart, newEnd);
        if (extras.promisedDoor[truck] != Stays.NO_DOOR) {
            costChange +=
                    extras.changePrice(truck, newDoor, newStart) - extras.changePrice(truck, door[truck], start[truck]);
        }
        if (extras.mayMiss) {
            costChange += misses.price(truck, newDoor, newStart, newEnd)
                    - misses.price(truck, door[truck], start[truck], end[truck]);
        }
        return extras.mayMiss;
    }

    /** What the truck's loads would cost more at another door and {@link #edge}. */
    private long loadChange(int truck, int newDoor, int newEdge) {
        boolean inbound = trucks.inbound[truck];
        int edge = edge(truck);
        long[] was = geometry.travel(inbound, door[truck]);
        long[] will = geometry.travel(inbound, newDoor);
        int[] partnerEdges = inbound ? start : end;
        int flip = inbound ? -1 : 0;
        long change = 0;
        for (int load = trucks.firstLoad[truck]; load < trucks.firstLoad[truck + 1]; load++) {
            int partner = trucks.partner[load];
            change += trucks.units[load]
                    * (((will[door[partner]] - trucks.storage) & directMask(newEdge, partnerEdges[partner], flip))
                            - ((was[door[partner]] - trucks.storage) & directMask(edge, partnerEdges[partner], flip)));
        }
        return change;
    }

    /** The period that decides which partners a truck meets: an inbound truck's last, or an outbound one's first. */
    private int edge(int truck) {
        return trucks.inbound[truck] ? end[truck] - 1 : start[truck];
    }

    /**
     * All ones if a load goes direct, else zero; a branch here would be mispredicted half the time. An outbound truck
     * passes its edge and the feeder's end. An inbound one passes its edge, the taker's start, and a flip of -1.
     */
    private static int directMask(int edge, int partnerEdge, int flip) {
        return ((edge - partnerEdge) >> (Integer.SIZE - 1)) ^ flip;
    }

    private float rentChange(int truck, int newDoor, int newStart, int newEnd) {
        int own = door[truck];
        int from = start[truck];
        int until = end[truck];
        if (newDoor != own || newStart >= until || newEnd <= from) {
            return occupancy.priceToJoin(newDoor, newStart, newEnd) - occupancy.priceToStay(own, from, until);
        }
        return (newStart < from
                        ? occupancy.priceToJoin(own, newStart, from)
                        : -occupancy.priceToStay(own, from, newStart))
                + (newEnd > until
                        ? occupancy.priceToJoin(own, until, newEnd)
                        : -occupancy.priceToStay(own, newEnd, until));
    }

    /** Keeps the staged change if its cost and the given change in rents are within the tolerance; else drops it. */
    void decide(float rentChange, float tolerance) {
        if (forbidden || (float) costChange + rentChange > tolerance) {
            drop();
        } else {
            keep();
        }
    }

    void keep() {
        for (int index = 0; index < stagedCount; index++) {
            int truck = staged[index];
            occupancy.release(truck, before.door(index), before.start(index), before.end(index));
            occupancy.book(truck, door[truck], start[truck], end[truck]);
        }
        cost += costChange;
        stagedCount = 0;
        costChange = 0;
        forbidden = false;
    }

    void drop() {
        while (stagedCount > 0) {
            stagedCount--;
            set(staged[stagedCount], before.door(stagedCount), before.start(stagedCount), before.end(stagedCount));
        }
        costChange = 0;
        forbidden = false;
    }

    /** The end of an outbound truck with this start: it never gains by leaving later than it must. */
    int outboundEnd(int truck, int from) {
        int until = Math.max(trucks.earliestEnd[truck], from + trucks.handling[truck]);
        for (int load = trucks.firstLoad[truck]; load < trucks.firstLoad[truck + 1]; load++) {
            int feeder = trucks.partner[load];
            until = Math.max(until, start[feeder] + trucks.handling[feeder]);
        }
        return until;
    }

    /** The end of an inbound truck with this start that waits for just those partners which dock before the limit. */
    int inboundEnd(int truck, int from, int limit) {
        int until = Math.max(trucks.earliestEnd[truck], from + trucks.handling[truck]);
        for (int load = trucks.firstLoad[truck]; load < trucks.firstLoad[truck + 1]; load++) {
            int docks = start[trucks.partner[load]];
            until = Math.max(until, (docks + 1) & directMask(docks, limit, 0));
        }
        return until;
    }

    private void remember(int truck) {
        before.set(stagedCount, door[truck], start[truck], end[truck]);
        staged[stagedCount++] = truck;
    }

    private void set(int truck, int newDoor, int newStart, int newEnd) {
        door[truck] = newDoor;
        start[truck] = newStart;
        end[truck] = newEnd;
    }
}
