package crossdock.internal.model.rules;

import java.util.Arrays;

/** Stays that never overlap, with each door's trucks kept in order of time. Its size does not depend on the horizon. */
public class DoorQueues {
    private final DoorAccess access;
    private final Stays stays;
    private final int[][] queues;
    private final int[] lengths;

    protected DoorQueues(DoorAccess access, int trucks, int doors) {
        this.access = access;
        stays = new Stays(trucks);
        queues = new int[doors][8];
        lengths = new int[doors];
    }

    /** A live view, to be changed only through these queues. */
    public final Stays stays() {
        return stays;
    }

    /** Puts a truck that is not placed into a free span. */
    public final void place(int truck, int door, int start, int end) {
        int position = firstEndingAfter(door, start);
        if (lengths[door] == queues[door].length) {
            queues[door] = Arrays.copyOf(queues[door], 2 * lengths[door]);
        }
        int[] queue = queues[door];
        for (int later = lengths[door]++; later > position; later--) {
            queue[later] = queue[later - 1];
        }
        queue[position] = truck;
        stays.set(truck, door, start, end);
    }

    /** Gives a truck that is not placed the stay that it has in another plan, if it has one and there is room. */
    public final boolean placeIfFree(int truck, Stays other) {
        boolean free = other.isPlaced(truck) && canTake(truck, other.door(truck), other.start(truck), other.end(truck));
        if (free) {
            place(truck, other.door(truck), other.start(truck), other.end(truck));
        }
        return free;
    }

    /** Takes a truck off its door, if it is at one. Its times stay readable. */
    public final void lift(int truck) {
        int door = stays.door(truck);
        if (door == Stays.NO_DOOR) {
            return;
        }
        int[] queue = queues[door];
        for (int later = firstEndingAfter(door, stays.start(truck)) + 1; later < lengths[door]; later++) {
            queue[later - 1] = queue[later];
        }
        lengths[door]--;
        stays.set(truck, Stays.NO_DOOR, stays.start(truck), stays.end(truck));
    }

    /** The latest end that a placed truck could have, with every other truck left where it is. */
    public final int roomOf(int truck) {
        int door = stays.door(truck);
        return Math.min(
                startAt(door, firstEndingAfter(door, stays.end(truck))),
                access.openUntil(truck, door, stays.start(truck)));
    }

    /** Gives a placed truck another end, within its {@link #roomOf room}. */
    public final void endAt(int truck, int end) {
        stays.set(truck, stays.door(truck), stays.start(truck), end);
    }

    public final int length(int door) {
        return lengths[door];
    }

    public final int truckAt(int door, int position) {
        return queues[door][position];
    }

    /** The position in the door's queue of the first truck that ends after the period; the length if none does. */
    public final int firstEndingAfter(int door, int period) {
        int[] queue = queues[door];
        int low = 0;
        int high = lengths[door];
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (stays.end(queue[middle]) > period) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** When the truck at this position docks; never, past the end of the queue. */
    public final int startAt(int door, int position) {
        return position < lengths[door] ? stays.start(queues[door][position]) : Window.NEVER;
    }

    /** The latest end that a truck which is not placed could have with this door and start. */
    public final int roomFor(int truck, int door, int start) {
        return Math.min(startAt(door, firstEndingAfter(door, start)), access.openUntil(truck, door, start));
    }

    public final boolean canTake(int truck, int door, int start, int end) {
        return access.fits(truck, door) && end <= roomFor(truck, door, start);
    }

    /** The first start from which the door is open and free for a truck's shortest stay. It may be never. */
    public final int firstFree(int door, int from, Window window) {
        int start = from;
        while (true) {
            int open = access.closures().firstOpen(door, start, window);
            start = firstVacant(door, open, window);
            if (start == open || !access.closures().exist()) {
                return start;
            }
        }
    }

    /** The same, if the door were never shut. */
    public final int firstVacant(int door, int from, Window window) {
        int start = from;
        for (int position = firstEndingAfter(door, from);
                position < lengths[door] && startAt(door, position) < window.leastEnd(start);
                position++) {
            start = stays.end(queues[door][position]);
        }
        return start;
    }
}
