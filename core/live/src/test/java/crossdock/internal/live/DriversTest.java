package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.stay;
import static crossdock.internal.model.Fixtures.withDetention;
import static crossdock.internal.model.Fixtures.withoutDue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Detention, missing due times, kept doors and transfer time on a live site. */
class DriversTest {
    private static final Site HALL = withDetention(aSite("io"));

    private final Harness site = new Harness();

    private static Truck driver(double arrival, String... loads) {
        return withoutDue(inbound("A", arrival, arrival, 1, loads));
    }

    private static Truck storeRoute(double due) {
        return outbound("X", 0, due, 1).withTerms(Terms.USUAL.withDue(DueIs.HARD, true));
    }

    private Plan.Visit first() {
        return site.published().content().visits().get(0);
    }

    private Dockings realised() {
        return site.days.values().stream().map(DayTotals::dockings).reduce(Dockings.NONE, Dockings::plus);
    }

    private void serve(double docked, double departed) {
        site.at(docked, new Event.TruckDocked("A", "D0"));
        site.at(departed, new Event.TruckDeparted("A"));
        site.at(departed + 1);
    }

    @Test
    void anEstimateLeavesTheAppointmentAndAnAnnouncementSetsIt() {
        site.begin(HALL, SiteClock.EVENTS, driver(4));
        site.at(0, new Event.EtaUpdated("A", hour(2)));
        assertThat(List.of(first().appointment(), first().detention().freeUntil()))
                .containsExactly(hour(4), hour(4.5));
        site.at(0.1, new Event.EtaUpdated("A", hour(6)));
        assertThat(List.of(first().appointment(), first().detention().freeUntil()))
                .containsExactly(hour(4), hour(6.5));
        site.at(0.2, new Event.TruckAnnounced(driver(3)));
        assertThat(List.of(first().appointment(), first().detention().freeUntil()))
                .containsExactly(hour(3), hour(3.5));
    }

    @ParameterizedTest
    @CsvSource({"1.25, 150", "2.25, 135"})
    void realisedDetentionRunsFromTheLaterOfBookingAndArrival(double arrived, String detention) {
        site.begin(reported(HALL), SiteClock.EVENTS, driver(2));
        site.at(arrived, new Event.TruckArrived("A"));
        serve(3, 5);
        assertThat(realised().cost().get(CostPart.DETENTION)).isEqualTo(detention);
    }

    @Test
    void withoutADueTimeAnIdCountsOnceForEachVisit() {
        site.begin(reported(HALL), SiteClock.EVENTS, driver(1, "X:2"), outbound("X", 1, 9, 1));
        site.at(1, new Event.TruckDocked("X", "D1"), new Event.TruckDocked("A", "D0"));
        site.at(3, new Event.TruckDeparted("X"), new Event.TruckDeparted("A"));
        site.at(4);
        Dockings monday = realised();
        assertThat(List.of(monday.trucks(), monday.pallets())).containsExactly(2L, 2L);

        // A TMS that closes its record sends the booking again, with the arrival as it was.
        site.announce(4, driver(1.25, "X:2"));
        assertThat(site.bookings()).isNotEmpty();
        site.at(5);
        site.at(6);
        assertThat(site.bookings()).isEmpty();
        assertThat(realised()).isEqualTo(monday);

        site.at(20, new Event.TruckAnnounced(driver(25)));
        serve(25, 26);
        assertThat(realised().trucks()).isEqualTo(3);
        assertThat(realised().cost().minus(monday.cost()).total()).isEqualTo("30");
    }

    @Test
    void aTruckThatWasGoneBeforeItsAppointmentCountsOnce() {
        site.begin(reported(HALL), SiteClock.EVENTS, driver(6));
        serve(1, 2);
        site.take(2.5, new Event.TruckDeparted("A"));
        assertThat(site.bookings()).hasSize(1);
        site.at(4);
        site.at(5);
        assertThat(site.bookings()).isEmpty();
        assertThat(realised().trucks()).isOne();
    }

