package crossdock.internal.benchmarks.peers.timefold;

import crossdock.internal.model.rules.ProblemData;

/** Units that go from one truck to another, whether they are booked on it or the solver has chosen it. */
public interface Shipment {
    Integer from();

    Integer to();

    int units();

    ProblemData data();

    default long price(Visit feeder, Visit taker) {
        return units()
                * data().linkCosts()
                        .perUnit(
                                feeder.start(),
                                feeder.ready(),
                                feeder.end(),
                                taker.start(),
                                taker.end(),
                                data().prices().travel(feeder.door(), taker.door()),
                                data().prices().storedTravel(feeder.door(), taker.door()),
                                data().linkCosts().lying(from()));
    }

    default Use onFloor(Visit feeder, Visit taker) {
        int until =
                data().linkCosts().liesUntil(feeder.start(), feeder.ready(), feeder.end(), taker.start(), taker.end());
        return new Use(feeder.start(), until, units());
    }
}
