package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.stay;
import static crossdock.internal.model.Fixtures.withDoor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Door;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Span;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Wrong reports, and what they must not cost once they are put right. */
class CorrectionTest {
    private final Harness site = new Harness();

    private void begin(Tracking progress, String doors, Truck... trucks) {
        site.begin(
                aSite(doors).withPeriod(15).withLive(LiveSettings.DEFAULT.withProgress(progress)),
                SiteClock.WALL,
                trucks);
    }

    private void passUntil(double hour) {
        while (site.wall.isBefore(hour(hour))) {
            site.tickAt(site.wall.plusSeconds(300));
        }
    }

    /** A stays at D1 from 1 to 5, and its feeder F has come and gone by 2. */
    private void dockAndFeedA(Tracking progress) {
        begin(
                progress,
                "ioo",
                inbound("F", 1, 9, 1, "A:7"),
                outbound("A", 1, 9, 4).withPin(new Pin("D1", null)),
                outbound("B", 2.5, 9, 2));
        if (progress == Tracking.REPORTED) {
            site.at(1, new Event.TruckDocked("F", "D0"), new Event.TruckDocked("A", "D1"));
            site.at(2, new Event.TruckDeparted("F"));
        }
        passUntil(2.5);
    }

    private void assertThatAHasItsDoorAndPallets() {
        assertThat(site.visit("A").stay()).isEqualTo(stay("A", 1, 1, 5));
        assertThat(site.visit("A").status()).isNotEqualTo(Plan.Status.DEPARTED);
        assertThat(site.published().content().moves())
                .extracting(Plan.Move::to, Plan.Move::units)
                .containsExactly(tuple("A", 7));
        assertThat(site.published().content().missed()).isEmpty();
        assertThat(site.days.values()).allMatch(day -> day.dockings().equals(Dockings.NONE));
    }

    @ParameterizedTest
    @CsvSource({"REPORTED, true", "REPORTED, false", "ASSUMED, true", "ASSUMED, false"})
    void aTruckThatAWrongDockingDroveOutComesBack(Tracking progress, boolean byRetraction) {
        dockAndFeedA(progress);
        String wrong = site.report(2.5, new Event.TruckDocked("B", "D1"));
        passUntil(3.2);
        if (progress == Tracking.REPORTED) {
            assertThat(site.bookings()).hasSize(1);
        }
        if (!byRetraction) {
            // A TMS says it again under another id.
            site.take(2.5, new Event.TruckDocked("B", "D1"));
        }
        site.at(3.2, byRetraction ? new Event.Retracted(wrong) : new Event.TruckDocked("B", "D2"));
        passUntil(3.6);
        assertThatAHasItsDoorAndPallets();
        assertThat(site.visit("B").stay().door()).isEqualTo("D2");
    }

    @ParameterizedTest
    @EnumSource
    void aWrongDepartureIsTakenBackAfterTheTruckAndItsFeederWereForgotten(Tracking progress) {
        dockAndFeedA(progress);
        String wrong = site.report(2.5, new Event.TruckDeparted("A"));
        passUntil(3.2);
        assertThat(site.store.booking("A").get()).isEmpty();
        site.at(3.2, new Event.Retracted(wrong));
        assertThatAHasItsDoorAndPallets();
    }

    @Test
    void palletsThatMissedAWrongDepartureFindTheirTruckAgain() {
        begin(Tracking.REPORTED, "io", inbound("F", 2, 9, 1, "A:7"), outbound("A", 1, 9, 4));
        site.at(1, new Event.TruckDocked("A", "D1"));
        String wrong = site.report(1.5, new Event.TruckDeparted("A"));
        site.at(2, new Event.TruckDocked("F", "D0"));
        assertThat(site.published().content().missed()).hasSize(1);
        site.at(3, new Event.TruckDeparted("F"));
        passUntil(3.6);
        assertThat(site.bookings()).isEmpty();
        site.at(3.6, new Event.Retracted(wrong));
        assertThatAHasItsDoorAndPallets();
    }

