package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import java.util.function.Function;

/**
 * Times alone. Each truck is scheduled into one class of doors, because a count of free doors per period would let a
 * truck hop from a flexible door to a dedicated one, and such a schedule may have no assignment.
 */
public final class ScheduleModel implements Formulation {
    private final Dock dock;
    private final Stays start;
    private final boolean byCost;
    private final Horizon horizon;

    private ScheduleModel(Dock dock, Stays start, boolean byCost) {
        this.dock = dock;
        this.start = start;
        this.byCost = byCost;
        horizon = new Horizon(dock, start, byCost);
    }

    public static ScheduleModel leastStorageAndDelay(Dock dock, Stays start) {
        return new ScheduleModel(dock, start, true);
    }

    /** Overrun does not depend on which door of a class a truck takes, so this serves both paths. */
    public static ScheduleModel leastOverrun(Dock dock, Stays start) {
        return new ScheduleModel(dock, start, false);
    }

    @Override
    public long size() {
        int classes = dock.doorClasses().size();
        return horizon.size(truck -> classes);
    }

    @Override
    public boolean directsBranching() {
        return false;
    }

    @Override
    public Function<CpSolver, Stays> build(CpModel model, Share share) {
        TimeChoices times = new TimeChoices(model, dock, horizon, start);
        PlaceChoices classes = new PlaceChoices(model, dock, dock.doorClasses(), start, false);
        classes.limitOccupancy(times, horizon);
        model.minimize(
                byCost
                        ? times.cost((load, direct) -> {}).add(classes.changeCost(times::startsAsPromised))
                        : times.overrun());
        return solution ->
                classes.read(solution, truck -> times.start(solution, truck), truck -> times.end(solution, truck));
    }
}
