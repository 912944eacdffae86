package crossdock.internal.gateway.history;

import crossdock.internal.live.days.DayTotals;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What one arm of a trial saves on a pallet against another.
 *
 * @param saving null with too few days
 * @param moreDays about how many more days of the trial a verdict needs; null if none is in sight
 */
record Contrast(
        Strategy arm,
        Strategy against,
        @Nullable Interval saving,
        @Nullable Integer moreDays) {
    static final int LEAST_DAYS_PER_ARM = 5;

    /** A covariate that more than one day in so many lacks is not used. The few that lack it get the mean. */
    private static final int LACKING_ONE_IN = 4;

    /** @param arms how many the trial has. The risk of a false winner is shared among all their pairs */
    static Contrast of(Strategy arm, List<DayTotals> own, Strategy against, List<DayTotals> others, int arms) {
        int lacking = LEAST_DAYS_PER_ARM - Math.min(own.size(), others.size());
        if (lacking > 0) {
            return new Contrast(arm, against, null, lacking * arms);
        }
        List<DayTotals> days = Stream.concat(others.stream(), own.stream()).toList();
        Estimate estimate = Estimate.ofDifference(
                days.stream()
                        .mapToDouble(day -> day.dockings().costPerPallet().orElseThrow())
                        .toArray(),
                IntStream.range(0, days.size())
                        .mapToDouble(day -> day < others.size() ? 1 : 0)
                        .toArray(),
                covariates(days));
        double risk = History.RISK / (arms * (arms - 1) / 2.0);
        OptionalInt more = estimate.moreDays(risk);
        return new Contrast(
                arm, against, estimate.interval(risk), more.isEmpty() ? null : (more.getAsInt() * arms + 1) / 2);
    }

    /** Neither is affected by the day's arm. */
    private static List<double[]> covariates(List<DayTotals> days) {
        double[] volumes = days.stream()
                .mapToDouble(day -> (double) day.dockings().pallets())
                .toArray();
        DoubleSummaryStatistics known = days.stream()
                .flatMap(day -> Stream.ofNullable(day.forecastPerPallet()))
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        return (days.size() - known.getCount()) * LACKING_ONE_IN > days.size()
                ? List.of(volumes)
                : List.of(
                        volumes,
                        days.stream()
                                .mapToDouble(day -> day.forecastPerPallet() == null
                                        ? known.getAverage()
                                        : day.forecastPerPallet().doubleValue())
                                .toArray());
    }

    Verdict verdict() {
        return Verdict.of(saving, arm, against);
    }
}
