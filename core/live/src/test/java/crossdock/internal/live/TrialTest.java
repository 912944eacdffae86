package crossdock.internal.live;

import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.PlannedCosts;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrialTest {
    private static final LocalDate MONDAY = LocalDate.of(2026, 3, 2);

    private final Harness site = new Harness();

    private static Site split(Strategy... arms) {
        return aSite("ioo")
                .withLive(LiveSettings.DEFAULT
                        .withClock(SiteClock.EVENTS)
                        .withPolicy(Policy.SPLIT)
                        .withTrialArms(List.of(arms)));
    }

    private Strategy wanted(int day) {
        return Policies.wanted(site.store, hour(24 * day)).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void eachBlockGivesEachArmEachWeekdayOnceAndEachWeekIsEven(int count) {
        List<Strategy> arms = Strategy.WAYS.subList(0, count);
        Set<List<Strategy>> firstWeeks = new HashSet<>();
        for (int start = 0; start < 30; start++) {
            LocalDate first = MONDAY.plusDays(start);
            Trial trial = new Trial(arms, false, first, first);
            List<Strategy> days = first.datesUntil(first.plusWeeks(2L * count))
                    .map(day -> trial.armOn("s", day))
                    .toList();
            for (int day = 0; day < days.size(); day += day % 7 == 6 ? 7 * count - 6 : 1) {
                int weekday = day;
                assertThat(IntStream.range(0, count).mapToObj(week -> days.get(weekday + 7 * week)))
                        .containsExactlyInAnyOrderElementsOf(arms);
            }
            assertThat(arms)
                    .allSatisfy(arm -> assertThat(Collections.frequency(days.subList(0, 7), arm))
                            .isBetween(7 / count, 7 / count + 1));
            firstWeeks.add(days.subList(0, 7));
        }
        assertThat(firstWeeks).as("nobody can tell the next day's arm").hasSizeGreaterThan(15);
    }

    @Test
    void aReplaysFirstBlockBeginsWithItsFirstDay() {
        site.take(-24 * 1_000, new Event.SiteConfigured(split(Strategy.INTEGRATED, Strategy.FCFS)));
        wanted(-1_000);
        List<Strategy> days = IntStream.range(0, 14).mapToObj(this::wanted).toList();
        assertThat(site.store.trial().get().orElseThrow().first()).isEqualTo(MONDAY);
        assertThat(IntStream.range(0, 7)).allMatch(day -> days.get(day) != days.get(day + 7));
    }

    @Test
    void aTrialFromAnEarlierReleaseKeepsItsCoinUntilItEnds() {
        site.take(-1, new Event.SiteConfigured(split(Strategy.INTEGRATED, Strategy.SEQUENTIAL)));
        site.store
                .totals(MONDAY.minusDays(1))
                .put(new DayTotals(
                        "s",
                        MONDAY.minusDays(1),
                        0,
                        Set.of(Policy.SPLIT),
                        Set.of(Strategy.INTEGRATED),
                        RoundSums.NONE,
                        PlannedCosts.NONE,
                        Dockings.NONE,
                        null));
        site.take(
                0,
                new Event.SiteConfigured(
                        split(Strategy.INTEGRATED, Strategy.SEQUENTIAL).withCurrency("EUR")));

        // As release 0.1.0 tosses for this site.
        assertThat(IntStream.range(0, 14)
                        .mapToObj(day -> wanted(day).name().substring(0, 1))
                        .collect(Collectors.joining()))
                .isEqualTo("SSIISSISISISSI");

        site.take(
                24 * 14,
                new Event.SiteConfigured(aSite("ioo").withLive(LiveSettings.DEFAULT.withClock(SiteClock.EVENTS))));
        Policies.wanted(site.store, hour(24 * 16));
        site.take(24 * 17, new Event.SiteConfigured(split(Strategy.INTEGRATED, Strategy.SEQUENTIAL)));
        assertThat(Collections.frequency(
                        IntStream.range(17, 31).mapToObj(this::wanted).toList(), Strategy.INTEGRATED))
                .isEqualTo(7);
        assertThat(site.store.trial().get().orElseThrow().byCoin()).isFalse();
    }

    @Test
    void aDayOfFcfsPublishesNoSearchAndTheNextArmStartsFreeOfIt() {
        site.take(-1, new Event.SiteConfigured(split(Strategy.INTEGRATED, Strategy.FCFS)));
        int day = IntStream.range(0, 30)
                .filter(each -> wanted(each) == Strategy.FCFS && wanted(each + 1) == Strategy.INTEGRATED)
                .findFirst()
                .orElseThrow();
        int late = 24 * day + 30;
        site.at(
                24 * day,
                new Event.TruckAnnounced(inbound("A", late, late + 9, 1, "X:2")),
                new Event.TruckAnnounced(outbound("X", late + 2, late + 9, 1)));
        Assignment[] direct = {stay("A", 0, late, late + 3), stay("X", 1, late + 2, late + 3)};
        Strategy.PATHS.forEach(path -> site.answer(path, direct));

        assertThat(site.published().strategy()).isEqualTo(Strategy.FCFS);
        assertThat(site.published().content().cost().total()).isEqualTo("100");
        assertThat(site.latest().isSettled()).isTrue();
        assertThat(site.days.get(MONDAY.plusDays(day)).arm()).contains(Strategy.FCFS);
        assertThat(site.days.get(MONDAY.plusDays(day)).rounds().standIns()).isZero();
        assertThat(site.days.get(MONDAY.plusDays(day + 1)).forecastPerPallet()).isEqualTo("10");

        site.at(24 * day + 24);
        assertThat(site.requests.get(site.requests.size() - 1).provisional()).containsExactly("A", "X");
        Strategy.PATHS.forEach(path -> site.answer(path, direct));
        assertThat(site.published().strategy()).isEqualTo(Strategy.INTEGRATED);
        assertThat(site.published().assignments()).containsExactly(direct);
    }
}
