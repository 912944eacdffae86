package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.closed;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Reports of what trucks and doors really do. */
class ProgressTest {
    private final Harness site = new Harness();

    private List<String> warnings() {
        return site.published().content().warnings();
    }

    @Test
    void aTruckIsOverdueThenANoShowThatHoldsNothingUpAndMayStillCome() {
        site.begin(reported(aSite("io")), SiteClock.WALL, inbound("A", 1, 9, 1, "X:2"), outbound("X", 1, 2, 1));
        site.at(1, new Event.TruckDocked("X", "D1"));
        assertThat(site.visit("A").status()).isNull();
        site.tickAt(hour(1.1));
        assertThat(site.visit("A").status()).isEqualTo(Plan.Status.OVERDUE);
        site.tickAt(hour(2.9));
        assertThat(site.published().assignments()).containsExactly(stay("X", 1, 1, 4), stay("A", 0, 3, 4));
        site.tickAt(hour(3));
        assertThat(site.published().content().unplanned())
                .containsExactly(new Plan.Unplanned("A", "it is a no-show: it was expected at 2026-03-02 01:00"));
        assertThat(site.published().content().missed())
                .extracting(Plan.Missed::to)
                .containsExactly("X");
        assertThat(site.problem().trucks()).hasSize(2);
        site.at(5.5, new Event.TruckArrived("A"));
        assertThat(site.visit("A").stay()).isEqualTo(stay("A", 0, 5, 6));
    }

    @Test
    void aNoShowIsForgottenADayAfterItWasDue() {
        site.begin(reported(aSite("i")), SiteClock.WALL, inbound("A", 1, 3, 1));
        site.tickAt(hour(26));
        assertThat(site.bookings()).hasSize(1);
        site.tickAt(hour(27.5));
        assertThat(site.bookings()).isEmpty();
    }

    @Test
    void plannedAndActualTimesAreBothKept() {
        site.begin(reported(aSite("ii")), SiteClock.EVENTS, inbound("A", 1, 9, 1));
        site.at(0.9, new Event.TruckArrived("A"));
        site.at(0.95, new Event.TruckDocked("A", "D1"));
        site.at(3.5, new Event.TruckDeparted("A"));
        assertThat(site.visit("A"))
                .extracting(Plan.Visit::stay, Plan.Visit::planned, Plan.Visit::actuals, Plan.Visit::status)
                .containsExactly(
                        stay("A", 1, 0, 4),
                        stay("A", 0, 1, 2),
                        new Actuals(hour(0.9), hour(0.95), "D1", hour(3.5)),
                        Plan.Status.DEPARTED);
        site.at(4);
        assertThat(site.bookings()).isEmpty();
    }

    @Test
    void anOverstayOpensARoundWithNoEvent() {
        site.begin(reported(aSite("o")), SiteClock.WALL, outbound("X", 0, 9, 1), outbound("Y", 1, 9, 1));
        site.at(0, new Event.TruckDocked("X", "D0"), new Event.TruckArrived("Y"));
        long revision = site.latest().revision();
        site.tickAt(hour(1));
        assertThat(site.published().assignments()).containsExactly(stay("X", 0, 0, 2), stay("Y", 0, 2, 3));
        assertThat(site.latest().changes())
                .extracting(DoorPlan.Change::shortNotice)
                .containsExactly(false, true);
        assertThat(site.latest().changeCost()).isEqualTo("100");
        assertThat(site.published().content().cost().total()).isZero();
        assertThat(site.requests.get(site.requests.size() - 1).round().revision())
                .isEqualTo(revision + 1);
    }

    @Test
    void anEtaMayComeFirstAndANewerAnnouncementKeepsWhatHasHappened() {
        site.take(-0.5, new Event.EtaUpdated("A", hour(4)));
        site.begin(reported(aSite("i")), SiteClock.EVENTS, inbound("A", 1, 9, 1));
        assertThat(site.visit("A").stay()).isEqualTo(stay("A", 0, 4, 5));
        site.at(4, new Event.TruckDocked("A", "D0"));
        site.at(4.5, new Event.TruckAnnounced(inbound("A", 6, 9, 3)));
        assertThat(site.visit("A").stay()).isEqualTo(stay("A", 0, 4, 7));
    }

    @Test
    void anIdThatIsUsedAgainStartsAfresh() {
        site.begin(
                reported(aSite("ii")), SiteClock.EVENTS, inbound("A", 1, 9, 1).withPin(new Pin("D1", null)));
        site.at(1, new Event.TruckDocked("A", "D1"));
        site.at(2, new Event.TruckDeparted("A"));
        site.at(3, new Event.TruckAnnounced(inbound("A", 6, 9, 1)));
        assertThat(site.visit("A"))
                .extracting(Plan.Visit::actuals, Plan.Visit::pinned)
                .containsExactly(Actuals.NONE, false);
        assertThat(site.visit("A").stay().start()).isEqualTo(hour(6));
    }

