package crossdock.internal.solver.search.overbooking;

/** Prices the loads of a sketch in which they may be left behind. */
final class Misses {
    private final RelaxedSolution solution;
    private final SearchData trucks;

    Misses(RelaxedSolution solution, SearchData trucks) {
        this.solution = solution;
        this.trucks = trucks;
    }

    /** What the truck's loads cost if it has this stay. */
    long price(int truck, int door, int start, int end) {
        boolean inbound = trucks.inbound[truck];
        long[] travel = solution.geometry.travel(inbound, door);
        long price = 0;
        for (int load = trucks.firstLoad[truck]; load < trucks.firstLoad[truck + 1]; load++) {
            int partner = trucks.partner[load];
            boolean missed = inbound
                    ? solution.end[partner] < start + trucks.handling[truck]
                    : end < solution.start[partner] + trucks.handling[partner];
            boolean meet = inbound ? solution.start[partner] < end : start < solution.end[partner];
            long carried = meet ? travel[solution.door[partner]] : trucks.storage;
            price += trucks.units[load] * (missed ? trucks.storage + trucks.extras.missed : carried);
        }
        return price;
    }

    /** The end, up to the limit, at which an outbound truck's delay and loads cost least. It may be past the limit. */
    int cheapestEnd(int truck, int door, int start, int limit) {
        int earliest = Math.max(trucks.earliestEnd[truck], start + trucks.handling[truck]);
        int best = earliest;
        long least = price(truck, door, start, best) + trucks.delayPrice(truck, best);
        for (int load = trucks.firstLoad[truck]; load < trucks.firstLoad[truck + 1]; load++) {
            int end = solution.start[trucks.partner[load]] + trucks.handling[trucks.partner[load]];
            if (end > earliest && end <= limit && end != best) {
                long price = price(truck, door, start, end) + trucks.delayPrice(truck, end);
                if (price < least) {
                    least = price;
                    best = end;
                }
            }
        }
        return best;
    }
}
