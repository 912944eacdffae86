package crossdock.internal.model.rules;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Rounds bookings to the grid and applies the present to them. */
final class Windows {
    private Windows() {}

    static Window[] of(
            Problem problem, List<Truck> trucks, Map<String, Integer> truckIndex, Map<String, Integer> doorIndex) {
        Window[] windows = trucks.stream().map(truck -> booked(problem, truck)).toArray(Window[]::new);
        Present present = problem.present();
        if (present == null) {
            return windows;
        }
        Grid grid = problem.grid();
        int now = grid.ceil(present.now());
        // After a change of grid, two stays may round into one period. The later one then gives way.
        int[] freeFrom = new int[doorIndex.size()];
        for (Assignment stay : present.previous().stream()
                .sorted(Comparator.comparing(Assignment::start))
                .toList()) {
            Integer truck = truckIndex.get(stay.truck());
            Integer door = doorIndex.get(stay.door());
            if (truck == null || door == null || windows[truck].docked()) {
                continue;
            }
            int start = Math.max(
                    Math.max(
                            grid.floor(stay.start()),
                            grid.ceil(trucks.get(truck).arrival())),
                    freeFrom[door]);
            int end = Math.max(start + 1, grid.floor(stay.end()));
            boolean followed = stay.start().isBefore(present.now())
                    && !stay.start().isBefore(trucks.get(truck).arrival())
                    && problem.site()
                            .doors()
                            .get(door)
                            .mode()
                            .serves(trucks.get(truck).direction());
            if (!followed || start >= now) {
                continue;
            }
            if (stay.end().isAfter(present.now()) || end > grid.floor(present.now())) {
                windows[truck] = docked(windows[truck], door, start, now);
                freeFrom[door] = Window.NEVER;
            } else {
                windows[truck] = left(windows[truck], door, start, end);
                freeFrom[door] = end;
            }
        }
        return windows;
    }

    private static Window booked(Problem problem, Truck truck) {
        Grid grid = problem.grid();
        Instant end = problem.end();
        Present present = problem.present();
        Integer minutes = truck.handlingMinutes();
        int start = Math.max(Math.max(0, grid.ceil(truck.arrival())), present == null ? 0 : grid.ceil(present.now()));
        int handling = minutes == null ? 1 : grid.periodsFor(minutes);
        int horizon = end == null ? Window.NEVER : grid.floor(end);
        int due = grid.floor(truck.due());
        return truck.isInbound()
                ? new Window(
                        start, handling, start + handling, Math.min(due, horizon), Window.NEVER, Stays.NO_DOOR, false)
                : new Window(start, handling, start + handling, horizon, due, Stays.NO_DOOR, false);
    }

    private static Window docked(Window booked, int door, int start, int now) {
        int earliestEnd = Math.max(now, start + booked.handling());
        return new Window(start, booked.handling(), earliestEnd, booked.deadline(), booked.due(), door, false);
    }

    private static Window left(Window booked, int door, int start, int end) {
        int handling = Math.min(booked.handling(), end - start);
        return new Window(start, handling, end, booked.deadline(), booked.due(), door, true);
    }
}