    @Test
    void aReportedTimeCanBeCorrectedToAnEarlierOneButNotToOneThatHasNotCome() {
        begin(Tracking.REPORTED, "i", inbound("A", 1, 9, 1));
        site.at(1.5, new Event.TruckArrived("A"), new Event.TruckDocked("A", "D0"));
        site.at(3, new Event.TruckDeparted("A"));
        passUntil(4);
        site.at(
                4,
                new Event.TruckArrived("A", hour(1)),
                new Event.TruckDocked("A", "D0", hour(1.25)),
                new Event.TruckDeparted("A", hour(2.5)));
        assertThat(site.visit("A").actuals()).isEqualTo(new Actuals(hour(1), hour(1.25), "D0", hour(2.5)));
        passUntil(5);
        assertThat(site.days.values())
                .singleElement()
                .extracting(day -> day.dockings().trucks())
                .isEqualTo(1L);
        assertThatThrownBy(() -> site.at(5, new Event.TruckDeparted("A", hour(6))))
                .hasMessageContaining("has not come yet");
    }

    @ParameterizedTest
    @EnumSource
    void aTruckThatWasSentAwayAndBookedForThatNightHasNotArrived(Tracking progress) {
        begin(progress, "i", inbound("A", 14, 18, 1));
        site.at(14, new Event.TruckArrived("A"));
        site.at(14.1, new Event.TruckCancelled("A"));
        site.at(14.2, new Event.TruckAnnounced(inbound("A", 22, 26, 1)));
        assertThat(site.visit("A"))
                .extracting(Plan.Visit::stay, Plan.Visit::actuals, Plan.Visit::status)
                .containsExactly(stay("A", 0, 22, 23), Actuals.NONE, null);
        site.at(22.1, new Event.TruckAnnounced(inbound("A", 22, 27, 1)));
        assertThat(site.visit("A").actuals()).isEqualTo(Actuals.NONE);
    }

    @Test
    void aTruckThatWasCancelledAtItsDoorIsStillThereWhenItIsBookedAgain() {
        begin(Tracking.REPORTED, "i", inbound("A", 14, 18, 1));
        site.at(14, new Event.TruckDocked("A", "D0"));
        site.at(14.1, new Event.TruckCancelled("A"));
        site.at(14.2, new Event.TruckAnnounced(inbound("A", 15, 26, 1)));
        assertThat(site.visit("A").status()).isEqualTo(Plan.Status.DOCKED);
    }

    @Test
    void aWrongBookingOfATruckThatHasLeftLeavesNoGhost() {
        begin(Tracking.ASSUMED, "io", inbound("F", 1, 9, 1, "A:7"), outbound("A", 1, 9, 1));
        passUntil(3);
        String wrong = site.report(3, new Event.TruckAnnounced(inbound("F", 8, 12, 1)));
        assertThat(site.bookings()).hasSize(1);
        site.at(3, new Event.Retracted(wrong));
        assertThat(site.bookings()).isEmpty();
    }

    @Test
    void anAssumedStayComesBackWhenWhatEndedItIsTakenBack() {
        begin(Tracking.ASSUMED, "ii", inbound("A", 1, 20, 3));
        passUntil(2);
        Assignment before = site.visit("A").stay();
        for (Event.Fact mistake : List.of(
                new Event.TruckCancelled("A"),
                new Event.EtaUpdated("A", hour(9)),
                new Event.TruckDocked("A", "D1"),
                new Event.TruckPinned("A", new Pin(null, hour(6))))) {
            String id = site.report(2, mistake);
            assertThat(site.published().assignments()).doesNotContain(before);
            site.at(2, new Event.Retracted(id));
            assertThat(site.published().assignments()).as("%s", mistake).containsExactly(before);
            site.take(2, mistake);
            site.at(2, new Event.Retracted(site.lastId()));
            assertThat(site.published().assignments())
                    .as("%s, before any plan had it", mistake)
                    .containsExactly(before);
        }
    }

