package crossdock.internal.gateway.history;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;

/** An estimate with its two-sided 95% confidence interval. Each sample needs at least two independent values. */
record Interval(double mean, double low, double high) {
    private static final double UPPER_QUANTILE = 0.975;

    /** Student's interval. */
    static Interval ofMean(double[] values) {
        return around(mean(values), varianceOfMean(values), values.length - 1);
    }

    /** Welch's interval for the first mean less the second. The two samples need not spread alike. */
    static Interval ofDifference(double[] first, double[] second) {
        double one = varianceOfMean(first);
        double other = varianceOfMean(second);
        double freedom =
                Math.pow(one + other, 2) / (one * one / (first.length - 1) + other * other / (second.length - 1));
        return around(mean(first) - mean(second), one + other, freedom);
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static double varianceOfMean(double[] values) {
        double mean = mean(values);
        return Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / (values.length - 1)
                / values.length;
    }

    private static Interval around(double mean, double variance, double freedom) {
        double margin = variance == 0
                ? 0
                : TDistribution.of(freedom).inverseCumulativeProbability(UPPER_QUANTILE) * Math.sqrt(variance);
        return new Interval(mean, mean - margin, mean + margin);
    }
}
