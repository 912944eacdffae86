package crossdock.internal.planning.report;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.model.rules.Windows;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A plan in periods of some length, with every truck at its door, in its turn, and as early as it can be. */
final class Replay {
    private final ProblemData data;
    private final Stays stays;
    private final Problem problem;
    private final Grid grid;
    private final Window[] windows;
    private final int[] starts;

    Replay(ProblemData data, Stays stays, int periodMinutes) {
        this.data = data;
        this.stays = stays;
        problem = data.problem().with(data.problem().site().withPeriod(periodMinutes), List.of());
        grid = problem.grid();
        windows = new Window[data.trucks()];
        starts = new int[data.trucks()];
        Map<Integer, Integer> lastAtDoor = new HashMap<>();
        for (int truck : stays.byStart()) {
            windows[truck] = Windows.booked(problem, data.truck(truck));
            Integer before = lastAtDoor.put(stays.door(truck), truck);
            starts[truck] = start(truck, before == null ? 0 : end(before));
        }
    }

    /** A truck that is pinned or has docked keeps its start, and none moves to before a closure. */
    private int start(int truck, int doorFree) {
        int first = data.trailers().before(truck);
        int start =
                Math.max(windows[truck].earliestStart(), Math.max(doorFree, first == Trailers.NONE ? 0 : end(first)));
        int coarse = data.problem().grid().floor(grid.instant(start));
        boolean tied = data.window(truck).hasFixedStart()
                || data.truck(truck).pin().start() != null
                || data.closures().openUntil(stays.door(truck), coarse) < stays.end(truck);
        return tied ? Math.max(doorFree, converted(stays.start(truck))) : start;
    }

    int end(int truck) {
        int end = Math.max(
                starts[truck] + handling(truck),
                data.window(truck).docked()
                        ? converted(data.window(truck).earliestEnd())
                        : windows[truck].earliestEnd());
        for (Transfer load : data.transfers(truck)) {
            if (load.to() == truck && !data.linkCosts().isMissed(load, stays)) {
                end = Math.max(end, ready(load));
            }
        }
        return end;
    }

    private int ready(Transfer load) {
        return starts[load.from()] + handling(load.from()) + problem.site().transferPeriods();
    }

    /** Whether the load is ready by the time at which its truck leaves in the plan. */
    boolean isInTime(Transfer load) {
        return !grid.instant(ready(load)).isAfter(data.problem().grid().instant(stays.end(load.to())));
    }

    /** A truck that states no handling time is not handled any faster in finer periods. */
    private int handling(int truck) {
        return grid.periodsFor(requireNonNullElse(
                data.truck(truck).handlingMinutes(), data.problem().grid().periodMinutes()));
    }

    private int converted(int period) {
        return grid.ceil(data.problem().grid().instant(period));
    }

    boolean isLate(int truck) {
        return end(truck) > Math.min(windows[truck].deadline(), windows[truck].due());
    }
}
