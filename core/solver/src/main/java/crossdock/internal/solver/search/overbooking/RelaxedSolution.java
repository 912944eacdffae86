package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.LinkCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.solver.search.DoorGeometry;
import org.jspecify.annotations.Nullable;

/**
 * A plan that keeps every rule but one: a door may hold several trucks. A change is staged truck by truck, and is
 * priced without touching the bookings, so that a rejected one, as most are, costs little.
 */
final class RelaxedSolution {
    final SearchData trucks;
    final DoorGeometry geometry;
    final DoorOccupancy occupancy;
    final Loads loads;
    final int[] door;
    final int[] start;
    final int[] end;
    /** For an inbound truck, the first end with which an outbound one takes its loads. */
    final int[] ready;

    private final LinkCosts links;
    private final Drives drives;

    /** Null where neither has a price. */
    private final @Nullable CrewAndFloor shared;

    /** Null where no truck is expected to be late. */
    private final @Nullable DoorGaps gaps;

    /** The staged trucks, and by the same index their stays before the change. */
    private final int[] staged;

    private final Stays before;
    private int stagedCount;
    private long costChange;

    private long cost;

    /** The staged change puts a truck at a door that is closed, or is not for it. */
    private boolean forbidden;

    /** The staged change gives a truck other times, or other freight. */
    private boolean retimed;

    private int firstOwned;
    private int ownedUntil;

    RelaxedSolution(SearchData trucks, DoorGeometry geometry, Stays stays, long cost) {
        this.cost = cost;
        this.trucks = trucks;
        this.geometry = geometry;
        links = trucks.data.linkCosts();
        loads = new Loads(trucks);
        occupancy = new DoorOccupancy(trucks.data.doors(), (int) trucks.periods());
        door = new int[trucks.size];
        start = new int[trucks.size];
        end = new int[trucks.size];
        ready = new int[trucks.size];
        staged = new int[trucks.size];
        before = new Stays(trucks.size);
        for (int truck = 0; truck < trucks.size; truck++) {
            set(truck, stays.door(truck), stays.start(truck), stays.end(truck));
            occupancy.book(truck, door[truck], start[truck], end[truck]);
        }
        drives = new Drives(this);
        shared = trucks.data.pricesShortage() ? new CrewAndFloor(this) : null;
        gaps = trucks.data.risks().arePriced() ? new DoorGaps(this) : null;
    }

    /** In the dock's numbers. */
    Stays restored() {
        Snapshot plan = new Snapshot(trucks);
        copyTo(plan, 0, trucks.size);
        return plan.restored();
    }

