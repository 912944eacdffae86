package crossdock.internal.solver.search.overbooking;

import crossdock.internal.solver.search.FastRandom;
import crossdock.internal.solver.search.Freedom;

/** Moves the two stays of a reloaded trailer together, which saves a shunt. */
final class TrailerMoves {
    private final RelaxedSolution solution;
    private final SearchData trucks;
    private final DoorMoves doors;
    private final FreightMoves freight;
    private final Departures departures;
    private final FastRandom random;

    TrailerMoves(RelaxedSolution solution, DoorMoves doors, FreightMoves freight, FastRandom random) {
        this.solution = solution;
        this.doors = doors;
        this.freight = freight;
        this.random = random;
        trucks = solution.trucks;
        departures = new Departures(solution);
    }

    /** Both stays of the truck's trailer go to one door, and if times are free, the second follows the first at once. */
    void joinStays(int truck, Freedom freedom, float tolerance) {
        int first = trucks.inbound[truck] ? truck : trucks.trailer[truck];
        int second = trucks.trailer[first];
        int door = random.below(3) == 0 ? solution.door[truck] : doors.proposeDoor(truck);
        if (!solution.owns(trucks.trailer[truck])
                || !trucks.fits(first, door)
                || !trucks.fits(second, door)
                || trucks.skipped[first] != trucks.skipped[second]) {
            return;
        }
        join(first, second, door, freedom, tolerance);
    }

    private void join(int first, int second, int door, Freedom freedom, float tolerance) {
        int start = solution.start[first];
        int emptied = solution.end[first];
        int begins = solution.start[second];
        int end = solution.end[second];
        if (freedom == Freedom.TIMES_AND_DOORS) {
            int turn = (random.below(2) == 0 ? emptied : begins) + (random.below(2) == 0 ? 0 : random.below(5) - 2);
            start = random.below(2) == 0 ? start + turn - emptied : Math.min(start, turn - trucks.handling[first]);
            end = random.below(2) == 0 ? end + turn - begins : end;
            end = Math.max(end, trucks.mayMiss ? trucks.leastEnd(second, turn) : departures.withAllLoads(second, turn));
            emptied = turn;
            begins = turn;
        }
        // Where trucks must wait for their loads, a later unloading would have to move them all.
        if (isAllowed(first, start, emptied)
                && isAllowed(second, begins, end)
                && (trucks.mayMiss || start <= solution.start[first])) {
            float rent = solution.stage(first, door, start, emptied) + solution.stage(second, door, begins, end);
            if (trucks.choosesTakers && random.below(2) == 0) {
                freight.follow(first);
                freight.follow(second);
            }
            solution.decide(rent, tolerance);
        }
    }

    private boolean isAllowed(int truck, int start, int end) {
        return start >= trucks.earliestStart[truck]
                && end >= trucks.leastEnd(truck, start)
                && end <= trucks.latestEnd[truck]
                && (start == solution.start[truck] || !trucks.fixedStart[truck]);
    }
}
