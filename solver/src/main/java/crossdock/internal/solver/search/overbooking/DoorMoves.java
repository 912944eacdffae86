package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;

/** The moves that leave every truck's times as they are. */
final class DoorMoves {
    /** A trade of more trucks than this is almost never a good one. */
    private static final int MOST_TRADED = 8;

    private final Sketch sketch;
    private final Fleet fleet;
    private final Extras extras;
    private final Bookings bookings;
    private final Dice dice;

    DoorMoves(Sketch sketch, Dice dice) {
        this.sketch = sketch;
        this.dice = dice;
        fleet = sketch.fleet;
        extras = fleet.extras;
        bookings = sketch.bookings;
    }

    /** A door that fits the truck: near its own or a partner's, and the nearer the likelier. */
    int proposeDoor(int truck) {
        if (fleet.docked[truck]) {
            return sketch.door[truck];
        }
        if (extras.hasPromises && extras.promisedDoor[truck] != Stays.NO_DOOR && dice.below(4) == 0) {
            return extras.promisedDoor[truck];
        }
        if (extras.restrictsDoors && !extras.hasUsualDoors(truck)) {
            int[] own = extras.doorsFor(truck);
            return own[dice.below(own.length)];
        }
        int loads = fleet.loads(truck);
        int beside =
                loads > 0 && dice.below(2) == 0 ? fleet.partner[fleet.firstLoad[truck] + dice.below(loads)] : truck;
        int[] doors = sketch.floor.near(fleet.inbound[truck], sketch.door[beside]);
        int reach = sketch.floor.hasDistances() ? Math.min(doors.length, Floor.NEAREST >> dice.below(5)) : doors.length;
        return doors[dice.below(reach)];
    }

    /** Takes another door, whoever is there. */
    void hop(int truck, float tolerance) {
        int own = sketch.door[truck];
        int other = proposeDoor(truck);
        if (other == own) {
            return;
        }
        sketch.stageDoor(truck, other);
        sketch.decide(bookings.priceToChange(own, other, sketch.start[truck], sketch.end[truck]), tolerance);
    }

    /** Swaps doors with one truck that is at the dock at the same time. */
    void swap(int truck, float tolerance) {
        int own = sketch.door[truck];
        int other = proposeDoor(truck);
        int start = sketch.start[truck];
        int end = sketch.end[truck];
        int holder = bookings.soleHolder(other, start + dice.below(end - start));
        if (other == own || !canMove(holder, own)) {
            return;
        }
        int holderStart = sketch.start[holder];
        int holderEnd = sketch.end[holder];
        // Where the two stays overlap, each door is as full afterwards as before.
        float rent = (start < holderStart
                        ? bookings.priceToChange(own, other, start, holderStart)
                        : bookings.priceToChange(other, own, holderStart, start))
                + (end > holderEnd
                        ? bookings.priceToChange(own, other, holderEnd, end)
                        : bookings.priceToChange(other, own, end, holderEnd));
        sketch.stageDoor(truck, other);
        sketch.stageDoor(holder, own);
        sketch.decide(rent, tolerance);
    }

    /** Trades all the trucks of two doors over the shortest span that holds this truck and cuts no stay. */
    void trade(int truck, float tolerance) {
        int own = sketch.door[truck];
        int other = proposeDoor(truck);
        if (other == own) {
            return;
        }
        int from = sketch.start[truck];
        while (from > 0 && (isCut(own, from) || isCut(other, from))) {
            from--;
        }
        int until = sketch.end[truck];
        while (isCut(own, until) || isCut(other, until)) {
            until++;
        }
        if (!stageAll(own, other, from, until) || !stageAll(other, own, from, until)) {
            sketch.drop();
            return;
        }
        sketch.decide(bookings.priceToTrade(own, other, from, until), tolerance);
    }

    /** Whether a stay may run across the start of this period. Beside an overbooked slot there is no telling. */
    private boolean isCut(int door, int period) {
        int holder = bookings.soleHolder(door, period);
        return holder == Bookings.NOBODY ? bookings.count(door, period) > 1 : sketch.start[holder] < period;
    }

    private boolean stageAll(int door, int otherDoor, int from, int until) {
        if (bookings.isShared(door, from, until)) {
            return false;
        }
        int count = 0;
        int period = from;
        while (period < until) {
            int holder = bookings.soleHolder(door, period);
            if (holder == Bookings.NOBODY) {
                period++;
            } else if (count++ < MOST_TRADED && canMove(holder, otherDoor)) {
                sketch.stageDoor(holder, otherDoor);
                period = sketch.end[holder];
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean canMove(int truck, int door) {
        return sketch.owns(truck) && fleet.fits(truck, door);
    }
}
