package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Risks;
import crossdock.internal.model.rules.Stays;

/**
 * Estimates what a staged change does to the price of the {@link Risks}. Overbooked trucks have no order at their door, so
 * this only steers the search, like a rent, and is no part of its cost.
 */
final class DoorGaps {
    /** Neighbours are looked for over at most this many periods. */
    private static final int REACH = 48;

    private final RelaxedSolution solution;
    private final SearchData trucks;
    private final Risks risks;
    private final boolean[] moving;
    private final int reach;

    DoorGaps(RelaxedSolution solution) {
        this.solution = solution;
        trucks = solution.trucks;
        risks = trucks.data.risks();
        moving = new boolean[trucks.size];
        reach = Math.min(REACH, trucks.data.problem().grid().periodsFor(120));
    }

    /** The staged trucks have their new stays in the solution, and their old ones in its bookings and in {@code before}. */
    float change(int[] staged, int count, Stays before) {
        for (int index = 0; index < count; index++) {
            moving[staged[index]] = true;
        }
        long change = 0;
        for (int index = 0; index < count; index++) {
            int truck = staged[index];
            if (solution.door[truck] != before.door(index) || solution.start[truck] != before.start(index)) {
                change += price(truck, solution.door[truck], solution.start[truck], solution.end[truck])
                        - price(truck, before.door(index), before.start(index), before.end(index));
            }
        }
        for (int index = 0; index < count; index++) {
            moving[staged[index]] = false;
        }
        return (float) change;
    }

    /** Of a truck's stay as it is. */
    long priceOf(int truck) {
        return price(truck, solution.door[truck], solution.start[truck], solution.end[truck]);
    }

    /** Against the nearest trucks before and after it that stay where they are. */
    private long price(int truck, int door, int start, int end) {
        long price = 0;
        for (int period = start - 1; period >= Math.max(0, start - reach); period--) {
            int other = solution.occupancy.soleHolder(door, period);
            if (other != DoorOccupancy.NOBODY && !moving[other]) {
                price += between(other, Math.max(start, solution.end[other]));
                break;
            }
        }
        for (int period = end; period < Math.min(trucks.periods(), end + reach); period++) {
            int other = solution.occupancy.soleHolder(door, period);
            if (other != DoorOccupancy.NOBODY && !moving[other]) {
                return price + between(truck, period);
            }
        }
        return price;
    }

    private long between(int truck, int nextStart) {
        return risks.before(trucks.original(truck), nextStart + trucks.skipped[truck]);
    }
}
