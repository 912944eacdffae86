package crossdock.internal.solver.search.overbooking;

/** Prices the loads of a sketch in which they may be left behind. */
final class Misses {
    private final Sketch sketch;
    private final Fleet fleet;

    Misses(Sketch sketch, Fleet fleet) {
        this.sketch = sketch;
        this.fleet = fleet;
    }

    /** What the truck's loads cost if it has this stay. */
    long price(int truck, int door, int start, int end) {
        boolean inbound = fleet.inbound[truck];
        long[] travel = sketch.floor.travel(inbound, door);
        long price = 0;
        for (int load = fleet.firstLoad[truck]; load < fleet.firstLoad[truck + 1]; load++) {
            int partner = fleet.partner[load];
            boolean missed = inbound
                    ? sketch.end[partner] < start + fleet.handling[truck]
                    : end < sketch.start[partner] + fleet.handling[partner];
            boolean meet = inbound ? sketch.start[partner] < end : start < sketch.end[partner];
            long carried = meet ? travel[sketch.door[partner]] : fleet.storage;
            price += fleet.units[load] * (missed ? fleet.storage + fleet.extras.missed : carried);
        }
        return price;
    }

    /** The end, up to the limit, at which an outbound truck's delay and loads cost least. It may be past the limit. */
    int cheapestEnd(int truck, int door, int start, int limit) {
        int earliest = Math.max(fleet.earliestEnd[truck], start + fleet.handling[truck]);
        int best = earliest;
        long least = price(truck, door, start, best) + fleet.delayPrice(truck, best);
        for (int load = fleet.firstLoad[truck]; load < fleet.firstLoad[truck + 1]; load++) {
            int end = sketch.start[fleet.partner[load]] + fleet.handling[fleet.partner[load]];
            if (end > earliest && end <= limit && end != best) {
                long price = price(truck, door, start, end) + fleet.delayPrice(truck, end);
                if (price < least) {
                    least = price;
                    best = end;
                }
            }
        }
        return best;
    }
}
