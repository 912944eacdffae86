package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.LinkCosts;

/** When a truck with a given start should leave, with all its partners as they are. */
final class Departures {
    private final RelaxedSolution solution;
    private final SearchData trucks;

    Departures(RelaxedSolution solution) {
        this.solution = solution;
        trucks = solution.trucks;
    }

    /** For an outbound truck that takes all its loads: only the crew can make it gain by leaving later than it must. */
    int withAllLoads(int truck, int start) {
        int end = trucks.leastEnd(truck, start);
        for (int load = solution.loads.first[truck]; load < solution.loads.until[truck]; load++) {
            end = Math.max(end, solution.ready[solution.loads.partner[load]]);
        }
        return end;
    }

    /** For an outbound truck that may leave loads behind: the cheapest end up to the limit, or its least if that is later. */
    int cheapest(int truck, int door, int start, int limit) {
        int earliest = trucks.leastEnd(truck, start);
        int best = earliest;
        long least = Long.MAX_VALUE;
        for (int load = solution.loads.first[truck]; load < solution.loads.until[truck]; load++) {
            int end = solution.ready[solution.loads.partner[load]];
            if (end > earliest && end <= limit && end != best) {
                least = least == Long.MAX_VALUE ? change(truck, door, start, earliest) : least;
                long price = change(truck, door, start, end);
                if (price < least) {
                    least = price;
                    best = end;
                }
            }
        }
        return best;
    }

    private long change(int truck, int door, int start, int end) {
        return solution.stayChange(truck, door, start, end) + solution.loadChange(truck, door, start, end);
    }

    /** For an inbound truck that waits for just those partners which dock before the limit. */
    int afterMeeting(int truck, int start, int limit) {
        int end = trucks.leastEnd(truck, start);
        for (int load = solution.loads.first[truck]; load < solution.loads.until[truck]; load++) {
            int docks = solution.start[solution.loads.partner[load]];
            end = Math.max(end, (docks + 1) & LinkCosts.meet(docks, limit));
        }
        return end;
    }
}
