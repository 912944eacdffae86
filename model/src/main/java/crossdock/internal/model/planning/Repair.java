package crossdock.internal.model.planning;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Makes a valid plan out of any earlier one. Stays that still fit are kept, and the other trucks are served first come,
 * first served. With no earlier plan, that is the fcfs strategy.
 */
public final class Repair {
    private final Dock dock;
    private final Stays wanted;
    private final Timetable timetable;
    private final Stays stays;
    private final FirstFreeDoor firstFreeDoor;

    private Repair(Dock dock, Stays wanted) {
        this.dock = dock;
        this.wanted = wanted;
        timetable = new Timetable(dock);
        stays = timetable.stays();
        firstFreeDoor = new FirstFreeDoor(dock, timetable);
    }

    public static Stays fcfs(Dock dock) {
        return of(dock, List.of());
    }

    public static Stays of(Dock dock, List<Assignment> earlier) {
        return of(dock, stillAllowed(dock, earlier));
    }

    /** For stays that each fit their truck, but may overlap, or end before a feeder is unloaded. */
    public static Stays of(Dock dock, Stays wanted) {
        Repair repair = new Repair(dock, wanted);
        repair.placeDocked();
        repair.wanted.byStart().forEach(repair::keep);
        repair.serveQueue();
        return repair.stays;
    }

    private static Stays stillAllowed(Dock dock, List<Assignment> earlier) {
        Grid grid = dock.problem().grid();
        Stays allowed = new Stays(dock.trucks());
        for (Assignment stay : earlier) {
            Integer truck = dock.truckIndex(stay.truck());
            Integer door = dock.doorIndex(stay.door());
            int start = grid.floor(stay.start());
            if (truck != null
                    && door != null
                    && dock.fits(truck, door)
                    && start >= dock.window(truck).earliestStart()) {
                allowed.set(
                        truck,
                        door,
                        start,
                        Math.max(
                                grid.floor(stay.end()),
                                start + dock.window(truck).handling()));
            }
        }
        return allowed;
    }

    /** A docked truck cannot make way, so it holds its door without end until all its feeders have their stays. */
    private void placeDocked() {
        Set<Integer> awaited = new TreeSet<>();
        for (int truck = 0; truck < dock.trucks(); truck++) {
            Window window = dock.window(truck);
            if (window.docked()) {
                List<Integer> feeders = feeders(truck)
                        .filter(feeder -> !dock.window(feeder).docked())
                        .boxed()
                        .toList();
                awaited.addAll(feeders);
                int end = feeders.isEmpty() ? dockedEnd(truck, dock.earliestEnd(truck)) : Window.NEVER;
                timetable.place(truck, window.door(), window.earliestStart(), end);
            }
        }
        Comparator<Integer> inTurn = Comparator.comparingInt(feeder -> wanted.isPlaced(feeder)
                ? wanted.start(feeder)
                : dock.window(feeder).earliestStart());
        for (int feeder : awaited.stream().sorted(inTurn).toList()) {
            keep(feeder);
            if (!stays.isPlaced(feeder)) {
                firstFreeDoor.serve(feeder);
            }
            for (Transfer load : dock.transfers(feeder)) {
                releaseIfFed(load.to());
            }
        }
    }

    private void releaseIfFed(int truck) {
        Window window = dock.window(truck);
        if (window.docked() && feeders(truck).allMatch(stays::isPlaced)) {
            timetable.lift(truck);
            timetable.place(
                    truck,
                    window.door(),
                    window.earliestStart(),
                    dockedEnd(truck, timetable.earliestEnd(truck, window.earliestStart())));
        }
    }

    private int dockedEnd(int truck, int earliestEnd) {
        return wanted.isPlaced(truck) && !dock.window(truck).left()
                ? Math.max(earliestEnd, wanted.end(truck))
                : earliestEnd;
    }

    private void keep(int truck) {
        if (!stays.isPlaced(truck)
                && wanted.isPlaced(truck)
                && timetable.isFree(wanted.door(truck), wanted.start(truck), wanted.end(truck))) {
            timetable.place(truck, wanted.door(truck), wanted.start(truck), wanted.end(truck));
        }
    }

    /** An outbound truck joins the queue behind its last feeder: ahead of it, it could block the feeder's only door. */
    private void serveQueue() {
        int[] joins = new int[dock.trucks()];
        Arrays.setAll(
                joins,
                truck -> Math.max(
                        dock.window(truck).earliestStart(),
                        feeders(truck)
                                .map(feeder -> dock.window(feeder).earliestStart())
                                .max()
                                .orElse(0)));
        List<Integer> queue = IntStream.range(0, dock.trucks())
                .filter(truck -> !dock.window(truck).docked())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(truck -> joins[truck])
                        .thenComparing(truck -> !dock.isInbound(truck))
                        .thenComparing(truck -> dock.truck(truck).arrival()))
                .toList();
        for (int truck : queue) {
            if (stays.isPlaced(truck)) {
                waitForFeeders(truck);
            }
            if (!stays.isPlaced(truck)) {
                firstFreeDoor.serve(truck);
            }
        }
    }

    /** Lengthens a kept stay until its feeders are unloaded, or gives it up if the door is needed by then. */
    private void waitForFeeders(int truck) {
        int door = stays.door(truck);
        int start = stays.start(truck);
        int end = timetable.earliestEnd(truck, start);
        if (end > stays.end(truck)) {
            timetable.lift(truck);
            if (timetable.isFree(door, start, end)) {
                timetable.place(truck, door, start, end);
            }
        }
    }

    private IntStream feeders(int truck) {
        return Arrays.stream(dock.transfers(truck)).mapToInt(Transfer::from).filter(from -> from != truck);
    }
}
