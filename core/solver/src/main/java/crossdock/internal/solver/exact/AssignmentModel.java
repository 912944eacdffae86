package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.LinearExpr;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.util.List;
import java.util.function.Function;

/** Doors alone, at the starting plan's times. Its objective is the total cost, of which only travel, change and shunts can differ. */
public final class AssignmentModel implements Formulation {
    private final ProblemData data;
    private final Stays schedule;
    private final List<Transfer> direct;
    private final List<Transfer> fetched;

    public AssignmentModel(ProblemData problem, Stays schedule) {
        data = problem.under(schedule);
        this.schedule = schedule;
        direct = data.cargo().transfers().stream()
                .filter(load -> data.linkCosts().isDirect(load, schedule))
                .toList();
        fetched = data.cargo().transfers().stream()
                .filter(load -> data.linkCosts().isFetched(load, schedule))
                .toList();
    }

    @Override
    public long size() {
        return (long) data.trucks() * data.doors()
                + TravelChoices.size(data, direct.stream())
                + TravelChoices.storedSize(data, fetched.stream());
    }

    @Override
    public boolean directsBranching() {
        return true;
    }

    @Override
    public Function<CpSolver, Stays> build(CpModel model, Share share) {
        PlaceChoices doors = PlaceChoices.ofDoors(model, data, schedule, true);
        // Stays that overlap all hold the latest of their starts, so those are the only periods to check.
        List<Integer> trucks = schedule.byStart();
        trucks.stream()
                .mapToInt(schedule::start)
                .distinct()
                .forEach(period -> doors.limitOccupancy(trucks.stream()
                        .filter(truck -> schedule.start(truck) <= period && period < schedule.end(truck))
                        .toList()));
        Score score = Pricing.score(data, schedule);
        TravelChoices travel = new TravelChoices(model, data, doors, schedule::end, schedule::end);
        direct.forEach(load -> travel.add(load, LinearExpr.constant(1), true));
        fetched.forEach(load -> travel.addStored(load, LinearExpr.constant(1), true));
        LinearExpr change = doors.changeCost(truck ->
                schedule.start(truck) == data.promises().start(truck) ? List.of() : List.of(model.falseLiteral()));
        LinearExpr shunts = doors.shuntCost((second, stays) -> {
            if (schedule.start(second) != schedule.end(data.trailers().partner(second))) {
                model.addEquality(stays, 0);
            }
        });
        model.minimize(LinearExpr.newBuilder()
                .add(score.ofTimes())
                .add(travel.total())
                .add(change)
                .add(shunts));
        Branching.onInboundDoors(model, data, doors, schedule, share);
        return solution -> doors.read(solution, schedule::start, schedule::end);
    }
}
