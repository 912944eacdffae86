package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DayRecorderTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    private final Harness site = new Harness();

    private void passTheDeadline() {
        site.tickAt(site.requests.get(site.requests.size() - 1).deadline());
    }

    @Test
    void missedRoundsAreCountedAndOnlyPairsArePriced() {
        site.begin(aSite("ioo"), SiteClock.WALL, inbound("A", 0, 9, 1, "X:2"), outbound("X", 2, 9, 1));
        passTheDeadline();
        site.tickAt(site.wall.plusSeconds(10));
        site.answer(Strategy.SEQUENTIAL, stay("A", 0, 0, 3), stay("X", 2, 2, 3));
        passTheDeadline();
        site.tickAt(site.wall.plusSeconds(10));
        site.answer(Strategy.SEQUENTIAL, stay("A", 0, 0, 3), stay("X", 2, 2, 3));
        site.answer(Strategy.INTEGRATED, stay("A", 0, 0, 3), stay("X", 1, 2, 3));

        RoundSums sums = site.days.get(MONDAY.minusDays(1)).rounds();
        assertThat(List.of(
                        sums.rounds(),
                        sums.pairs(),
                        sums.integrated().missed(),
                        sums.sequential().missed()))
                .containsExactly(3L, 1L, 2L, 1L);
        assertThat(List.of(sums.integrated().wins(), sums.sequential().wins())).containsExactly(1L, 0L);
        assertThat(sums.sequential().figures().palletMeters()).isEqualTo("40");
        assertThat(site.days.get(MONDAY).planned().savingPercent()).hasValue(50);
    }

    @Test
    void aRoundsCostsGoToTheDaysOfTheirTrucks() {
        site.begin(
                aSite("ioo"),
                SiteClock.WALL,
                inbound("A", 2, 9, 1, "X:2"),
                outbound("X", 2, 9, 1),
                inbound("B", 26, 30, 1, "Y:3", "UNKNOWN:1"),
                outbound("Y", 26, 26, 1));
        site.answer(
                Strategy.INTEGRATED,
                stay("A", 0, 2, 3),
                stay("X", 1, 2, 3),
                stay("B", 0, 26, 27),
                stay("Y", 1, 26, 27));
        site.answer(
                Strategy.SEQUENTIAL,
                stay("A", 0, 2, 3),
                stay("X", 2, 2, 3),
                stay("B", 0, 26, 27),
                stay("Y", 1, 26, 27));

        assertThat(site.days.values())
                .extracting(day -> day.rounds().rounds() + ": " + day.planned().integrated() + " "
                        + day.planned().sequential())
                .containsExactly("1: 0 0", "0: 20 40", "0: 180 180");
    }

    @Test
    void realisedCostComesFromTheReportedStaysAndCountsATruckOnce() {
        site.begin(
                reported(aSite("ioo")),
                SiteClock.EVENTS,
                inbound("A", 0, 9, 1, "X:2", "Y:3"),
                outbound("X", 0, 9, 1),
                outbound("Y", 0, 3, 1));
        site.at(0, new Event.TruckDocked("A", "D0"), new Event.TruckDocked("X", "D2"));
        site.at(1, new Event.TruckDeparted("A"), new Event.TruckDeparted("X"));
        site.at(4, new Event.TruckDocked("Y", "D1"));
        site.at(5, new Event.TruckDeparted("Y"));
        site.at(6);

        Dockings day = site.days.get(MONDAY).dockings();
        assertThat(day.figures()).isEqualTo(new Figures(BigDecimal.valueOf(40), 3, 1));
        assertThat(List.of(
                        day.cost().get(CostPart.TRAVEL),
                        day.cost().get(CostPart.STORAGE),
                        day.cost().get(CostPart.DELAY)))
                .map(BigDecimal::intValue)
                .containsExactly(40, 150, 200);
        assertThat(List.of(day.trucks(), day.pallets())).containsExactly(3L, 5L);

        site.take(5.5, new Event.TruckDeparted("Y"));
        assertThat(site.bookings()).extracting(TruckEvents::id).containsExactly("A", "Y");
        site.at(8);
        assertThat(site.bookings()).isEmpty();
        Dockings corrected = site.days.get(MONDAY).dockings();
        assertThat(List.of(corrected.trucks(), corrected.pallets())).containsExactly(3L, 5L);
        assertThat(corrected.cost().minus(day.cost()))
                .isEqualTo(new Cost(Map.of(CostPart.DELAY, BigDecimal.valueOf(100))));
    }

    @Test
    void aStayThatIsOnlyAssumedHasNoRealisedCost() {
        site.begin(aSite("io"), SiteClock.EVENTS, inbound("A", 0, 9, 1, "X:2"), outbound("X", 0, 9, 1));
        site.at(5);
        site.at(6);
        assertThat(site.days.get(MONDAY).dockings()).isEqualTo(new Dockings(0, 2, 0, 0, Cost.ZERO, Figures.NONE));
    }

    @Test
    void underSplitANewDayGetsARoundThoughNothingHasChanged() {
        Site hall = aSite("i");
        site.begin(hall.withLive(hall.live().withPolicy(Policy.SPLIT)), SiteClock.WALL, inbound("A", 9, 12, 1));
        for (double hour : List.of(-0.5, 0.5, 1.5)) {
            Strategy.PATHS.forEach(path -> site.answer(path, stay("A", 0, 9, 10)));
            site.tickAt(hour(hour));
        }
        assertThat(site.requests).hasSize(2);
        assertThat(site.days.get(MONDAY).arm()).isEqualTo(Policies.wanted(site.store, hour(0)));
    }

    @Test
    void anEmptySiteStillSeesItsDayEnd() {
        site.begin(aSite("i"), SiteClock.EVENTS);
        site.at(0.5);
        assertThat(site.latestView.now(site.wall)).isEqualTo(hour(0.5));
    }
}
