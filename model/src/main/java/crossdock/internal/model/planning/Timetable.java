package crossdock.internal.model.planning;

import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.Arrays;

/** Stays that never overlap, with each door's trucks kept in order of time. Its size does not depend on the horizon. */
public final class Timetable {
    private final Dock dock;
    private final Stays stays;
    private final int[][] queues;
    private final int[] lengths;

    public Timetable(Dock dock) {
        this.dock = dock;
        stays = new Stays(dock.trucks());
        queues = new int[dock.doors()][8];
        lengths = new int[dock.doors()];
    }

    public Timetable(Dock dock, Stays valid) {
        this(dock);
        for (int truck : valid.byStart()) {
            place(truck, valid.door(truck), valid.start(truck), valid.end(truck));
        }
    }

    /** A live view, to be changed only through this timetable. */
    public Stays stays() {
        return stays;
    }

    /** Puts a truck that is not placed into a free span. */
    public void place(int truck, int door, int start, int end) {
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

    /** Takes a truck off its door, if it is at one. Its times stay readable. */
    public void lift(int truck) {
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

    public int length(int door) {
        return lengths[door];
    }

    public int truckAt(int door, int position) {
        return queues[door][position];
    }

    /** The position in the door's queue of the first truck that ends after the period; the length if none does. */
    public int firstEndingAfter(int door, int period) {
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
    public int startAt(int door, int position) {
        return position < lengths[door] ? stays.start(queues[door][position]) : Window.NEVER;
    }

    public boolean isFree(int door, int start, int end) {
        return startAt(door, firstEndingAfter(door, start)) >= end;
    }

    /** The first start from which the door is free for that many periods. */
    public int firstFree(int door, int from, int periods) {
        int start = from;
        for (int position = firstEndingAfter(door, from);
                position < lengths[door] && startAt(door, position) < start + periods;
                position++) {
            start = stays.end(queues[door][position]);
        }
        return start;
    }

    /** The earliest end for a truck with this start: it is handled, and its placed feeders are unloaded. */
    public int earliestEnd(int truck, int start) {
        Window window = dock.window(truck);
        int end = Math.max(window.earliestEnd(), start + window.handling());
        if (!dock.isInbound(truck)) {
            for (Transfer load : dock.transfers(truck)) {
                if (stays.isPlaced(load.from())) {
                    end = Math.max(
                            end,
                            stays.start(load.from()) + dock.window(load.from()).handling());
                }
            }
        }
        return end;
    }

    /** The latest start at which a truck keeps none of its placed outbound trucks waiting past their ends. */
    public int latestStart(int truck) {
        Window window = dock.window(truck);
        int latest = window.docked() ? window.earliestStart() : Window.NEVER;
        if (dock.isInbound(truck)) {
            for (Transfer load : dock.transfers(truck)) {
                if (stays.isPlaced(load.to())) {
                    latest = Math.min(latest, stays.end(load.to()) - window.handling());
                }
            }
        }
        return latest;
    }
}
