package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import java.util.function.Function;

/**
 * Times alone. Each truck is scheduled into one class of doors, because a count of free doors per period would let a
 * truck hop from a flexible door to a dedicated one, and such a schedule may have no assignment.
 */
public final class ScheduleModel implements Formulation {
    private final ProblemData data;
    private final Stays start;
    private final boolean byCost;
    private final Horizon horizon;

    private ScheduleModel(ProblemData data, Stays start, boolean byCost) {
        this.data = data;
        this.start = start;
        this.byCost = byCost;
        horizon = new Horizon(data, start, byCost);
    }

    public static ScheduleModel leastCost(ProblemData data, Stays start) {
        return new ScheduleModel(data, start, true);
    }

    /** Overrun does not depend on which door of a class a truck takes, so this serves both paths. */
    public static ScheduleModel leastOverrun(ProblemData data, Stays start) {
        return new ScheduleModel(data, start, false);
    }

    @Override
    public long size() {
        int classes = data.doorClasses().size();
        return horizon.size(truck -> classes)
                + (byCost ? WorkChoices.size(data, horizon) + FreightChoices.size(data, horizon, 0) : 0);
    }

    @Override
    public boolean directsBranching() {
        return false;
    }

    @Override
    public Function<CpSolver, Stays> build(CpModel model, Share share) {
        TimeChoices times = new TimeChoices(model, data, horizon, start);
        PlaceChoices classes = new PlaceChoices(model, data, data.doorClasses(), start, false);
        classes.limitOccupancy(times, horizon);
        Function<CpSolver, Allocation> allocation = solution -> start.allocation();
        if (byCost) {
            FreightChoices freight = new FreightChoices(model, data, horizon, start);
            TimeChoices.Way anyDoors = (load, goes, hinted) -> {};
            model.minimize(times.cost(freight, anyDoors, anyDoors)
                    .add(classes.changeCost(times::startsAsPromised))
                    .add(classes.shuntCost(times::followsAtOnce)));
            allocation = freight::read;
        } else {
            model.minimize(times.overrun());
        }
        Function<CpSolver, Allocation> loaded = allocation;
        return solution -> classes.read(
                        solution, truck -> times.start(solution, truck), truck -> times.end(solution, truck))
                .with(loaded.apply(solution));
    }
}
