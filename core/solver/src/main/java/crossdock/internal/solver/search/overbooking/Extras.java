package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;

/**
 * The rules of a running dock in a {@link SearchData}'s numbers: special doors, closures, promises and loads that may be
 * missed. They lie apart so that a dock without them pays only for the test of a flag.
 */
final class Extras {
    final boolean restrictsDoors;
    final boolean hasPromises;
    final boolean mayMiss;
    final long missed;

    /** {@link Stays#NO_DOOR} for a truck that has no promise which it could keep. */
    final int[] promisedDoor;

    final int[] promisedStart;

    private final ProblemData data;
    private final int[] original;
    private final int[] skipped;
    private final boolean[] usualDoors;

    Extras(ProblemData data, int[] original, int[] skipped) {
        this.data = data;
        this.original = original;
        this.skipped = skipped;
        promisedDoor = new int[original.length];
        promisedStart = new int[original.length];
        usualDoors = new boolean[original.length];
        boolean special = false;
        for (int truck = 0; truck < original.length; truck++) {
            int same = original[truck];
            int door = data.promises().door(same);
            promisedDoor[truck] = door != Stays.NO_DOOR && data.fits(same, door) ? door : Stays.NO_DOOR;
            promisedStart[truck] = data.promises().start(same) - skipped[truck];
            usualDoors[truck] = data.hasUsualDoors(same);
            special |= !usualDoors[truck] && !data.window(same).docked();
        }
        restrictsDoors = special || data.closures().exist();
        hasPromises = data.promises().exist();
        mayMiss = data.mayMissLoads();
        missed = data.prices().missed();
    }

    boolean hasUsualDoors(int truck) {
        return usualDoors[truck];
    }

    int[] doorsFor(int truck) {
        return data.doorsFor(original[truck]);
    }

    boolean allows(int truck, int door, int start, int end) {
        return data.access().allows(original[truck], door, start + skipped[truck], end + skipped[truck]);
    }

    long changePrice(int truck, int door, int start) {
        return data.promises().price(original[truck], door, start + skipped[truck]);
    }
}