    @Test
    void aLateEtaBringsBackATruckThatWasOnlyAssumedToHaveCome() {
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 1, 9, 1));
        site.at(3);
        assertThat(site.bookings()).isEmpty();
        site.at(3, new Event.EtaUpdated("A", hour(5)));
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 5, 6));
    }

    @Test
    void aReportedDockingOverrulesAnAssumedOne() {
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 1, 9, 2), inbound("B", 3, 9, 1));
        site.at(1.5, new Event.TruckDocked("B", "D0"));
        assertThat(site.published().assignments()).containsExactly(stay("B", 0, 1, 2), stay("A", 0, 2, 4));
        site.at(2.5);
        site.at(3);
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 2, 4));
    }

    @Test
    void aPinHoldsUntilItIsLifted() {
        site.begin(aSite("ii"), SiteClock.EVENTS, inbound("A", 1, 9, 1));
        site.at(-0.5, new Event.TruckPinned("A", new Pin("D1", hour(5))));
        assertThat(site.visit("A"))
                .extracting(Plan.Visit::stay, Plan.Visit::pinned)
                .containsExactly(stay("A", 1, 5, 6), true);
        site.at(0, new Event.TruckUnpinned("A"));
        assertThat(site.visit("A").pinned()).isFalse();
    }

    @Test
    void reopeningADoorEndsTheClosureInForceAndLeavesLaterOnes() {
        site.begin(closed(aSite("ii"), 0, 10, 12), SiteClock.EVENTS, inbound("A", 1, 9, 1));
        site.at(0, new Event.DoorClosed("D0", new Span(hour(0), Span.ENDLESS)));
        assertThat(site.visit("A").stay()).isEqualTo(stay("A", 1, 1, 2));
        site.at(0.5, new Event.DoorReopened("D0", new Span(hour(2), Span.ENDLESS)));
        assertThat(site.problem().site().doors().get(0).closed())
                .containsExactly(new Span(hour(0), hour(2)), new Span(hour(10), hour(12)));
        site.at(0.6, new Event.DoorReopened("D0", new Span(hour(9), hour(11))));
        assertThat(site.problem().site().doors().get(0).closed()).endsWith(new Span(hour(11), hour(12)));
        site.store.advanceTo(hour(24 * 8));
        site.at(24 * 8);
        assertThat(site.store.doorLog().get().orElseThrow().events()).isEmpty();
    }

    @Test
    void oddReportsEachGetAWarning() {
        site.begin(
                reported(aSite("iii")),
                SiteClock.EVENTS,
                inbound("A", 1, 9, 1),
                inbound("B", 1, 9, 1),
                inbound("C", 1, 9, 1));
        site.at(1, new Event.TruckDeparted("A"), new Event.TruckDocked("B", "D9"), new Event.TruckDocked("C", "D2"));
        site.at(
                1.5,
                new Event.TruckDocked("A", "D0"),
                new Event.TruckCancelled("C"),
                new Event.DoorClosed("D8", new Span(hour(1), hour(5))));
        assertThat(warnings())
                .contains(
                        "Docked at a door that the site does not have: B at D9.",
                        "A departure before its docking does not count, so these have not left: A.",
                        "Cancelled after docking, so planned until they depart: C.",
                        "Closed by an event, but not doors of this site: D8.");
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 1, 2), stay("C", 2, 1, 2));
    }

    @Test
    void removingADoorInUseIsWarnedOfForAnHour() {
        site.begin(aSite("ii"), SiteClock.EVENTS, inbound("A", 1, 9, 4).withPin(new Pin("D1", null)));
        site.at(2, new Event.SiteConfigured(aSite("i").withLive(LiveSettings.DEFAULT.withClock(SiteClock.EVENTS))));
        site.at(2.5);
        assertThat(warnings()).contains("A change of the site removed doors that were in use: A at D1.");
        site.at(3.5);
        assertThat(warnings()).noneMatch(warning -> warning.contains("removed"));
    }

    @Test
    void timesFarInTheFutureAreRefusedAndChangeNothing() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 1, 9, 1));
        Problem before = site.problem();
        assertThatThrownBy(() -> site.take(24, new Event.TruckCancelled("A")))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining("over a day in the future");
        assertThatThrownBy(() -> site.take(0, new Event.EtaUpdated("A", hour(24 * 401))))
                .hasMessageContaining("Check the year");
        assertThat(site.problem()).isEqualTo(before);
        Harness replay = new Harness();
        replay.begin(aSite("i"), SiteClock.EVENTS);
        assertThatThrownBy(() -> replay.take(24 * 32, new Event.ClockAdvanced()))
                .hasMessageContaining("over 31 days in the future");
    }

    @Test
    void aReplayThatLeapsPastItsTrucksSaysWhichEventDidIt() {
        site.wall = hour(24 * 365);
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 1, 9, 1));
        site.take(24 * 40, new Event.ClockAdvanced());
        site.tick();
        assertThat(warnings())
                .singleElement()
                .asString()
                .startsWith("Event e3 moved the site's clock from 2026-03-01T23:00");
        site.take(24 * 40 + 2, new Event.ClockAdvanced());
        site.tick();
        assertThat(warnings()).isEmpty();
    }

    @Test
    void aTruckBookedDaysAheadWaitsOutsideThePlanningWindow() {
        site.begin(aSite("io"), SiteClock.WALL, inbound("A", 1, 9, 1, "X:1"), outbound("X", 100, 109, 1));
        assertThat(site.published().content().waiting()).containsExactly("X");
        assertThat(warnings()).isEmpty();
        site.tickAt(hour(51));
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 1, 2));
        site.tickAt(hour(52));
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 1, 2), stay("X", 1, 100, 101));
    }

    @Test
    void theClockAloneOnlySettlesAPlanThatHolds() {
        site.begin(aSite("io"), SiteClock.WALL, inbound("A", 1, 9, 6, "X:1"), outbound("X", 0, 2, 1));
        for (double now = 0; now < 6.9; now += 0.25) {
            site.tickAt(hour(now));
        }
        assertThat(site.plans).extracting(DoorPlan::isSettled).containsExactly(false, true);
    }
}