    @Test
    void aNoShowWithoutADueTimeGoesADayAfterItWouldHaveBeenHandled() {
        site.begin(reported(HALL), SiteClock.WALL, driver(1));
        site.at(26);
        assertThat(site.published().content().unplanned()).hasSize(1);
        site.at(26.5);
        assertThat(site.bookings()).isEmpty();
    }

    /** The load is ready at 3:00, two hours after its truck has left. */
    @ParameterizedTest
    @CsvSource({"2, 0, 100, 14", "3, 20, 0, 0"})
    void aFeederIsKeptUntilItsLoadHasCrossedTheFloorOrIsMissed(double departed, int travel, int storage, int missed) {
        Site hall = reported(HALL).withTransfer(120);
        site.begin(
                hall.withPrices(hall.prices().with(BigDecimal.valueOf(7), null)),
                SiteClock.EVENTS,
                driver(0, "X:2"),
                outbound("X", 0, 9, 1));
        site.at(0, new Event.TruckDocked("A", "D0"), new Event.TruckDocked("X", "D1"));
        site.at(1, new Event.TruckDeparted("A"));
        site.at(1.5);
        assertThat(site.bookings()).hasSize(2);
        site.at(departed, new Event.TruckDeparted("X"));
        site.at(4);
        assertThat(List.of(CostPart.TRAVEL, CostPart.STORAGE, CostPart.MISSED))
                .map(part -> realised().cost().get(part).intValueExact())
                .containsExactly(travel, storage, missed);
    }

    @Test
    void aKeptDoorIsFreeOnceItsTruckIsReportedGone() {
        site.begin(reported(HALL), SiteClock.EVENTS, storeRoute(5));
        site.at(0, new Event.TruckDocked("X", "D1"), new Event.TruckAnnounced(outbound("Y", 3, 9, 1)));
        assertThat(site.published().assignments()).containsExactly(stay("X", 1, 0, 5), stay("Y", 1, 5, 6));
        site.at(2, new Event.TruckDeparted("X"), new Event.TruckPinned("Y", new Pin(null, hour(3))));
        assertThat(site.published().assignments()).contains(stay("Y", 1, 3, 4));
    }

    @Test
    void onlyADueTimeThatHoldsADoorMustBePlausible() {
        site.begin(HALL, SiteClock.WALL, outbound("Y", 0, 24_000, 1));
        assertThatThrownBy(() -> site.announce(0, storeRoute(24_000))).hasMessageContaining("Check the year");
        Truck mistyped = driver(24_000);
        assertThatThrownBy(() -> site.announce(0, mistyped.withNews(hour(1), mistyped.pin(), mistyped.actuals())))
                .hasMessageContaining("Check the year");
    }

    @Test
    void aNewCurrencyOrPriceOfDetentionIsPublishedThoughNoTruckMoves() {
        site.begin(aSite("io"), SiteClock.WALL, driver(1));
        site.at(-0.9, new Event.SiteConfigured(aSite("io").withCurrency("EUR")));
        site.at(-0.8, new Event.SiteConfigured(HALL.withCurrency("EUR")));
        assertThat(site.plans)
                .extracting(each -> each.plan().content().cost().total() + " "
                        + each.plan().content().units().currency())
                .containsExactly("0 null", "0 EUR", "30 EUR");
        assertThat(site.latest().changes()).isEmpty();
    }

    @Test
    void detentionDecidesARound() {
        site.begin(HALL, SiteClock.WALL, driver(2));
        site.answer(Strategy.INTEGRATED, stay("A", 0, 3, 4));
        site.answer(Strategy.SEQUENTIAL, stay("A", 0, 2, 3));
        assertThat(site.comparisons.get(0).saving()).isEqualTo("-60");
        assertThat(site.published().strategy()).isEqualTo(Strategy.SEQUENTIAL);
    }
}
