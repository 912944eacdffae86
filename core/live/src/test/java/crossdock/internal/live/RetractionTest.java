package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Limits;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Span;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Taking an event back, and the reach of that. */
class RetractionTest {
    private final Harness site = new Harness();

    private String undo(double hour, String id) {
        return site.report(hour, new Event.Retracted(id));
    }

    private Optional<String> remarkOnUndoOf(String id) {
        return new Receipts(site.store)
                .remark(new Event("any", "s", site.wall, new Event.Retracted(id)), Outcome.APPLIED);
    }

    private Truck truck() {
        return site.problem().trucks().get(0);
    }

    @Test
    void eachEtaFallsBackOnTheOneBeforeItAndAnUndoCanBeUndone() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 5, 20, 1));
        String first = site.report(1, new Event.EtaUpdated("A", hour(6)));
        String second = site.report(1.1, new Event.EtaUpdated("A", hour(9)));
        String undone = undo(1.2, second);
        assertThat(site.published().assignments()).containsExactly(stay("A", 0, 6, 7));
        undo(1.3, first);
        assertThat(truck().arrival()).isEqualTo(hour(5));
        undo(1.4, undone);
        assertThat(truck().arrival()).isEqualTo(hour(9));
        assertThat(remarkOnUndoOf(first)).contains("a later change of that kind has replaced it, and still stands");
    }

    @Test
    void theSenderIsToldOfASiteThatIsNotThereAndOfABookingThatWasSentTwice() {
        Event.Fact booking = new Event.TruckAnnounced(inbound("A", 5, 20, 1), true);
        site.take(-1, booking);
        String first = site.lastId();
        assertThat(new Receipts(site.store).remark(new Event(first, "s", hour(-1), booking), Outcome.APPLIED))
                .contains(Receipts.NO_SITE);
        site.begin(aSite("i"), SiteClock.WALL);
        site.at(1, booking);
        undo(2, first);
        assertThat(remarkOnUndoOf(first).orElseThrow()).startsWith("the same booking was sent again later");
    }

    @Test
    void aRetractionMayComeFirstAndIsGivenUpOnlyIfItsEventNeverDoes() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 5, 20, 1));
        assertThat(site.take(0, new Event.Retracted("late"))).isEqualTo(Outcome.WAITING);
        String met = site.lastId();
        site.take(0, new Event.Retracted("later"));
        String unmet = site.lastId();
        assertThat(site.live.accept(new Event("late", "s", hour(0), new Event.TruckCancelled("A")), site.wall))
                .isEqualTo(Outcome.STALE);
        assertThat(site.bookings()).hasSize(1);
        assertThat(site.live.giveUp(met, site.wall)).isFalse();
        assertThat(site.live.giveUp(unmet, site.wall)).isTrue();
        site.live.accept(new Event("later", "s", hour(0), new Event.TruckCancelled("A")), site.wall);
        assertThat(site.bookings()).isEmpty();
    }

    @Test
    void whatIsOutOfReachOrLeadsBackToItselfIsRefused() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 200, 220, 1));
        String old = site.report(0, new Event.EtaUpdated("A", hour(201)));
        String recent = site.report(1, new Event.EtaUpdated("A", hour(202)));
        undo(72.5, recent);
        assertThatThrownBy(() -> undo(72.5, old)).isInstanceOf(Refusal.class).hasMessageContaining("over 72 hours ago");
        assertThat(truck().arrival()).isEqualTo(hour(201));
        site.live.accept(new Event("x", "s", hour(0), new Event.Retracted("y")), site.wall);
        assertThatThrownBy(() -> site.live.accept(new Event("y", "s", hour(0), new Event.Retracted("x")), site.wall))
                .hasMessageContaining("leads back");
    }

    @Test
    void anUndonePinOrClosurePutsBackTheTrucksThatItMoved() {
        site.begin(aSite("ii"), SiteClock.WALL, inbound("A", 2, 20, 1), inbound("B", 2, 20, 1), inbound("C", 3, 20, 1));
        List<Assignment> before = site.published().assignments();
        for (Event.Fact mistake : List.of(
                new Event.TruckPinned("A", new Pin(site.visit("C").stay().door(), hour(3))),
                new Event.DoorClosed("D0", new Span(hour(1), hour(9))),
                new Event.TruckCancelled("B"))) {
            String id = site.report(0, mistake);
            assertThat(site.published().assignments()).isNotEqualTo(before);
            undo(0, id);
            assertThat(site.published().assignments()).containsExactlyInAnyOrderElementsOf(before);
        }
    }

    @Test
    void settingsFallBackAndASitesOnlyOnesStayUntilOthersCome() {
        site.live.accept(new Event("first", "s", hour(-1), new Event.SiteConfigured(aSite("i"))), site.wall);
        undo(1, site.report(0, new Event.SiteConfigured(aSite("iii"))));
        assertThat(site.problem().site().doors()).hasSize(1);
        undo(1, "first");
        assertThat(remarkOnUndoOf("first"))
                .contains("these are the site's only settings, so they stay until others come");
        assertThat(site.problem().site().doors()).hasSize(1);
        site.take(-5, new Event.SiteConfigured(aSite("ii")));
        assertThat(site.problem().site().doors()).hasSize(2);
    }

    @Test
    void whoeverMayNotChangeTheSettingsCannotTakeThemBackAfterOrBeforeTheyCome() {
        site.begin(aSite("i"), SiteClock.WALL);
        String settings = site.report(0, new Event.SiteConfigured(aSite("ii")));
        assertThatThrownBy(() -> site.take(0, new Event.Retracted(settings, true)))
                .hasMessageContaining("only an admin");
        String undone = undo(0, settings);
        assertThatThrownBy(() -> site.take(0, new Event.Retracted(undone, true)))
                .hasMessageContaining("only an admin");
        site.take(0, new Event.Retracted("next", true));
        site.live.accept(new Event("next", "s", hour(0), new Event.SiteConfigured(aSite("iii"))), site.wall);
        assertThat(site.problem().site().doors()).hasSize(3);
    }

    @Test
    void aRepeatedImportStandsForTheOneThatIsTakenBackAndUndoesNoEta() {
        site.begin(aSite("i"), SiteClock.WALL);
        Event.Fact row = new Event.TruckAnnounced(inbound("A", 5, 20, 1), true);
        String first = site.report(0, row);
        site.at(1, new Event.EtaUpdated("A", hour(6)));
        site.at(2, row);
        undo(3, site.report(3, new Event.TruckAnnounced(inbound("A", 8, 20, 1), true)));
        assertThat(truck().arrival()).isEqualTo(hour(6));
        undo(3, first);
        assertThat(truck().arrival()).isEqualTo(hour(5));
    }

    @ParameterizedTest
    @EnumSource
    void aClockThatWasSentWeeksAheadGoesBackWithItsTrucks(Tracking progress) {
        site.begin(
                aSite("io").withLive(LiveSettings.DEFAULT.withProgress(progress)),
                SiteClock.EVENTS,
                inbound("A", 2, 9, 1, "X:3"),
                outbound("X", 2, 9, 1));
        site.at(1, new Event.DoorClosed("D0", new Span(hour(12), hour(13))));
        Problem before = site.problem();
        site.take(480, new Event.ClockAdvanced());
        String leap = site.lastId();
        site.tick();
        site.take(480, new Event.DoorReopened("D1", new Span(hour(480), Span.ENDLESS)));
        site.tick();
        assertThat(site.bookings()).isEmpty();
        site.take(999, new Event.Retracted(site.lastId()));
        site.take(999, new Event.Retracted(leap));
        site.tick();

        assertThat(site.problem())
                .extracting(
                        Problem::site, Problem::trucks, after -> after.present().now())
                .containsExactly(before.site(), before.trucks(), hour(1));
        assertThat(site.published().assignments()).extracting(Assignment::start).containsExactly(hour(2), hour(2));
    }

    @Test
    void theClockLeavesAMomentOnlyOnceAllItsEventsAreTakenBack() {
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 9, 20, 1));
        List<String> ids = new ArrayList<>();
        for (int at : new int[] {2, 2, 4, 3, 4, 2}) {
            site.take(at, new Event.ClockAdvanced());
            ids.add(site.lastId());
        }
        List<Instant> presents = new ArrayList<>();
        for (int each : new int[] {2, 4, 0, 3, 5, 1}) {
            site.take(999, new Event.Retracted(ids.get(each)));
            site.tick();
            presents.add(site.problem().present().now());
        }

        assertThat(presents).containsExactly(hour(4), hour(3), hour(3), hour(2), hour(2), hour(-1));
    }

    @Test
    void anUndoThatWouldOverfillTheSiteChangesNothing() {
        site.begin(aSite("i"), SiteClock.WALL, inbound("A", 5, 20, 1));
        String cancelled = site.report(0, new Event.TruckCancelled("A"));
        IntStream.range(0, Limits.LIVE_TRUCKS).forEach(number -> site.announce(0, inbound("T" + number, 99, 200, 1)));
        assertThatThrownBy(() -> site.take(0, new Event.Retracted(cancelled)))
                .hasMessageContaining("the limit is 5000");
        site.take(0, new Event.TruckCancelled("T0"));
        site.take(0, new Event.Retracted(cancelled));
        assertThat(site.store.booking("A").get()).isPresent();
    }
}
