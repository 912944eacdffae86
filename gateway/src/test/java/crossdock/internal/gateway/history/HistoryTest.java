package crossdock.internal.gateway.history;

import static crossdock.internal.gateway.history.Days.FIRST;
import static crossdock.internal.gateway.history.Days.over;
import static crossdock.internal.gateway.history.Days.planned;
import static crossdock.internal.gateway.history.Days.trial;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Strategy;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
    /** At this many, a true rate of 5% is seen between 3.5 and 6.5% in all but one run of 400. */
    private static final int SITES = 2_000;

    private final Random random = new Random(1);

    /** A day's rounds share its luck, which is ten times what sets them apart. */
    private History plannedDays(double effect) {
        return over(IntStream.range(0, 10)
                .mapToObj(day -> {
                    double luck = 2 * random.nextGaussian();
                    return planned(
                            day,
                            DoubleStream.generate(() -> effect + luck + 0.2 * random.nextGaussian())
                                    .limit(1 + random.nextInt(20))
                                    .toArray());
                })
                .toList());
    }

    /** The days differ in volume, and the sequential ones spread more. */
    private History trialDays(double effect) {
        return over(IntStream.range(0, 40)
                .mapToObj(day -> random.nextBoolean()
                        ? trial(
                                day,
                                Strategy.INTEGRATED,
                                200 + random.nextInt(800),
                                30 - effect + random.nextGaussian())
                        : trial(day, Strategy.SEQUENTIAL, 200 + random.nextInt(800), 30 + 3 * random.nextGaussian()))
                .toList());
    }

    private static double share(List<Interval> intervals, Predicate<Interval> test) {
        return (double) intervals.stream().filter(test).count() / intervals.size();
    }

    @ParameterizedTest
    @CsvSource({
        "planned,  0, NO_CLEAR_DIFFERENCE",
        "planned,   3, INTEGRATED",
        "realised, 0, NO_CLEAR_DIFFERENCE",
        "realised, -3, SEQUENTIAL"
    })
    void theIntervalHoldsTheTrueEffect19TimesIn20AndTheVerdictFollows(String kind, double effect, Verdict verdict) {
        List<Interval> intervals = Stream.generate(() -> kind.equals("planned")
                        ? plannedDays(effect).plannedSaving()
                        : trialDays(effect).realisedSaving())
                .limit(SITES)
                .toList();
        assertThat(share(intervals, each -> each.low() <= effect && effect <= each.high()))
                .isBetween(0.935, 0.965);
        assertThat(share(intervals, each -> Verdict.of(each) == verdict)).isGreaterThan(0.935);
    }

    @Test
    void theIntervalsAreThoseOfTheTables() {
        // The mean is 4 and its standard error sqrt(2/3). Student's t for 6 degrees of freedom is 2.4469.
        Interval one = Interval.ofMean(new double[] {1, 2, 3, 4, 5, 6, 7});
        assertThat(one.high()).isCloseTo(4 + 2.4469 * Math.sqrt(2.0 / 3), within(1e-4));
        // With a sample that does not spread, the degrees of freedom are the other's 4, for which t is 2.7764.
        Interval two = Interval.ofDifference(new double[] {1, 2, 3, 4, 5}, new double[] {1, 1, 1, 1, 1, 1});
        assertThat(two.low()).isCloseTo(2 - 2.7764 * Math.sqrt(0.5), within(1e-4));
    }

    @Test
    void noNumberOfRoundsMakesUpForTooFewDays() {
        double[] many = DoubleStream.generate(() -> 10).limit(500).toArray();
        List<DayTotals> week =
                IntStream.range(0, 7).mapToObj(day -> planned(day, many)).toList();

        assertThat(Verdict.of(new History(week, FIRST.plusDays(6), Set.of()).plannedSaving()))
                .isEqualTo(Verdict.TOO_FEW_DAYS);
        assertThat(new History(week, FIRST.plusDays(7), Set.of()).plannedSaving())
                .isEqualTo(new Interval(10, 10, 10));
    }

    @Test
    void daysOfNothingButTiesNameNoWinner() {
        assertThat(Verdict.of(over(IntStream.range(0, 9)
                                .mapToObj(day -> planned(day, 0))
                                .toList())
                        .plannedSaving()))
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

        History history = new History(days, FIRST.plusDays(6), Set.of(FIRST.plusDays(5)));
        assertThat(history.costsPerPallet(Strategy.INTEGRATED)).containsExactly(1, 5);
        assertThat(history.realisedSaving()).isNull();
    }
}