    @Test
    void underAssumedProgressATruckThatHasComeIsInTheYardAtFirstAndCanStillBePinned() {
        begin(Tracking.ASSUMED, "ii", inbound("A", 2, 20, 3));
        site.at(2.1, new Event.TruckArrived("A"));
        assertThat(site.visit("A").status()).isEqualTo(Plan.Status.ARRIVED);
        passUntil(2.5);
        assertThat(site.visit("A").status()).isEqualTo(Plan.Status.DOCKED);
        site.takeIf(new Condition.IfFree(null), 2.6, new Event.TruckPinned("A", new Pin("D1", hour(4))));
        site.tick();
        assertThat(site.published().assignments()).containsExactly(stay("A", 1, 4, 7));
    }

    @Test
    void aRenamedDoorKeepsItsTruckItsPinsAndItsClosures() {
        Site first = reported(aSite("ii"));
        site.begin(
                first,
                SiteClock.WALL,
                inbound("A", 1, 9, 2).withPin(new Pin("D1", null)),
                inbound("B", 4, 9, 1).withPin(new Pin("D1", hour(5))));
        site.at(1, new Event.TruckDocked("A", "D1"), new Event.DoorClosed("D1", new Span(hour(7), hour(8))));
        for (String name : List.of("Cold", "Gate")) {
            site.at(
                    1.5,
                    new Event.SiteConfigured(withDoor(first, 1, door -> new Door(name, door.mode(), door.x(), door.y()))
                            .withLive(first.live().withRenamedDoors(Map.of("D1", "Cold", "Cold", "Gate")))));
        }
        assertThat(site.published().assignments())
                .containsExactly(
                        new Assignment("A", "Gate", hour(1), hour(3)), new Assignment("B", "Gate", hour(5), hour(6)));
        assertThat(site.problem().site().doors().get(1).closed()).containsExactly(new Span(hour(7), hour(8)));
        assertThat(site.published().content().warnings()).isEmpty();
    }

    @Test
    void theWarningOfARemovedDoorEndsWhenTheDoorIsBack() {
        begin(Tracking.REPORTED, "ii", inbound("A", 1, 9, 2));
        site.at(1, new Event.TruckDocked("A", "D1"));
        String wrong =
                site.report(1.5, new Event.SiteConfigured(reported(aSite("i")).withPeriod(15)));
        assertThat(site.published().content().warnings()).anyMatch(text -> text.contains("removed doors"));
        site.at(1.6, new Event.Retracted(wrong));
        assertThat(site.published().content().warnings()).isEmpty();
    }

    @Test
    void underAssumedProgressATruckThatOverstaysIsPricedOnceItsDepartureIsReported() {
        begin(Tracking.ASSUMED, "io", inbound("F", 1, 9, 1, "A:7"), outbound("A", 1, 2, 1));
        site.at(1, new Event.TruckDocked("F", "D0"), new Event.TruckDocked("A", "D1"));
        site.at(2, new Event.TruckDeparted("F"));
        passUntil(3);
        assertThat(site.bookings()).isEmpty();
        site.at(3, new Event.TruckDeparted("A"));
        passUntil(4);
        assertThat(site.days.values())
                .extracting(DayTotals::dockings)
                .extracting(
                        Dockings::trucks,
                        Dockings::unreported,
                        Dockings::pallets,
                        all -> all.figures().lateTrucks())
                .map(each -> each.toList().toString())
                .containsExactly("[2, 0, 7, 1]");
    }

    @Test
    void aNoShowOpensARoundForThePartnerThatWaitedForIt() {
        site.begin(reported(aSite("io")), SiteClock.WALL, inbound("A", 1.25, 9, 1, "X:2"), outbound("X", 1, 2, 1));
        site.at(1, new Event.TruckDocked("X", "D1"));
        site.tickAt(hour(3.2));
        long before = site.live.revision();
        site.tickAt(hour(3.25));
        assertThat(site.published().content().unplanned()).hasSize(1);
        assertThat(site.live.revision()).isGreaterThan(before);
        assertThat(site.requests.get(site.requests.size() - 1).round().revision())
                .isEqualTo(site.live.revision());
    }
}
