package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import java.util.function.Function;

/** Times and doors together, for the least total cost. */
public final class IntegratedModel implements Formulation {
    private final ProblemData data;
    private final Stays start;
    private final Horizon horizon;

    public IntegratedModel(ProblemData data, Stays start) {
        this.data = data;
        this.start = start;
        horizon = new Horizon(data, start, true);
    }

    @Override
    public long size() {
        return horizon.size(truck -> data.doorsFor(truck).length)
                + TravelChoices.size(data, data.cargo().transfers().stream().filter(horizon::canMeet))
                + TravelChoices.storedSize(data, data.cargo().transfers().stream())
                + WorkChoices.size(data, horizon)
                + FreightChoices.size(
                        data,
                        horizon,
                        2L
                                * data.doorsServing(Direction.INBOUND).length
                                * data.doorsServing(Direction.OUTBOUND).length);
    }

    @Override
    public boolean directsBranching() {
        return true;
    }

    @Override
    public Function<CpSolver, Stays> build(CpModel model, Share share) {
        TimeChoices times = new TimeChoices(model, data, horizon, start);
        PlaceChoices doors = PlaceChoices.ofDoors(model, data, start, false);
        doors.limitOccupancy(times, horizon);
        TravelChoices travel = new TravelChoices(model, data, doors, data::earliestEnd, horizon::latestEnd);
        FreightChoices freight = new FreightChoices(model, data, horizon, start);
        model.minimize(times.cost(freight, travel::add, travel::addStored)
                .add(doors.shuntCost(times::followsAtOnce))
                .add(travel.total())
                .add(doors.changeCost(times::startsAsPromised)));
        Branching.onInboundDoors(model, data, doors, start, share);
        return solution -> doors.read(
                        solution, truck -> times.start(solution, truck), truck -> times.end(solution, truck))
                .with(freight.read(solution));
    }
}
