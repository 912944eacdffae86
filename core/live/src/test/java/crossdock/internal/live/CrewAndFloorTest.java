package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.hours;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.limited;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.shift;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Resource;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Workload;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrewAndFloorTest {
    private final Harness site = new Harness();

    private Workload workload() {
        return site.published().content().workload();
    }

    private BigDecimal cost(CostPart part) {
        return site.published().content().cost().get(part);
    }

    private BigDecimal realised(CostPart part) {
        return site.days.values().stream()
                .map(day -> day.dockings().cost().get(part))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static Event.Fact crew(double from, double until, int workers) {
        return new Event.CrewChanged(new CrewChange(hours(from, until), workers));
    }

    /** X leaves at 1 without the 6 pallets that A brings at 2. Returns the id of X's departure. */
    private String leaveBehind() {
        site.begin(
                reported(limited(aSite("io"), 4)),
                SiteClock.EVENTS,
                inbound("A", 2, 9, 1, "X:6"),
                outbound("X", 0, 9, 1));
        site.at(0, new Event.TruckDocked("X", "D1"));
        String departure = site.report(1, new Event.TruckDeparted("X"));
        site.at(2, new Event.TruckDocked("A", "D0"));
        return departure;
    }

    @Test
    void crewChangesAddUpOpenARoundAndCanBeTakenBack() {
        site.begin(
                limited(aSite("ii"), null, shift(0, 0, 2)),
                SiteClock.EVENTS,
                inbound("A", 3, 4, 1),
                inbound("B", 3, 4, 1));
        site.answer(Strategy.INTEGRATED, stay("A", 0, 3, 4), stay("B", 1, 3, 4));
        site.answer(Strategy.SEQUENTIAL, stay("A", 0, 3, 4), stay("B", 1, 3, 4));
        String ill = site.report(0, crew(2, 6, -1));
        assertThat(site.requests
                        .get(site.requests.size() - 1)
                        .problem()
                        .site()
                        .capacity()
                        .crewChanges())
                .hasSize(1);
        site.at(0.5, crew(3, 4, -1));
        assertThat(workload().shortages())
                .containsExactly(new Workload.Shortage(
                        Resource.CREW, hours(3, 4), 2, 0, BigDecimal.valueOf(120), List.of("A", "B")));
        site.at(0.6, new Event.Retracted(ill));
        assertThat(cost(CostPart.LABOUR)).isEqualByComparingTo("60");
        assertThat(site.latestView.configured().capacity().crewChanges()).isEmpty();
    }

    @Test
    void aCrewChangeAtASiteWithoutShiftsGetsAWarning() {
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 3, 4, 1));
        site.at(0, crew(2, 6, -1));
        assertThat(site.published().content().warnings())
                .anyMatch(warning -> warning.contains("the site has no shifts"));
    }

    @Test
    void leftBehindPalletsOutliveTheirTrucksUntilTheyAreCleared() {
        leaveBehind();
        Leftover pallets = new Leftover("A", "X", 6, hour(2), null);
        assertThat(workload().floor()).containsExactly(new Workload.FloorStep(pallets.span(), 6));
        site.at(3, new Event.TruckDeparted("A"));
        site.at(4);
        site.at(24 * 20);
        assertThat(site.bookings()).isEmpty();
        assertThat(workload().leftBehind()).containsExactly(pallets);
        assertThat(site.latestView.problem().leftovers()).containsExactly(pallets);
        assertThat(cost(CostPart.OVERFLOW).intValueExact()).isEqualTo(2 * 48 * 4);

        site.at(24 * 20 + 1, new Event.LoadsCleared("A", "Y"));
        assertThat(workload().leftBehind()).containsExactly(pallets);
        String clearing = site.report(24 * 20 + 2, new Event.LoadsCleared("A", "X"));
        assertThat(workload()).isEqualTo(new Workload(List.of(), List.of(), 4, List.of(), List.of()));
        site.at(24 * 20 + 3, new Event.Retracted(clearing));
        assertThat(workload().leftBehind()).containsExactly(pallets);
    }

    @Test
    void clearedPalletsDoNotComeBackWhenTheClearingIsForgotten() {
        leaveBehind();
        site.at(3, new Event.TruckDeparted("A"));
        site.at(5, new Event.LoadsCleared(null, null));
        site.store.advanceTo(hour(24 * 9));
        site.at(24 * 9, crew(24 * 9, 24 * 10, 1));
        assertThat(CapacityLog.of(site.store).events()).hasSize(1);
        assertThat(Leftovers.of(site.store).entries()).isEmpty();
    }

    @Test
    void palletsCanBeClearedWhileTheirInboundTruckIsStillThere() {
        leaveBehind();
        site.at(4.5, new Event.LoadsCleared(null, "X"));
        assertThat(workload().floor()).containsExactly(new Workload.FloorStep(hours(2, 4), 6));
        assertThat(workload().leftBehind()).isEmpty();
    }

    @Test
    void clearingEverythingIsNoWordOnPalletsThatLoseTheirTruckLater() {
        site.begin(reported(aSite("io")), SiteClock.EVENTS, inbound("A", 0, 9, 1, "X:6"), outbound("X", 7, 9, 1));
        site.at(0, new Event.TruckDocked("A", "D0"));
        site.at(2, new Event.TruckDeparted("A"), new Event.LoadsCleared(null, null));
        site.at(3, new Event.TruckCancelled("X"));
        assertThat(workload().leftBehind()).extracting(Leftover::units).containsExactly(6);
        site.at(4, new Event.TruckAnnounced(outbound("X", 7, 9, 1)));
        assertThat(workload().leftBehind()).isEmpty();
        assertThat(workload().floor()).containsExactly(new Workload.FloorStep(hours(0, 7), 6));
    }

    @Test
    void takingBackAMistakenDepartureTakesThePalletsOffTheListAndOutOfTheDay() {
        String departure = leaveBehind();
        site.at(3, new Event.TruckDeparted("A"));
        site.at(4);
        assertThat(site.days.values())
                .extracting(day -> day.dockings().cost().get(CostPart.OVERFLOW).intValueExact())
                .containsExactly(2 * 22 * 4, 2 * 2 * 4);
        site.at(4.5, new Event.Retracted(departure));
        assertThat(workload().leftBehind()).isEmpty();
        assertThat(realised(CostPart.OVERFLOW)).isZero();
    }

    @Test
    void aDayPaysForItsShortageThoughItsTrucksAreForgottenOneByOne() {
        site.begin(
                reported(limited(aSite("ii"), null, shift(0, 0, 1))),
                SiteClock.EVENTS,
                inbound("A", 0, 9, 2),
                inbound("B", 0, 9, 3));
        site.at(0, new Event.TruckDocked("A", "D0"), new Event.TruckDocked("B", "D1"));
        site.at(2, new Event.TruckDeparted("A"));
        site.at(3, new Event.TruckDeparted("B"));
        site.at(4);
        assertThat(site.bookings()).isEmpty();
        assertThat(realised(CostPart.LABOUR)).isEqualByComparingTo("120");
        String helped = site.report(5, crew(1, 2, 1));
        assertThat(realised(CostPart.LABOUR)).isEqualByComparingTo("60");
        site.at(6, new Event.Retracted(helped));
        assertThat(realised(CostPart.LABOUR)).isEqualByComparingTo("120");
    }

    @Test
    void aSiteThatNeverClearsItsFloorKeepsEveryPalletInAListThatDoesNotGrow() {
        String[] loads = IntStream.range(0, 600)
                .mapToObj(number -> "gone" + number + ":2")
                .toArray(String[]::new);
        site.begin(aSite("i"), SiteClock.EVENTS, inbound("A", 0, 9, 1, loads));
        DoubleStream.of(2, 30, 31).forEach(hour -> site.at(hour));
        assertThat(site.bookings()).isEmpty();
        assertThat(workload().leftBehind()).hasSize(500);
        assertThat(workload().floor()).extracting(Workload.FloorStep::units).containsExactly(1_200L);
    }
}
