package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.ProblemFactProperty;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ScaledPrices;
import crossdock.internal.model.rules.StayCosts;
import crossdock.internal.model.rules.Stays;
import java.util.List;
import java.util.stream.IntStream;

/** A whole plan. Its hard score is shared doors, its medium score overrun, and its soft score the cost. */
@PlanningSolution
@SuppressWarnings("NullAway.Init") // Timefold clones through the empty constructor, and then sets every field.
public class DockPlan {
    /** A load with the prices that it needs, which saves the constraints a join. */
    public record Cargo(Integer from, Integer to, int units, ScaledPrices prices) {}

    @ProblemFactProperty
    StayCosts stayCosts;

    @ProblemFactCollectionProperty
    List<Cargo> loads;

    @PlanningEntityCollectionProperty
    List<Visit> visits;

    @PlanningScore
    HardMediumSoftLongScore score;

    public DockPlan() {}

    DockPlan(ProblemData data, Stays initial) {
        stayCosts = data.stayCosts();
        visits = IntStream.range(0, data.trucks())
                .mapToObj(truck -> new Visit(data, truck, initial))
                .toList();
        loads = data.cargo().transfers().stream()
                .map(load -> new Cargo(load.from(), load.to(), load.units(), data.prices()))
                .toList();
        loads.forEach(load -> visits.get(load.to()).addFeeder(visits.get(load.from())));
    }

    Stays stays() {
        Stays stays = new Stays(visits.size());
        visits.forEach(visit -> stays.set(visit.truck(), visit.door(), visit.start(), visit.end()));
        return stays;
    }
}
