package crossdock.internal.solver.search.overbooking;

import crossdock.internal.solver.search.FastRandom;
import crossdock.internal.solver.search.Freedom;

/** Changes a truck's times for the sake of freight that it does not have yet, or of its trailer's other stay. */
final class MeetingMoves {
    private final RelaxedSolution solution;
    private final SearchData trucks;
    private final DoorMoves doors;
    private final FreightMoves freight;
    private final Departures departures;
    private final FastRandom random;

    MeetingMoves(RelaxedSolution solution, DoorMoves doors, FreightMoves freight, FastRandom random) {
        this.solution = solution;
        this.doors = doors;
        this.freight = freight;
        this.random = random;
        trucks = solution.trucks;
        departures = new Departures(solution);
    }

    /** The truck just meets, just reaches or just misses the other truck of one of its options, and the freight follows. */
    void catchFreight(int truck, float tolerance) {
        int option = freight.anyOption(truck);
        int start = solution.start[truck];
        int end = solution.end[truck];
        int handling = trucks.handling[truck];
        int way = random.below(6);
        if (trucks.inbound[truck]) {
            int taker = trucks.options.taker[option];
            if (way < 2) {
                end = solution.start[taker] + 1;
                start = way == 0 ? end - handling : Math.min(start, end - handling);
            } else {
                int step = solution.end[taker] - trucks.readyAfter[truck] - start;
                start += step;
                end = way < 4 ? end + step : start + handling;
            }
        } else {
            int feeder = trucks.options.feeder[trucks.options.lot[option]];
            if (way < 2) {
                start = solution.end[feeder] - 1;
                end = way == 0 ? Math.max(end, solution.ready[feeder]) : solution.ready[feeder];
            } else {
                int step = solution.ready[feeder] - (way == 2 ? 1 : 0) - end;
                end += step;
                start = way == 3 ? start + step : Math.min(start, end - handling);
            }
        }
        start = trucks.fixedStart[truck] ? solution.start[truck] : Math.max(start, trucks.earliestStart[truck]);
        end = Math.max(end, trucks.leastEnd(truck, start));
        int door = random.below(3) == 0 ? doors.proposeDoor(truck) : solution.door[truck];
        if (end <= trucks.latestEnd[truck]) {
            float rent = solution.stage(truck, door, start, end);
            freight.follow(truck);
            solution.decide(rent, tolerance);
        }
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
