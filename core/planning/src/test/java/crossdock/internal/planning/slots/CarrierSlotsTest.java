package crossdock.internal.planning.slots;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static crossdock.internal.model.Fixtures.withoutDue;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Fixtures;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.List;
import org.junit.jupiter.api.Test;

class CarrierSlotsTest {
    private final Truck booked = inbound("A", 2, 9, 2);
    private final Problem running = atHour(0, aProblem(aSite("i"), booked), List.of(stay("A", 0, 2, 4)));
    private final Truck wanted = withoutDue(inbound("N", 1, 1, 1));

    @Test
    void theOfferLeavesOutTheTimeOfOtherTrucksAndEachSlotCanBeTaken() {
        List<Assignment> offer = CarrierSlots.offer(running, wanted, hour(1));

        assertThat(offer).extracting(Assignment::start).startsWith(hour(1), hour(4), hour(5));
        assertThat(offer)
                .allSatisfy(slot -> assertThat(CarrierSlots.take(running, CarrierSlots.bookedFor(wanted, slot.start())))
                        .contains(slot));
        assertThat(CarrierSlots.take(running, CarrierSlots.bookedFor(wanted, hour(3))))
                .isEmpty();
    }

    @Test
    void aTruckThatMovesIsNotInItsOwnWay() {
        assertThat(CarrierSlots.take(running, CarrierSlots.bookedFor(booked, hour(3))))
                .contains(stay("A", 0, 3, 5));
    }

    @Test
    void noSlotKeepsAnotherTruckWaiting() {
        Truck feeder = inbound("A", 1, 9, 1, "X:2");
        Problem fed = atHour(
                0,
                aProblem(aSite("io"), feeder, outbound("X", 2, 9, 1)),
                List.of(stay("A", 0, 1, 2), stay("X", 1, 2, 3)));

        assertThat(CarrierSlots.offer(fed, feeder, hour(1)))
                .extracting(Assignment::start)
                .containsExactly(hour(1), hour(2));
    }

    @Test
    void aTimeThatTheDockHasFixedIsNotTheCarriersToMove() {
        assertThat(CarrierSlots.whyFixed(running, CarrierSlots.bookedFor(booked, hour(2)), false))
                .isEmpty();
        assertThat(CarrierSlots.whyFixed(running, CarrierSlots.bookedFor(booked, hour(2)), true))
                .isPresent();
        assertThat(CarrierSlots.whyFixed(running, booked.withPin(new Pin(null, hour(3))), false))
                .hasValue("the dock has fixed the time of A");
    }

    @Test
    void aTruckThatIsTakenToBeAtItsDoorCannotBeCancelled() {
        assertThat(CarrierSlots.whyKept(running, booked)).isEmpty();
        assertThat(CarrierSlots.whyKept(atHour(3, running, running.previous()), booked))
                .isPresent();
    }

    @Test
    void aTruckCannotMoveToBeforeTheFreightThatOnlyItTakes() {
        Truck taker = withoutDue(Fixtures.goingTo("X", 6, 10, "Lyon"));
        Site dock = Fixtures.closed(Fixtures.withMisses(aSite("io")), 1, 2, 5);
        Problem fed = atHour(
                0,
                aProblem(dock, Fixtures.bringing("A", 4, "Lyon:5"), taker),
                List.of(stay("A", 0, 4, 5), stay("X", 1, 6, 7)));

        assertThat(CarrierSlots.take(fed, CarrierSlots.bookedFor(taker, hour(1))))
                .isEmpty();
        assertThat(CarrierSlots.take(fed, CarrierSlots.bookedFor(taker, hour(8))))
                .isPresent();
    }
}
