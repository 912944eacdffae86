package crossdock.internal.gateway.history;

import static crossdock.internal.gateway.history.Days.FIRST;
import static crossdock.internal.gateway.history.Days.over;
import static crossdock.internal.gateway.history.Days.planned;
import static crossdock.internal.gateway.history.Days.trial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crossdock.internal.live.Trial;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.days.PlannedCosts;
import crossdock.internal.live.days.RoundSums;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HistoryTest {
    private static final int SITES = 100;
    private static final int DAYS = 84;

    private final Random random = new Random(1);

    /** Weekdays and volumes differ, costs are skewed, and the forecast sees some of that. Only the last arm has the effect. */
    private List<DayTotals> trialDays(int site, List<Strategy> arms, double effect) {
        Trial blocks = new Trial(arms, false, FIRST, FIRST);
        return IntStream.range(0, DAYS)
                .mapToObj(day -> {
                    Strategy arm = blocks.armOn("site " + site, FIRST.plusDays(day));
                    long pallets = (day % 7 < 5 ? 800 : 300) + random.nextInt(400);
                    double forecast = 20 + pallets / 200.0 + 3 * random.nextGaussian();
                    double cost = forecast
                            + (day % 7 == 0 ? 1 : 0)
                            + 4 * Math.exp(0.4 * random.nextGaussian())
                            + (arm == arms.get(arms.size() - 1) ? effect : 0);
                    return new DayTotals(
                            "s",
                            FIRST.plusDays(day),
                            0,
                            Set.of(Policy.SPLIT),
                            Set.of(arm),
                            RoundSums.NONE,
                            PlannedCosts.NONE,
                            new Dockings(20, 0, pallets, 0, Days.travel(pallets * cost), Figures.NONE),
                            BigDecimal.valueOf(forecast));
                })
                .toList();
    }

    /** What someone sees who looks every day. */
    private static Stream<List<Contrast>> dailyLooks(List<DayTotals> days, List<Strategy> arms) {
        return IntStream.rangeClosed(1, days.size())
                .mapToObj(count -> new History(days.subList(0, count), FIRST.plusYears(1), Set.of(), arms).contrasts());
    }

    private static boolean namesWinner(Contrast pair) {
        return pair.verdict() != Verdict.TOO_FEW_DAYS && pair.verdict() != Verdict.NO_CLEAR_DIFFERENCE;
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void withoutAnEffectAtMostOneSiteInTwentyEverSeesAWinner(int count) {
        List<Strategy> arms = Strategy.WAYS.subList(0, count);
        assertThat(IntStream.range(0, SITES)
                        .filter(site -> dailyLooks(trialDays(site, arms, 0), arms)
                                .flatMap(List::stream)
                                .anyMatch(HistoryTest::namesWinner))
                        .count())
                .isLessThanOrEqualTo(SITES / 20);
    }

    @Test
    void aKnownEffectIsFoundAndStaysWithinEveryDaysInterval() {
        List<Strategy> arms = List.of(Strategy.INTEGRATED, Strategy.FCFS);
        List<List<Contrast>> sites = IntStream.range(0, SITES)
                .mapToObj(site -> dailyLooks(trialDays(site, arms, 2), arms)
                        .map(look -> look.get(0))
                        .toList())
                .toList();

        assertThat(sites.stream()
                        .filter(looks -> looks.stream()
                                .map(Contrast::saving)
                                .anyMatch(saving -> saving != null && (saving.low() > 2 || saving.high() < 2))))
                .hasSizeLessThanOrEqualTo(SITES / 20);
        assertThat(sites.stream().filter(looks -> looks.get(DAYS - 1).verdict() == Verdict.INTEGRATED))
                .hasSizeGreaterThan(SITES * 9 / 10);
        // After three weeks, the days that it asks for are about those that it then takes.
        List<Double> ratios = sites.stream()
                .filter(looks -> looks.subList(0, 21).stream().noneMatch(HistoryTest::namesWinner)
                        && looks.get(20).moreDays() != null)
                .map(looks -> (21.0 + looks.get(20).moreDays())
                        / (1
                                + looks.stream()
                                        .takeWhile(look -> !namesWinner(look))
                                        .count()))
                .sorted()
                .toList();
        assertThat(ratios.get(ratios.size() / 2)).isBetween(0.7, 1.5);
    }

    @Test
    void theForecastAndTheVolumeCutTheNoise() {
        List<DayTotals> days = trialDays(0, Strategy.PATHS, 0);
        Function<List<DayTotals>, Double> width =
                some -> over(some).contrasts().get(0).saving().high()
                        - over(some).contrasts().get(0).saving().mean();
        List<DayTotals> bare = days.stream()
                .map(day -> trial(
                        (int) ChronoUnit.DAYS.between(FIRST, day.date()),
                        day.arm().orElseThrow(),
                        100,
                        day.dockings().costPerPallet().orElseThrow()))
                .toList();
        assertThat(width.apply(days)).isLessThan(0.6 * width.apply(bare));
    }

    @Test
    void thePlannedSavingToleratesDailyLooksToo() {
        assertThat(IntStream.range(0, 10 * SITES)
                        .filter(site -> {
                            double[] savings = DoubleStream.generate(random::nextGaussian)
                                    .limit(DAYS)
                                    .toArray();
                            return IntStream.rangeClosed(History.LEAST_PLANNED_DAYS, DAYS)
                                    .mapToObj(days -> Estimate.ofMean(Arrays.copyOf(savings, days))
                                            .interval(History.RISK))
                                    .anyMatch(saving -> saving.low() > 0 || saving.high() < 0);
                        })
                        .count())
                .isBetween(10L, 10L * SITES / 20);
    }

    @Test
    void aDayWhosePlanWasNotFollowedIsLeftOutAndShown() {
        DayTotals ignored = trial(0, Strategy.INTEGRATED, 100, 1).plus(Dockings.ofDoors(4, 16));
        History history =
                over(List.of(ignored, trial(1, Strategy.INTEGRATED, 100, 2).plus(Dockings.ofDoors(18, 2))));

        assertThat(history.omission(ignored)).contains(History.Omission.NOT_FOLLOWED);
        assertThat(history.costsPerPallet(Strategy.INTEGRATED)).containsExactly(2);
        assertThat(history.adherencePercent(Strategy.INTEGRATED)).hasValue(55);
    }

    @Test
    void noNumberOfRoundsMakesUpForTooFewDays() {
        double[] many = DoubleStream.generate(() -> 10).limit(500).toArray();
        List<DayTotals> week =
                IntStream.range(0, 7).mapToObj(day -> planned(day, many)).toList();

        assertThat(new History(week, FIRST.plusDays(6), Set.of(), Strategy.PATHS).plannedSaving())
                .isNull();
        assertThat(new History(week, FIRST.plusDays(7), Set.of(), Strategy.PATHS)
                        .plannedSaving()
                        .low())
                .isCloseTo(10, within(1e-6));
    }

    @Test
    void daysOfNothingButTiesNameNoWinner() {
        assertThat(Verdict.of(
                        over(IntStream.range(0, 9)
                                        .mapToObj(day -> planned(day, 0))
                                        .toList())
                                .plannedSaving(),
                        Strategy.INTEGRATED,
                        Strategy.SEQUENTIAL))
                .isEqualTo(Verdict.NO_CLEAR_DIFFERENCE);
    }

    @Test
    void aDayOnWhichTheSiteDidNotRunIsNoSample() {
        assertThat(over(List.of(planned(0).plus(Days.costs(20)), planned(1, 4))).plannedSavings())
                .containsExactly(4);
    }

    @Test
    void thePartsOfADayAreOneDay() {
        assertThat(over(List.of(planned(0, 1), planned(1, 9), planned(0, 3, 5))).plannedSavings())
                .containsExactly(3, 9);
    }

    @Test
    void onlyWholeReportedDaysUnderTheCoinAreInTheTrial() {
        Dockings reported = trial(0, Strategy.INTEGRATED, 100, 2).dockings();
        List<DayTotals> days = List.of(
                trial(0, Strategy.INTEGRATED, 100, 1),
                planned(1)
                        .plus(Days.round(0, Policy.INTEGRATED, Strategy.INTEGRATED))
                        .plus(reported),
                trial(2, Strategy.INTEGRATED, 100, 3).plus(Days.round(0, Policy.BEST, null)),
                trial(3, Strategy.INTEGRATED, 100, 4).plus(new Dockings(0, 3, 0, 0, Cost.ZERO, Figures.NONE)),
                trial(4, Strategy.INTEGRATED, 100, 5).plus(new Dockings(0, 2, 0, 0, Cost.ZERO, Figures.NONE)),
                trial(5, Strategy.INTEGRATED, 100, 6),
                trial(6, Strategy.INTEGRATED, 100, 7));

        History history = new History(days, FIRST.plusDays(6), Set.of(FIRST.plusDays(5)), Strategy.PATHS);
        assertThat(history.costsPerPallet(Strategy.INTEGRATED)).containsExactly(1, 5);
        assertThat(history.contrast(Strategy.INTEGRATED, Strategy.SEQUENTIAL).saving())
                .isNull();
    }
}
