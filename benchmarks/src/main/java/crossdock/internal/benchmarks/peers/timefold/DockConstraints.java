package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import crossdock.internal.benchmarks.peers.timefold.DockPlan.Cargo;
import crossdock.internal.model.rules.StayCosts;

/** The rules and costs as constraint streams, which Timefold scores incrementally. */
public final class DockConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {oneTruckPerDoor(factory), overrun(factory), delay(factory), travelOrStorage(factory)};
    }

    private static Constraint oneTruckPerDoor(ConstraintFactory factory) {
        return factory.forEachUniquePair(
                        Visit.class, Joiners.equal(Visit::door), Joiners.overlapping(Visit::start, Visit::end))
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_HARD,
                        (one, other) -> Math.min(one.end(), other.end()) - Math.max(one.start(), other.start()))
                .asConstraint("One truck per door");
    }

    private static Constraint overrun(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .filter(visit -> visit.overrun() > 0)
                .penalizeLong(HardMediumSoftLongScore.ONE_MEDIUM, Visit::overrun)
                .asConstraint("Overrun");
    }

    private static Constraint delay(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .filter(visit -> visit.delay() > 0)
                .join(StayCosts.class)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT, (visit, costs) -> costs.ofEnd(visit.truck(), visit.end()))
                .asConstraint("Delay");
    }

    private static Constraint travelOrStorage(ConstraintFactory factory) {
        return factory.forEach(Cargo.class)
                .join(Visit.class, Joiners.equal(Cargo::from, Visit::truck))
                .join(Visit.class, Joiners.equal((load, from) -> load.to(), Visit::truck))
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT,
                        (load, from, to) -> load.units()
                                * (to.start() < from.end()
                                        ? load.prices().travel(from.door(), to.door())
                                        : load.prices().storage()))
                .asConstraint("Travel or storage");
    }
}
