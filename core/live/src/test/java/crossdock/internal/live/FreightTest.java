package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.bringing;
import static crossdock.internal.model.Fixtures.goingTo;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.withMisses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Fixtures;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Take;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.slots.SlotFinder;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FreightTest {
    private static final Site ASSUMED = withMisses(aSite("iioo"));
    private static final Site REPORTED = reported(ASSUMED);
    private static final String FIRST_A = "A (2 Mar 00:00)";

    private final Harness site = new Harness();

    /** Each as "from>to:units", with nothing for the truck of freight that has none. */
    private List<String> moves() {
        return site.published().content().moves().stream()
                .map(move -> move.from() + ">" + Objects.toString(move.to(), "") + ":" + move.units())
                .sorted()
                .toList();
    }

    /** What has left the floor of this truck's freight, as "taker:units". */
    private List<String> gone(String feeder) {
        return Unloadings.of(site.store, feeder).stream()
                .flatMap(visit -> visit.gone().stream())
                .map(part -> part.taker() + ":" + part.units())
                .toList();
    }

    private void pass(double... hours) {
        Arrays.stream(hours).forEach(site::at);
    }

    /** Returns the id of the docking. */
    private String visit(String truck, int door, double at) {
        String docking = site.report(at, new Event.TruckDocked(truck, "D" + door));
        site.at(at + 1, new Event.TruckDeparted(truck));
        return docking;
    }

    private static Event.Fact took(String truck, String from, int units) {
        return new Event.TruckLoaded(truck, List.of(new Take(from, "N", units)));
    }

    private static Event.Fact booking(Truck truck) {
        return new Event.TruckAnnounced(truck);
    }

    private long pallets() {
        return site.days.values().stream()
                .mapToLong(day -> day.dockings().pallets())
                .sum();
    }

    @ParameterizedTest
    @EnumSource
    void freightWaitsForWeeksAndGoesOnTheNextTruckThatIsBooked(SiteClock clock) {
        site.begin(ASSUMED, clock, bringing("A", 0, "N:10"), goingTo("X", 2, 6, "N"));
        assertThat(moves()).containsExactly("A>:4", "A>X:6");
        for (int day = 0; day < 20; day++) {
            site.store.advanceTo(hour(24 * day));
            pass(24 * day + 5, 24 * day + 6);
        }
        assertThat(site.bookings()).isEmpty();
        assertThat(moves()).containsExactly("A>:4");

        site.at(480, booking(goingTo("Y", 481, 6, "N")));
        assertThat(moves()).containsExactly("A>Y:4");
        pass(483, 484);
        assertThat(site.problem().trucks()).isEmpty();
    }

    @Test
    void theFreightOfATruckThatIsCancelledOrLateFindsTheNext() {
        site.begin(
                ASSUMED,
                SiteClock.EVENTS,
                bringing("A", 0, "N:5"),
                goingTo("X", 2, 9, "N"),
                goingTo("Y", 5, 9, "N"),
                goingTo("Z", 9, 9, "N"));
        site.at(-1, new Event.TruckCancelled("X"));
        assertThat(moves()).containsExactly("A>Y:5");
        site.at(-1, new Event.EtaUpdated("A", hour(7)));
        assertThat(moves()).containsExactly("A>Z:5");
    }

    @Test
    void newsThatATruckNeverCameUndoesWhatWasAssumedAndCanBeTakenBack() {
        site.begin(
                ASSUMED, SiteClock.EVENTS, bringing("A", 0, "N:5"), goingTo("X", 2, 9, "N"), goingTo("Y", 9, 9, "N"));
        pass(1, 3, 4, 5);
        assertThat(moves()).isEmpty();

        for (Event.Fact news : List.of(new Event.EtaUpdated("A", hour(7)), new Event.TruckCancelled("X"))) {
            String mistake = site.report(5, news);
            assertThat(moves()).as("%s", news).containsExactly("A>Y:5");
            site.at(5, new Event.Retracted(mistake));
            assertThat(gone("A")).as("without %s", news).containsExactly("X:5");
            pass(5, 5);
        }
    }

    @Test
    void aCancelledInboundTruckThatWasOnlyAssumedBroughtNothing() {
        site.begin(ASSUMED, SiteClock.EVENTS, bringing("A", 0, "N:5"), goingTo("X", 1, 2, "N"));
        pass(1, 3, 4);
        String mistake = site.report(5, new Event.TruckCancelled("A"));
        assertThat(moves()).isEmpty();
        site.at(6, new Event.Retracted(mistake));
        assertThat(moves()).containsExactly("A>:3");
        assertThat(gone("A")).containsExactly("X:2");
    }

    @Test
    void anIdThatComesAgainLeavesItsEarlierFreightUnderAnotherName() {
        site.begin(REPORTED, SiteClock.EVENTS, bringing("A", 0, "N:5"), goingTo("X", 26, 99, "N"));
        visit("A", 0, 0);
        String again = site.report(3, booking(bringing("A", 24, "N:7")));
        assertThat(moves()).containsExactly(FIRST_A + ">X:5", "A>X:7");
        site.at(4, new Event.Retracted(again));
        assertThat(moves()).containsExactly("A>X:5");

        site.at(5, booking(bringing("A", 24, "N:7")));
        visit("A", 0, 24);
        site.at(26, new Event.TruckDocked("X", "D2"), took("X", "A", 9));
        assertThat(moves()).containsExactly(FIRST_A + ">:3", FIRST_A + ">X:2", "A>X:7");
    }

    @Test
    void anIdWhoseFreightStillWaitsCanBeBookedIntoASlot() {
        site.begin(REPORTED, SiteClock.EVENTS, bringing("A", 0, "N:5"));
        visit("A", 0, 0);
        pass(2, 3);
        assertThat(SlotFinder.isFree(site.problem(), "A")).isTrue();
        site.takeIf(
                new Condition.IfFree("D1"), 3, booking(bringing("A", 24, "N:7").withPin(new Pin(null, hour(25)))));
        site.tick();
        assertThat(site.visit("A").stay()).isEqualTo(Fixtures.stay("A", 1, 25, 26));
        assertThat(moves()).containsExactly(FIRST_A + ">:5", "A>:7");
        assertThat(SlotFinder.isFree(site.problem(), "A")).isFalse();
    }

    @Test
    void aBookingForTomorrowSaysNothingOfWhatATruckAtItsDoorHasBrought() {
        site.begin(REPORTED, SiteClock.EVENTS, bringing("A", 0, "N:5"));
        site.at(0, new Event.TruckDocked("A", "D0"));
        site.at(0.5, booking(bringing("A", 24, "N:7")));
        assertThat(moves()).containsExactly("A>:5");
        site.at(1, new Event.TruckDeparted("A"));
        assertThat(moves()).containsExactly(FIRST_A + ">:5", "A>:7");
    }

    @ParameterizedTest
    @EnumSource
    void dailyTrucksUnderTheSameIdsEachBringAndTakeTheirOwn(Tracking progress) {
        site.begin(progress == Tracking.REPORTED ? REPORTED : ASSUMED, SiteClock.EVENTS);
        for (int day = 0; day < 4; day++) {
            site.at(
                    Math.max(-1, 24 * day - 20.5),
                    booking(bringing("A", 24 * day, "N:5")),
                    booking(goingTo("X", 24 * day + 2, 4, "N")));
            if (progress == Tracking.REPORTED) {
                visit("A", 0, 24 * day);
                visit("X", 2, 24 * day + 2);
            }
            pass(24 * day + 3);
        }
        pass(80, 81);
        assertThat(moves()).containsExactly("A>:4");
        assertThat(pallets()).isEqualTo(progress == Tracking.REPORTED ? 16 : 0);
        assertThat(site.days.values()).hasSizeGreaterThanOrEqualTo(4);
        assertThat(site.days.values().stream()
                        .mapToLong(
                                day -> day.dockings().trucks() + day.dockings().unreported())
                        .sum())
                .isEqualTo(8);
    }

    @Test
    void aReportOutranksWhatThePlanPutOnATruckThatIsForgottenUntilItIsTakenBack() {
        site.begin(
                REPORTED, SiteClock.EVENTS, bringing("A", 0, "N:6"), goingTo("X", 1, 9, "N"), goingTo("Y", 6, 9, "N"));
        visit("A", 0, 0);
        visit("X", 2, 1);
        pass(4, 5);
        assertThat(moves()).isEmpty();
        visit("Y", 2, 6);

        String report = site.report(7, took("Y", "A", 4));
        assertThat(moves()).containsExactly("A>X:2", "A>Y:4");
        pass(9, 10);
        site.at(11, new Event.Retracted(report));
        assertThat(gone("A")).containsExactly("X:6");
        pass(13, 14);
        assertThat(site.problem().trucks()).isEmpty();
        assertThat(pallets()).isEqualTo(6);
    }

    @Test
    void whatATruckDidNotTakeIsOnTheFloorAgainHoweverLateThatIsReported() {
        site.begin(
                ASSUMED, SiteClock.EVENTS, bringing("A", 0, "N:6"), goingTo("X", 1, 9, "N"), goingTo("Y", 9, 9, "N"));
        pass(1, 4, 5);
        site.at(6, took("X", "A", 2));
        pass(7, 8);
        assertThat(moves()).containsExactly("A>Y:4");
    }

    @Test
    void aDockingThatIsCorrectedLeavesWhatHasGoneGone() {
        site.begin(REPORTED, SiteClock.EVENTS, bringing("A", 0, "N:6"), goingTo("X", 2, 4, "N"));
        String docking = visit("A", 0, 0);
        visit("X", 2, 2);
        pass(5, 6);
        site.at(6, new Event.Retracted(docking));
        site.at(7, new Event.TruckDocked("A", "D1", hour(0)));
        pass(8, 9);
        assertThat(moves()).containsExactly("A>:2");
        assertThat(pallets()).isEqualTo(4);
    }

    @Test
    void tomorrowsBookingsForAllIdsAtOnceCloseTodaysVisitsWithOnePlan() {
        List<String> ids = List.of("X", "Y", "Z");
        site.begin(withMisses(aSite("iooo")), SiteClock.EVENTS, bringing("A", 0, "N:9"));
        ids.forEach(id -> site.at(-1, booking(goingTo(id, 1, 2, "N"))));
        site.at(2.5);
        int plans = site.plans.size();
        ids.forEach(id -> site.announce(2.5, goingTo(id, 25, 1, "N")));
        assertThat(site.plans).hasSize(plans + 1);
        site.tick();
        assertThat(moves()).containsExactly("A>X:1", "A>Y:1", "A>Z:1");
        assertThat(gone("A")).containsExactly("X:2", "Y:2", "Z:2");
    }

    @Test
    void aWholeVisitAndTheNextBookingInOneBatchLoseNothing() {
        site.begin(REPORTED, SiteClock.WALL);
        site.wall = hour(5);
        site.announce(-1, bringing("A", 0, "N:5"));
        site.take(0, new Event.TruckDocked("A", "D0"));
        site.take(1, new Event.TruckDeparted("A"));
        site.announce(2, bringing("A", 24, "N:7"));
        site.tick();
        assertThat(moves()).containsExactly(FIRST_A + ">:5", "A>:7");
    }

    @Test
    void aLoadThatWasBookedOnATruckAndIsNotInItsReportIsLeftBehind() {
        site.begin(REPORTED, SiteClock.EVENTS, inbound("A", 0, 9, 1, "X:6"), outbound("X", 1, 9, 1));
        visit("A", 0, 0);
        visit("X", 2, 1);
        pass(4, 5);
        String report = site.report(6, new Event.TruckLoaded("X", List.of(new Take("A", null, 4))));
        pass(7, 8);
        assertThat(site.problem().leftovers()).extracting(Leftover::units).containsExactly(2);
        assertThat(pallets()).isEqualTo(6);
        site.at(9, new Event.Retracted(report));
        pass(10, 11);
        assertThat(site.problem().leftovers()).isEmpty();
        assertThat(pallets()).isEqualTo(6);
    }

    @Test
    void aFixHoldsThroughANewBookingAndUntilItIsLifted() {
        site.begin(
                ASSUMED, SiteClock.EVENTS, bringing("A", 0, "N:6"), goingTo("X", 2, 9, "N"), goingTo("Y", 5, 9, "N"));
        site.at(-0.9, new Event.LoadsFixed("Y", List.of(new Take("A", "N", 4))));
        site.at(-0.8, booking(goingTo("Y", 6, 9, "N")));
        assertThat(site.published().content().moves())
                .extracting(Plan.Move::to, Plan.Move::units, Plan.Move::hold)
                .containsExactlyInAnyOrder(tuple("X", 2, null), tuple("Y", 4, Plan.Hold.FIXED));
        site.at(-0.7, new Event.LoadsFixed("Y", List.of()));
        assertThat(site.published().content().moves()).allMatch(move -> move.hold() == null);
    }

    @Test
    void aClearingTakesWhatWaitsAtTheTimeAndCanBeTakenBack() {
        site.begin(REPORTED, SiteClock.EVENTS, bringing("A", 0, "N:6", "S:1"), bringing("B", 4, "N:3"));
        visit("A", 0, 0);
        String clearing = site.report(2, new Event.LoadsCleared(null, null, "N"));
        visit("B", 0, 4);
        assertThat(moves()).containsExactly("A>:1", "B>:3");
        assertThat(pallets()).isEqualTo(6);
        site.at(6, new Event.Retracted(clearing));
        assertThat(moves()).containsExactly("A>:1", "A>:6", "B>:3");
        assertThat(pallets()).isZero();
    }

    @ParameterizedTest
    @EnumSource
    void freightOutlivesTheDoorThatItCameThrough(Tracking progress) {
        Site settings = progress == Tracking.REPORTED ? REPORTED : ASSUMED;
        settings = settings.withLive(settings.live().withClock(SiteClock.EVENTS));
        site.begin(settings, SiteClock.EVENTS, bringing("A", 0, "N:6"));
        if (progress == Tracking.REPORTED) {
            visit("A", 0, 0);
        }
        pass(2, 3);
        site.at(
                4,
                new Event.SiteConfigured(settings.withDoors(settings.doors().subList(2, 4), List.of())),
                booking(goingTo("X", 5, 9, "N")));
        assertThat(moves()).containsExactly("A>X:6");
    }

    @Test
    void aTrailerIsKeptUntilItsSecondStayIsOverAndItsShuntIsCounted() {
        Site settings = REPORTED.withPrices(REPORTED.prices().withShunt(BigDecimal.valueOf(20)));
        site.begin(
                settings,
                SiteClock.EVENTS,
                inbound("A", 0, 9, 1),
                outbound("X", 3, 9, 1).withHaul(new Haul(Set.of(), null, "A")));
        visit("A", 0, 0);
        pass(2, 3);
        visit("X", 2, 3);
        assertThat(site.published().content().warnings()).isEmpty();
        pass(5, 6);
        assertThat(site.bookings()).isEmpty();
        assertThat(site.days.get(LocalDate.of(2026, 3, 2)).dockings().cost().get(CostPart.SHUNT))
                .isEqualByComparingTo("20");
    }

    @Test
    void freightThatNeverGetsATruckIsListedAsOneOnceThereIsTooMuch() {
        int trucks = OldFreight.MOST_STAND_INS + 5;
        site.begin(
                ASSUMED,
                SiteClock.WALL,
                IntStream.range(0, trucks)
                        .mapToObj(number -> Fixtures.did(
                                bringing("A" + number, number - 2_000, "N:2"),
                                null,
                                number - 2_000.0,
                                0,
                                number - 1_999.0))
                        .toArray(Truck[]::new));
        pass(1, 2);
        assertThat(site.problem().trucks()).hasSizeLessThan(OldFreight.MOST_STAND_INS);
        assertThat(site.published().content().missed().stream()
                        .mapToInt(Plan.Missed::units)
                        .sum())
                .isEqualTo(2 * trucks);
    }
}
