package crossdock.internal.benchmarks.peers.timefold;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.tri.TriConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Trailers;

/** The rules and costs as constraint streams, which Timefold scores incrementally. A rule that a dock lacks is filtered out at its source. */
public final class DockConstraints implements ConstraintProvider {
    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            oneTruckPerDoor(factory),
            capacity(factory),
            trailerOrder(factory),
            overrun(factory),
            time(factory),
            shunt(factory),
            shipments(factory),
            leftBehind(factory),
            shortage(
                    Resource.CREW,
                    factory.forEach(Visit.class).filter(Visit::paysForCrew).map(Visit::work)),
            shortage(Resource.FLOOR, onFloor(factory))
        };
    }

    private static Constraint oneTruckPerDoor(ConstraintFactory factory) {
        return factory.forEachUniquePair(
                        Visit.class, Joiners.equal(Visit::door), Joiners.overlapping(Visit::start, Visit::end))
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_HARD,
                        (one, other) -> Math.min(one.end(), other.end()) - Math.max(one.start(), other.start()))
                .asConstraint("One truck per door");
    }

    private static Constraint capacity(ConstraintFactory factory) {
        return factory.forEach(Parcel.class)
                .filter(parcel -> !parcel.isLeft())
                .groupBy(Parcel::to, ConstraintCollectors.sum(Parcel::units))
                .join(ProblemData.class)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_HARD,
                        (taker, units, data) ->
                                Math.max(0, units - data.freight().room(taker)))
                .asConstraint("Capacity");
    }

    private static BiConstraintStream<Visit, Visit> trailers(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .filter(visit -> visit.trailerOf() != Trailers.NONE)
                .join(Visit.class, Joiners.equal(Visit::trailerOf, Visit::truck));
    }

    private static Constraint trailerOrder(ConstraintFactory factory) {
        return trailers(factory)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_HARD, (second, first) -> Math.max(0, first.end() - second.start()))
                .asConstraint("A trailer is emptied before it is loaded");
    }

    private static Constraint shunt(ConstraintFactory factory) {
        return trailers(factory)
                .filter((second, first) ->
                        !second.door().equals(first.door()) || !second.start().equals(first.end()))
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT,
                        (second, first) -> second.data().prices().shunt())
                .asConstraint("Shunt");
    }

    private static Constraint overrun(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .filter(visit -> visit.overrun() > 0)
                .penalizeLong(HardMediumSoftLongScore.ONE_MEDIUM, Visit::overrun)
                .asConstraint("Overrun");
    }

    private static Constraint time(ConstraintFactory factory) {
        return factory.forEach(Visit.class)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT,
                        visit -> visit.data().stayCosts().ofEnd(visit.truck(), visit.end()))
                .asConstraint("Delay and detention");
    }

    private static TriConstraintStream<Shipment, Visit, Visit> withTrucks(UniConstraintStream<Shipment> shipments) {
        return shipments
                .join(Visit.class, Joiners.equal(Shipment::from, Visit::truck))
                .join(Visit.class, Joiners.equal((load, from) -> load.to(), Visit::truck));
    }

    private static Constraint shipments(ConstraintFactory factory) {
        return withTrucks(factory.forEach(Shipment.class))
                .penalizeLong(HardMediumSoftLongScore.ONE_SOFT, Shipment::price)
                .asConstraint("Travel, storage and missed loads");
    }

    private static Constraint leftBehind(ConstraintFactory factory) {
        return factory.forEach(Parcel.class)
                .filter(Parcel::isLeft)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT,
                        parcel -> parcel.data().linkCosts().of(parcel.leftBehind()))
                .asConstraint("Freight on no truck");
    }

    private static UniConstraintStream<Use> onFloor(ConstraintFactory factory) {
        UniConstraintStream<Use> left = factory.forEach(Parcel.class)
                .filter(parcel -> parcel.isLeft() && paysForFloor(parcel))
                .join(Visit.class, Joiners.equal(Parcel::from, Visit::truck))
                .map((parcel, feeder) -> new Use(
                        feeder.start(), feeder.start() + parcel.leftBehind().periods(), parcel.units()));
        return withTrucks(factory.forEach(Shipment.class).filter(DockConstraints::paysForFloor))
                .map(Shipment::onFloor)
                .concat(left);
    }

    private static boolean paysForFloor(Shipment shipment) {
        return shipment.data().supply(Resource.FLOOR).isPriced();
    }

    private static Constraint shortage(Resource resource, UniConstraintStream<Use> uses) {
        return uses.flattenLast(Use::shares)
                .groupBy(Use.Share::period, ConstraintCollectors.sum(Use.Share::amount))
                .join(ProblemData.class)
                .penalizeLong(
                        HardMediumSoftLongScore.ONE_SOFT,
                        (period, needed, data) -> data.supply(resource).priceOf(period, period + 1, needed))
                .asConstraint("Short of " + Words.of(resource));
    }
}
