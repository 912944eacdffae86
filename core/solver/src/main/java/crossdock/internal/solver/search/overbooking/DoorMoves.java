package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;

/** The moves that leave every truck's times as they are. */
final class DoorMoves {
    /** A trade of more trucks than this is almost never a good one. */
    private static final int MOST_TRADED = 8;

    private final RelaxedSolution solution;
    private final SearchData trucks;

    private final DoorOccupancy occupancy;
    private final FastRandom random;

    DoorMoves(RelaxedSolution solution, FastRandom random) {
        this.solution = solution;
        this.random = random;
        trucks = solution.trucks;

        occupancy = solution.occupancy;
    }

    /** A door that fits the truck: near its own or a partner's, and the nearer the likelier. */
    int proposeDoor(int truck) {
        if (trucks.docked[truck]) {
            return solution.door[truck];
        }
        if (trucks.hasPromises && trucks.promisedDoor[truck] != Stays.NO_DOOR && random.below(4) == 0) {
            return trucks.promisedDoor[truck];
        }
        if (trucks.restrictsDoors && !trucks.hasUsualDoors(truck)) {
            int[] own = trucks.doorsFor(truck);
            return own[random.below(own.length)];
        }
        int loads = solution.loads.count(truck);
        int beside = loads > 0 && random.below(2) == 0
                ? solution.loads.partner[solution.loads.first[truck] + random.below(loads)]
                : truck;
        int[] doors = solution.geometry.near(trucks.inbound[truck], solution.door[beside]);
        int reach = solution.geometry.hasDistances()
                ? Math.min(doors.length, DoorGeometry.NEAREST >> random.below(5))
                : doors.length;
        return doors[random.below(reach)];
    }

    /** Takes another door, whoever is there. */
    void hop(int truck, float tolerance) {
        int own = solution.door[truck];
        int other = proposeDoor(truck);
        if (other == own) {
            return;
        }
        solution.stageDoor(truck, other);
        solution.decide(occupancy.priceToChange(own, other, solution.start[truck], solution.end[truck]), tolerance);
    }

    /** Swaps doors with one truck that is at the dock at the same time. */
    void swap(int truck, float tolerance) {
        int own = solution.door[truck];
        int other = proposeDoor(truck);
        int start = solution.start[truck];
        int end = solution.end[truck];
        int holder = occupancy.soleHolder(other, start + random.below(end - start));
        if (other == own || !canMove(holder, own)) {
            return;
        }
        int holderStart = solution.start[holder];
        int holderEnd = solution.end[holder];
        // Where the two stays overlap, each door is as full afterwards as before.
        float rent = (start < holderStart
                        ? occupancy.priceToChange(own, other, start, holderStart)
                        : occupancy.priceToChange(other, own, holderStart, start))
                + (end > holderEnd
                        ? occupancy.priceToChange(own, other, holderEnd, end)
                        : occupancy.priceToChange(other, own, end, holderEnd));
        solution.stageDoor(truck, other);
        solution.stageDoor(holder, own);
        solution.decide(rent, tolerance);
    }

    /** Trades all the trucks of two doors over the shortest span that holds this truck and cuts no stay. */
    void trade(int truck, float tolerance) {
        int own = solution.door[truck];
        int other = proposeDoor(truck);
        if (other == own) {
            return;
        }
        int from = solution.start[truck];
        while (from > 0 && (isCut(own, from) || isCut(other, from))) {
            from--;
        }
        int until = solution.end[truck];
        while (isCut(own, until) || isCut(other, until)) {
            until++;
        }
        if (!stageAll(own, other, from, until) || !stageAll(other, own, from, until)) {
            solution.drop();
            return;
        }
        solution.decide(occupancy.priceToTrade(own, other, from, until), tolerance);
    }

    /** Whether a stay may run across the start of this period. Beside an overbooked slot there is no telling. */
    private boolean isCut(int door, int period) {
        int holder = occupancy.soleHolder(door, period);
        return holder == DoorOccupancy.NOBODY ? occupancy.count(door, period) > 1 : solution.start[holder] < period;
    }

    private boolean stageAll(int door, int otherDoor, int from, int until) {
        if (occupancy.isShared(door, from, until)) {
            return false;
        }
        int count = 0;
        int period = from;
        while (period < until) {
            int holder = occupancy.soleHolder(door, period);
            if (holder == DoorOccupancy.NOBODY) {
                period++;
            } else if (count++ < MOST_TRADED && canMove(holder, otherDoor)) {
                solution.stageDoor(holder, otherDoor);
                period = solution.end[holder];
            } else {
                return false;
            }
        }
        return true;
    }

    private boolean canMove(int truck, int door) {
        return solution.owns(truck) && trucks.fits(truck, door);
    }
}
