package crossdock.internal.model.rules;

import crossdock.internal.model.DueIs;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.time.Instant;

/** Rounds bookings to the grid. */
public final class Windows {
    private Windows() {}

    /** What a truck's booking and the clock allow, before any door, pin or docking is considered. */
    public static Window booked(Problem problem, Truck truck) {
        Grid grid = problem.grid();
        Present present = problem.present();
        int start = grid.ceil(truck.arrival());
        if (present != null) {
            start = truck.actuals().hasCome() ? grid.floor(present.now()) : Math.max(start, grid.ceil(present.now()));
        }
        start = Math.max(0, start);
        int handling = truck.handling(grid);
        int horizon = problem.end() == null ? Window.NEVER : grid.floor(problem.end());
        int due = truck.due() == null ? Window.NEVER : grid.floor(truck.due());
        boolean hard = truck.dueIs() == DueIs.HARD;
        return new Window(
                start,
                handling,
                Math.max(start + handling, keptUntil(grid, truck)),
                hard ? Math.min(due, horizon) : horizon,
                hard ? Window.NEVER : due,
                Stays.NO_DOOR,
                Window.Hold.NOTHING);
    }

    /** The period until which a truck keeps its door, however soon it is handled. */
    static int keptUntil(Grid grid, Truck truck) {
        Instant due = truck.due();
        return due != null && truck.terms().keepsDoor() ? grid.floor(due) : Integer.MIN_VALUE;
    }

    /** Whether a truck whose arrival would be reported should have come by now, and has not. */
    public static boolean isOverdue(Problem problem, Truck truck) {
        return problem.present() != null
                && problem.site().live().progress() == Tracking.REPORTED
                && !truck.actuals().hasCome()
                && problem.present().now().isAfter(truck.arrival());
    }
}
