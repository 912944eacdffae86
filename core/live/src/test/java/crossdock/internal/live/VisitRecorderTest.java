package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.bringing;
import static crossdock.internal.model.Fixtures.goingTo;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.withDetention;
import static crossdock.internal.model.Fixtures.withMisses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.live.messages.Event;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class VisitRecorderTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    private final Harness site = new Harness();

    private void begin(Truck... trucks) {
        site.begin(withMisses(withDetention(reported(aSite("iioo")))), SiteClock.EVENTS, trucks);
    }

    /** Returns the id of the departure. */
    private String serve(String truck, int door, double from, double until) {
        site.at(from, new Event.TruckDocked(truck, "D" + door));
        String departure = site.report(until, new Event.TruckDeparted(truck));
        site.at(until + 0.001);
        site.at(Math.floor(until) + 1.001);
        return departure;
    }

    private TruckVisit visit(String truck) {
        return assertThat(site.recorded())
                .filteredOn(visit -> visit.truck().id().equals(truck))
                .hasSize(1)
                .actual()
                .get(0);
    }

    @Test
    void aVisitKeepsItsTimesItsPlannedDoorAndItsDetentionByTheMinute() {
        begin(inbound("A", 1, 9, 1));
        site.at(0, new Event.EtaUpdated("A", hour(1.5)));
        site.at(1.4, new Event.TruckArrived("A"));
        int other = site.visit("A").stay().door().equals("D0") ? 1 : 0;
        serve("A", other, 1.6, 2.3);

        TruckVisit visit = visit("A");
        assertThat(site.bookings()).isEmpty();
        assertThat(List.of(visit.truck().appointment(), visit.truck().arrival()))
                .containsExactly(hour(1), hour(1.5));
        assertThat(visit.truck().actuals()).isEqualTo(new Actuals(hour(1.4), hour(1.6), "D" + other, hour(2.3)));
        assertThat(visit.planned().door()).isEqualTo("D" + (1 - other));
        assertThat(visit.detention())
                .isEqualTo(new TruckVisit.Detention(
                        hour(1.4), hour(1.9), 24, BigDecimal.valueOf(60), BigDecimal.valueOf(24)));
        assertThat(site.days.get(MONDAY).dockings().adherencePercent()).hasValue(0);
    }

    @Test
    void aLoadIsListedWithBothItsTrucksWhicheverIsForgottenFirst() {
        begin(
                inbound("A", 1, 9, 1, "X:2", "Y:3", "GONE:4"),
                outbound("X", 3, 9, 1),
                outbound("Y", 6, 9, 1),
                inbound("B", 8, 20, 1, "Y:5"));
        serve("A", 0, 1, 2);
        serve("X", 2, 3.5, 4);
        serve("Y", 2, 6, 6.5);
        serve("B", 0, 8, 9);
        site.at(40);

        Function<String, List<String>> moves = truck -> visit(truck).moves().stream()
                .map(move -> move.from() + move.to() + " " + move.route() + " "
                        + move.cost().total())
                .toList();
        assertThat(moves.apply("A")).containsExactly("AGONE NO_TRUCK 200", "AX STORAGE 100", "AY STORAGE 150");
        assertThat(moves.apply("X")).containsExactly("AX STORAGE 100");
        assertThat(moves.apply("Y")).containsExactly("AY STORAGE 150", "BY MISSED 2750");
        assertThat(site.recorded().stream()
                        .flatMap(visit -> visit.moves().stream().filter(visit::accountsFor))
                        .mapToLong(TruckVisit.Move::units)
                        .sum())
                .isEqualTo(site.days.get(MONDAY).dockings().pallets())
                .isEqualTo(14);
    }

    @Test
    void freightByDestinationIsListedWithTheTruckThatTookIt() {
        begin(bringing("A", 1, "Lyon:7"), goingTo("X", 5, 4, "Lyon"), goingTo("Y", 30, 9, "Lyon"));
        serve("A", 0, 1, 2);
        serve("X", 2, 5, 6);
        serve("Y", 2, 30, 31);
        site.at(60);

        assertThat(site.recorded())
                .extracting(visit -> visit.truck().id(), visit -> visit.work().units())
                .containsExactlyInAnyOrder(tuple("A", 7L), tuple("X", 4L), tuple("Y", 3L));
    }

    @Test
    void aCorrectionReplacesTheRecordAndARetractionWithdrawsIt() {
        begin(inbound("A", 24, 40, 1));
        serve("A", 0, 24.2, 25);
        site.at(27, new Event.TruckDocked("A", "D1", hour(23.5)));
        site.at(28.5);
        assertThat(visit("A").date()).isEqualTo(MONDAY);
        assertThat(visit("A").truck().actuals().door()).isEqualTo("D1");

        site.announce(29, inbound("B", 30, 40, 1));
        String departure = serve("B", 0, 30, 31);
        assertThat(site.recorded()).hasSize(2);
        site.at(33, new Event.Retracted(departure));
        assertThat(site.recorded()).extracting(visit -> visit.truck().id()).containsExactly("A");
    }

    @Test
    void trucksThatNeverComeAreOnRecordTooUnlessTheirCancellationIsUndone() {
        begin(inbound("ABSENT", 1, 3, 1), inbound("OFF", 50, 60, 1), inbound("BACK", 50, 60, 1));
        site.at(0, new Event.TruckCancelled("OFF"));
        String mistake = site.report(0, new Event.TruckCancelled("BACK"));
        assertThat(site.recorded()).hasSize(2);
        site.at(0.5, new Event.Retracted(mistake));
        site.at(10);
        site.at(30);

        assertThat(site.recorded())
                .extracting(visit -> visit.truck().id(), TruckVisit::status)
                .containsExactly(tuple("ABSENT", TruckVisit.Status.NO_SHOW), tuple("OFF", TruckVisit.Status.CANCELLED));
    }

    @Test
    void anIdThatIsBookedAgainWhileItsVisitIsInThePlanKeepsBoth() {
        begin(inbound("A", 1, 9, 1, "X:2"), outbound("X", 20, 22, 1));
        serve("A", 0, 1, 2);
        site.at(4, new Event.TruckAnnounced(inbound("A", 25, 33, 1)));
        serve("A", 1, 25, 26);

        assertThat(site.recorded())
                .filteredOn(visit -> visit.truck().id().equals("A"))
                .extracting(visit -> visit.truck().actuals().dockedAt())
                .containsExactly(hour(1), hour(25));
    }
}
