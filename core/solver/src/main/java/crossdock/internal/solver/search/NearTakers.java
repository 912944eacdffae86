package crossdock.internal.solver.search;

import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.Freight;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The trucks worth trying for each lot. Where a destination has hundreds, trying all would take their square. */
public final class NearTakers {
    /** Counted among the lot's trucks in the order in which they leave, from the first that it can reach. */
    private static final int EARLIER = 4;

    private static final int LATER = 8;

    /** On each side of a truck that it is on. Behind a backlog, those lie much later. */
    private static final int BESIDE = 2;

    private NearTakers() {}

    /** By lot. They include each truck that these allocations put it on. */
    public static int[][] of(ProblemData data, Stays stays, List<Allocation> known) {
        Freight freight = data.freight();
        List<List<Integer>> used = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(freight.lots().size())
                .toList();
        known.forEach(allocation ->
                allocation.parts().forEach(part -> used.get(part.lot()).add(part.taker())));
        long[][] departures = new long[freight.places()][];
        Arrays.setAll(
                departures,
                place -> Arrays.stream(freight.takers(place))
                        .mapToLong(truck -> departure(stays.end(truck), truck))
                        .sorted()
                        .toArray());
        int[][] takers = new int[used.size()][];
        for (int index = 0; index < takers.length; index++) {
            Freight.Lot lot = freight.lot(index);
            long[] inOrder = departures[lot.place()];
            BitSet near = new BitSet();
            int first = position(inOrder, departure(stays.start(lot.from()) + lot.readyAfter(), 0));
            near.set(Math.max(0, first - EARLIER), Math.min(inOrder.length, first + LATER));
            for (int truck : used.get(index)) {
                int at = position(inOrder, departure(stays.end(truck), truck));
                near.set(Math.max(0, at - BESIDE), Math.min(inOrder.length, at + BESIDE + 1));
            }
            takers[index] = near.stream()
                    .map(at -> (int) inOrder[at])
                    .filter(truck -> freight.allows(lot, truck))
                    .toArray();
        }
        return takers;
    }

    private static long departure(int period, int truck) {
        return ((long) period << Integer.SIZE) + truck;
    }

    private static int position(long[] sorted, long key) {
        int found = Arrays.binarySearch(sorted, key);
        return found < 0 ? -found - 1 : found;
    }
}
