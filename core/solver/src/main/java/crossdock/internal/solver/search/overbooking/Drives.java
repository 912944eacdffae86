package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.LinkCosts;
import crossdock.internal.solver.search.DoorGeometry;
import java.util.Arrays;
import java.util.stream.IntStream;

/** One truck's drives, gathered once so that many doors can be priced for it quickly. They hold until another truck moves, or its times change. */
final class Drives {
    private final RelaxedSolution solution;
    private final LinkCosts links;

    /** The prices of a unit at each door, by the truck's direction, then the route, then the partner's door. */
    private final long[][][] tables = new long[2][][];

    private final int doors;
    private final int[] rows;
    private final int[] units;
    private long[][] table;
    private int count;

    Drives(RelaxedSolution solution) {
        this.solution = solution;
        links = solution.trucks.data.linkCosts();
        doors = solution.trucks.data.doors();
        DoorGeometry geometry = solution.geometry;
        Arrays.setAll(
                tables,
                side -> IntStream.range(0, 2 * doors)
                        .mapToObj(row -> row < doors
                                ? geometry.storedTravel(side == 1, row)
                                : geometry.travel(side == 1, row - doors))
                        .toArray(long[][]::new));
        table = tables[0];
        rows = new int[solution.trucks.size + 1];
        units = new int[rows.length];
    }

    void gather(int truck) {
        Loads loads = solution.loads;
        boolean inbound = solution.trucks.inbound[truck];
        int storedToo = solution.trucks.drivesStored ? -1 : 0;
        table = tables[inbound ? 0 : 1];
        int found = 0;
        for (int load = loads.first[truck]; load < loads.until[truck]; load++) {
            int other = loads.partner[load];
            int from = inbound ? truck : other;
            int to = inbound ? other : truck;
            int meet = LinkCosts.meet(solution.start[to], solution.end[from]);
            rows[found] = solution.door[other] + (doors & meet);
            units[found] = loads.units[load];
            found -= (meet | storedToo) & links.inTime(solution.ready[from], solution.end[to]);
        }
        count = found;
    }

    long priceAt(int door) {
        long price = 0;
        for (int index = 0; index < count; index++) {
            price += units[index] * table[rows[index]][door];
        }
        return price;
    }
}
