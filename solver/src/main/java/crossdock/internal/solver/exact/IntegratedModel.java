package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import java.util.function.Function;

/** Times and doors together, for the least total cost. */
public final class IntegratedModel implements Formulation {
    private final Dock dock;
    private final Stays start;
    private final Horizon horizon;

    public IntegratedModel(Dock dock, Stays start) {
        this.dock = dock;
        this.start = start;
        horizon = new Horizon(dock, start, true);
    }

    @Override
    public long size() {
        return horizon.size(truck -> dock.doorsFor(truck).length)
                + TravelChoices.size(dock, dock.cargo().transfers().stream().filter(horizon::canMeet));
    }

    @Override
    public boolean directsBranching() {
        return true;
    }

    @Override
    public Function<CpSolver, Stays> build(CpModel model, Share share) {
        TimeChoices times = new TimeChoices(model, dock, horizon, start);
        PlaceChoices doors = PlaceChoices.ofDoors(model, dock, start, false);
        doors.limitOccupancy(times, horizon);
        TravelChoices travel = new TravelChoices(model, dock, doors, start, dock::earliestEnd, horizon::latestEnd);
        model.minimize(times.cost(travel::add).add(travel.total()).add(doors.changeCost(times::startsAsPromised)));
        Branching.onInboundDoors(model, dock, doors, start, share);
        return solution ->
                doors.read(solution, truck -> times.start(solution, truck), truck -> times.end(solution, truck));
    }
}
