package crossdock.internal.planning.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.model.rules.Windows;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the trucks that are late only because times are rounded to periods. It replays the plan, with every truck at its
 * door, in its turn and as early as it can be, in the site's period and in finer ones.
 */
final class Rounding {
    private final ProblemData data;
    private final Stays stays;
    private final Problem problem;
    private final Grid grid;
    private final Window[] windows;
    private final int[] starts;

    private Rounding(ProblemData data, Stays stays, int periodMinutes) {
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

    /** The same trucks, with rounding as the reason for those that it alone makes late. */
    static List<Plan.Late> explain(ProblemData data, Stays stays, List<Plan.Late> late) {
        int minutes = data.problem().grid().periodMinutes();
        if (late.isEmpty()) {
            return late;
        }
        Rounding asItIs = new Rounding(data, stays, minutes);
        List<Rounding> finer = Periods.USUAL.stream()
                .filter(period -> period < minutes)
                .map(period -> new Rounding(data, stays, period))
                .toList();
        return late.stream()
                .map(each -> {
                    int truck = requireNonNull(data.truckIndex(each.truck()));
                    return finer.stream()
                            .filter(replay ->
                                    asItIs.isLate(truck) && !data.window(truck).docked() && !replay.isLate(truck))
                            .findFirst()
                            .map(replay -> byRounding(each, minutes, replay.grid.periodMinutes()))
                            .orElse(each);
                })
                .toList();
    }

    private static Plan.Late byRounding(Plan.Late late, int minutes, int fitting) {
        String reason = "rounding to periods of %d minutes is the cause: in periods of %s it is on time"
                .formatted(minutes, Words.count(fitting, "minute"));
        return new Plan.Late(late.truck(), late.periods(), late.cause(), late.heldBy(), reason, fitting);
    }

    /** A truck that is pinned or has docked keeps its start, and none moves to before a closure. */
    private int start(int truck, int doorFree) {
        int start = Math.max(windows[truck].earliestStart(), doorFree);
        int coarse = data.problem().grid().floor(grid.instant(start));
        boolean tied = data.window(truck).hasFixedStart()
                || data.truck(truck).pin().start() != null
                || data.closures().openUntil(stays.door(truck), coarse) < stays.end(truck);
        return tied ? Math.max(doorFree, converted(stays.start(truck))) : start;
    }

    private int end(int truck) {
        int end = Math.max(
                starts[truck] + handling(truck),
                data.window(truck).docked()
                        ? converted(data.window(truck).earliestEnd())
                        : windows[truck].earliestEnd());
        for (Transfer load : data.transfers(truck)) {
            if (load.to() == truck && !data.linkCosts().isMissed(load, stays)) {
                end = Math.max(
                        end,
                        starts[load.from()]
                                + handling(load.from())
                                + problem.site().transferPeriods());
            }
        }
        return end;
    }

    /** A truck that states no handling time is not handled any faster in finer periods. */
    private int handling(int truck) {
        return grid.periodsFor(requireNonNullElse(
                data.truck(truck).handlingMinutes(), data.problem().grid().periodMinutes()));
    }

    private int converted(int period) {
        return grid.ceil(data.problem().grid().instant(period));
    }

    private boolean isLate(int truck) {
        return end(truck) > Math.min(windows[truck].deadline(), windows[truck].due());
    }
}
