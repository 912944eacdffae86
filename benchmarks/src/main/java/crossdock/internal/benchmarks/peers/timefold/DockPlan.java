package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Tariff;
import java.util.List;
import java.util.stream.IntStream;

/** A whole plan. Its hard score is shared doors, its medium score overrun, and its soft score the cost. */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold clones through the empty constructor, and then sets every field.
public class DockPlan {
    /** A load with the prices that it needs, which saves the constraints a join. */
    public record Cargo(Integer from, Integer to, int units, Tariff tariff) {}

    @ProblemFactProperty
    Tariff tariff;

    @ProblemFactCollectionProperty
    List<Cargo> loads;

    @PlanningEntityCollectionProperty
    List<Visit> visits;

    @PlanningScore
    HardMediumSoftLongScore score;

    public DockPlan() {}

    DockPlan(Dock dock, Stays initial) {
        tariff = dock.tariff();
        visits = IntStream.range(0, dock.trucks())
                .mapToObj(truck -> new Visit(dock, truck, initial))
                .toList();
        loads = dock.cargo().transfers().stream()
                .map(load -> new Cargo(load.from(), load.to(), load.units(), dock.tariff()))
                .toList();
        loads.forEach(load -> visits.get(load.to()).addFeeder(visits.get(load.from())));
    }

    Stays stays() {
        Stays stays = new Stays(visits.size());
        visits.forEach(visit -> stays.set(visit.truck(), visit.door(), visit.start(), visit.end()));
        return stays;
    }
}
