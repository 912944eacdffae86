package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;

/**
 * The rules of a running dock in a {@link Fleet}'s numbers: special doors, closures, promises and loads that may be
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

    private final Dock dock;
    private final int[] original;
    private final int[] skipped;
    private final boolean[] usualDoors;

    Extras(Dock dock, int[] original, int[] skipped) {
        this.dock = dock;
        this.original = original;
        this.skipped = skipped;
        promisedDoor = new int[original.length];
        promisedStart = new int[original.length];
        usualDoors = new boolean[original.length];
        boolean special = false;
        for (int truck = 0; truck < original.length; truck++) {
            int same = original[truck];
            int door = dock.promises().door(same);
            promisedDoor[truck] = door != Stays.NO_DOOR && dock.fits(same, door) ? door : Stays.NO_DOOR;
            promisedStart[truck] = dock.promises().start(same) - skipped[truck];
            usualDoors[truck] = dock.hasUsualDoors(same);
            special |= !usualDoors[truck] && !dock.window(same).docked();
        }
        restrictsDoors = special || dock.closures().exist();
        hasPromises = dock.promises().exist();
        mayMiss = dock.mayMissLoads();
        missed = dock.tariff().missed();
    }

    boolean hasUsualDoors(int truck) {
        return usualDoors[truck];
    }

    int[] doorsFor(int truck) {
        return dock.doorsFor(original[truck]);
    }

    boolean allows(int truck, int door, int start, int end) {
        return dock.access().allows(original[truck], door, start + skipped[truck], end + skipped[truck]);
    }

    long changePrice(int truck, int door, int start) {
        return dock.promises().price(original[truck], door, start + skipped[truck]);
    }
}
