package crossdock.internal.solver.search.overbooking;

import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Part;
import java.util.Set;

/** The moves of one visit to a truck. Several in a row find its loads and slots in the cache. */
record Mix(int hops, int swaps, int retimes, boolean movesWork, boolean joinsStays) {
    /** What a visit counts for in a budget. It has more moves than that, but most hops are turned down at a glance. */
    static final int WORK = 11;

    /** Where distance is free, another door only makes room. */
    static Mix of(SearchData trucks, DoorGeometry geometry, Freedom freedom, Set<Part> parts) {
        boolean placed = geometry.hasDistances();
        boolean timed = freedom == Freedom.TIMES_AND_DOORS;
        int swaps = placed ? 3 : 1;

        int retimes = trucks.waitsForCrew ? 3 : 2;
        return new Mix(
                placed ? 10 : 4,
                parts.contains(Part.SWAPS) ? swaps : 0,
                timed ? retimes : 0,
                parts.contains(Part.WORK_MOVES),
                parts.contains(Part.STAY_JOINS));
    }
}