    /** A range of trucks, with the freight that they bring. */
    void copyTo(Snapshot plan, int first, int until) {
        for (int truck = first; truck < until; truck++) {
            plan.stays.set(truck, door[truck], start[truck], end[truck]);
        }
        int option = trucks.options.firstOf(first);
        System.arraycopy(loads.onOption, option, plan.onOption, option, trucks.options.firstOf(until) - option);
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

    /** Apart from its drives and its rent. */
    long mostSavedByOtherDoor(int truck) {
        return (trucks.hasPromises ? trucks.data.promises().priceOfMoving(trucks.original(truck)) : 0)
                + (trucks.trailer[truck] == Trailers.NONE
                        ? 0
                        : trucks.data.prices().shunt())
                + (gaps == null ? 0 : gaps.priceOf(truck));
    }

    /** Stages another door at the same times. A change stages each truck once at most. */
    void stageDoor(int truck, int newDoor) {
        remember(truck);
        checkDoor(truck, newDoor, start[truck], end[truck]);
        if (trucks.hasPromises) {
            costChange += stayChange(truck, newDoor, start[truck], end[truck]);
        }
        drives.gather(truck);
        costChange += drives.priceAt(newDoor) - drives.priceAt(door[truck]);
        costChange += shuntChange(truck, newDoor, start[truck], end[truck]);
        door[truck] = newDoor;
    }

    /** Stages any stay, and returns the change in rents and fines. */
    float stage(int truck, int newDoor, int newStart, int newEnd) {
        remember(truck);
        checkDoor(truck, newDoor, newStart, newEnd);
        float rent = occupancy.priceToMove(door[truck], start[truck], end[truck], newDoor, newStart, newEnd);
        costChange += stayChange(truck, newDoor, newStart, newEnd) + shuntChange(truck, newDoor, newStart, newEnd);
        retimed |= newStart != start[truck] || newEnd != end[truck];
        boolean liesAsBefore = newStart == start[truck] || (trucks.inbound[truck] && trucks.lying[truck] == 0);
        boolean meetsAsBefore = !trucks.inbound[truck] || newEnd == end[truck];
        if (trucks.mayMiss || newDoor != door[truck] || !liesAsBefore || !meetsAsBefore) {
            costChange += loadChange(truck, newDoor, newStart, newEnd);
        }
        set(truck, newDoor, newStart, newEnd);
        return rent;
    }

    /** Stages more of a lot's units on an option's truck, or fewer. The others have no truck. */
    void stageUnits(int option, int more) {
        costChange += more * (unitPrice(option) - trucks.options.leftPrice[trucks.options.lot[option]]);
        loads.add(option, more);
        retimed = true;
    }

    long unitPrice(int option) {
        int from = trucks.options.feeder[trucks.options.lot[option]];
        int to = trucks.options.taker[option];
        long lying = trucks.lying[from];
        return lying * Math.max(0, trucks.skipped[to] - trucks.skipped[from])
                + links.perUnit(
                        start[from],
                        ready[from],
                        end[from],
                        start[to],
                        end[to],
                        geometry.travel(true, door[from])[door[to]],
                        geometry.storedTravel(true, door[from])[door[to]],
                        lying);
    }

    boolean isInTime(int option) {
        return ready[trucks.options.feeder[trucks.options.lot[option]]] <= end[trucks.options.taker[option]];
    }

    private long shuntChange(int truck, int newDoor, int newStart, int newEnd) {
        int other = trucks.trailer[truck];
        if (other == Trailers.NONE) {
            return 0;
        }
        boolean was = door[truck] == door[other] && gap(truck, start[truck], end[truck]) == 0;
        boolean will = newDoor == door[other] && gap(truck, newStart, newEnd) == 0;
        return was == will ? 0 : trucks.data.prices().shunt() * (was ? 1 : -1);
    }

    /** The periods between the two stays of a truck's trailer, if it had these times. */
    private int gap(int truck, int from, int until) {
        int other = trucks.trailer[truck];
        int idle = Math.abs(trucks.skipped[other] - trucks.skipped[truck]);
        return idle + (trucks.inbound[truck] ? start[other] - until : from - end[other]);
    }

    /** Another thread may move the other stay at the same time, so neither may then come closer to it. */
    private boolean breaksTurn() {
        for (int index = 0; index < stagedCount; index++) {
            int truck = staged[index];
            int other = trucks.trailer[truck];
            if (other != Trailers.NONE) {
                int gap = gap(truck, start[truck], end[truck]);
                if (gap < (owns(other) ? 0 : gap(truck, before.start(index), before.end(index)))
                        && !trucks.docked[trucks.inbound[truck] ? other : truck]) {
                    return true;
                }
            }
        }
        return false;
    }

    private void checkDoor(int truck, int newDoor, int newStart, int newEnd) {
        forbidden |= trucks.restrictsDoors && !trucks.allows(truck, newDoor, newStart, newEnd);
    }

    /** What another stay would cost the truck more, apart from its loads. */
    long stayChange(int truck, int newDoor, int newStart, int newEnd) {
        return trucks.stayPrice(truck, newDoor, newStart, newEnd)
                - trucks.stayPrice(truck, door[truck], start[truck], end[truck]);
    }

    /** What the truck's loads would cost more with another stay. */
    long loadChange(int truck, int newDoor, int newStart, int newEnd) {
        boolean inbound = trucks.inbound[truck];
        long[] was = geometry.travel(inbound, door[truck]);
        long[] will = geometry.travel(inbound, newDoor);
        long[] wasStored = geometry.storedTravel(inbound, door[truck]);
        long[] willStored = geometry.storedTravel(inbound, newDoor);
        int oldStart = start[truck];
        int oldEnd = end[truck];
        int readyAfter = trucks.readyAfter[truck];
        long change = 0;
        for (int load = loads.first[truck]; load < loads.until[truck]; load++) {
            int other = loads.partner[load];
            int at = door[other];
            long lying = trucks.lying[inbound ? truck : other];
            // Idle periods between the two are left out here. No move changes those, or the way that such a load takes.
            long perUnit = inbound
                    ? links.perUnit(
                                    newStart,
                                    newStart + readyAfter,
                                    newEnd,
                                    start[other],
                                    end[other],
                                    will[at],
                                    willStored[at],
                                    lying)
                            - links.perUnit(
                                    oldStart,
                                    oldStart + readyAfter,
                                    oldEnd,
                                    start[other],
                                    end[other],
                                    was[at],
                                    wasStored[at],
                                    lying)
                    : links.perUnit(
                                    start[other],
                                    ready[other],
                                    end[other],
                                    newStart,
                                    newEnd,
                                    will[at],
                                    willStored[at],
                                    lying)
                            - links.perUnit(
                                    start[other],
                                    ready[other],
                                    end[other],
                                    oldStart,
                                    oldEnd,
                                    was[at],
                                    wasStored[at],
                                    lying);
            change += loads.units[load] * perUnit;
        }
        return change;
    }

    /** Keeps the staged change if its cost and the given change in rents are within the tolerance; else drops it. */
    void decide(float rents, float tolerance) {
        if (forbidden || (retimed && breaksTurn())) {
            drop();
            return;
        }
        float rentChange = gaps == null ? rents : rents + gaps.change(staged, stagedCount, before);
        if (retimed && shared != null) {
            decideWith(shared, (double) tolerance - rentChange - (double) costChange);
        } else if ((float) costChange + rentChange > tolerance) {
            drop();
        } else {
            book();
        }
    }

    /** Most changes are too dear whatever they do to the crew and the floor, and those never touch the tables. */
    private void decideWith(CrewAndFloor tables, double limit) {
        if ((double) -tables.cost() > limit) {
            drop();
            return;
        }
        long change = tables.stage(staged, stagedCount, limit);
        if ((double) change > limit) {
            tables.drop();
            drop();
        } else {
            costChange += change;
            tables.keep(staged, stagedCount);
            book();
        }
    }

    /** Keeps the staged change, whatever it costs. */
    void keep() {
        if (retimed && shared != null) {
            decideWith(shared, Double.POSITIVE_INFINITY);
        } else {
            book();
        }
    }

    private void book() {
        for (int index = 0; index < stagedCount; index++) {
            int truck = staged[index];
            occupancy.rebook(
                    truck,
                    before.door(index),
                    before.start(index),
                    before.end(index),
                    door[truck],
                    start[truck],
                    end[truck]);
        }
        loads.keep();
        cost += costChange;
        stagedCount = 0;
        costChange = 0;
        forbidden = false;
        retimed = false;
    }

    void drop() {
        loads.drop();
        while (stagedCount > 0) {
            stagedCount--;
            set(staged[stagedCount], before.door(stagedCount), before.start(stagedCount), before.end(stagedCount));
        }
        costChange = 0;
        forbidden = false;
        retimed = false;
    }

    private void remember(int truck) {
        before.set(stagedCount, door[truck], start[truck], end[truck]);
        staged[stagedCount++] = truck;
    }

    private void set(int truck, int newDoor, int newStart, int newEnd) {
        door[truck] = newDoor;
        start[truck] = newStart;
        end[truck] = newEnd;
        ready[truck] = newStart + trucks.readyAfter[truck];
    }
}
