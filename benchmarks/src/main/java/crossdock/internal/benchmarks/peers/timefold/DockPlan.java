package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A whole plan. Its hard score is broken rules, its medium score overrun, and its soft score the cost. */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold clones through the empty constructor, and then sets every field.
public class DockPlan {
    /** A load that is booked on its truck. It has the prices that it needs, which saves the constraints a join. */
    public record Booked(Integer from, Integer to, int units, ProblemData data) implements Shipment {}

    @ProblemFactProperty
    ProblemData data;

    @ProblemFactCollectionProperty
    List<Booked> loads;

    @PlanningEntityCollectionProperty
    List<Visit> visits;

    @PlanningEntityCollectionProperty
    List<Parcel> parcels;

    @PlanningScore
    HardMediumSoftLongScore score;

    public DockPlan() {}

    DockPlan(ProblemData data, Stays initial) {
        this.data = data;
        visits = IntStream.range(0, data.trucks())
                .mapToObj(truck -> new Visit(data, truck, initial))
                .toList();
        loads = data.cargo().transfers().stream()
                .map(load -> new Booked(load.from(), load.to(), load.units(), data))
                .toList();
        if (!data.mayMissLoads()) {
            loads.forEach(load -> visits.get(load.to()).addFeeder(visits.get(load.from())));
        }
        int[] left = data.freight().left(initial.allocation());
        parcels = Stream.concat(
                        initial.allocation().parts().stream(),
                        IntStream.range(0, left.length)
                                .filter(lot -> left[lot] > 0)
                                .mapToObj(lot -> new Allocation.Part(lot, Parcel.NO_TRUCK, left[lot])))
                .map(part -> new Parcel(data, part))
                .toList();
    }

    Stays stays() {
        Stays stays = new Stays(visits.size());
        visits.forEach(visit -> stays.set(visit.truck(), visit.door(), visit.start(), visit.end()));
        stays.allocate(Allocation.merged(parcels.stream()
                .filter(parcel -> !parcel.isLeft())
                .map(Parcel::part)
                .toList()));
        return stays.with(data.freight().inTime(stays));
    }
}
