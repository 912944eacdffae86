package crossdock.internal.gateway.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A coefficient of a linear model, with intervals that hold however often someone looks. They invert a likelihood ratio that is
 * mixed over a normal prior for the effect, and from which the unknown spread has been integrated out. That ratio is a
 * martingale, so the chance that it ever exceeds 1 / risk is at most the risk.
 *
 * @param spread the variance of one day about the model
 * @param weight that variance over the estimate's own
 */
record Estimate(double value, double spread, double weight, int days, int freedom) {
    /** The prior expects an effect about as large as the days' own spread. Any other is as valid, and quicker for another size. */
    private static final double PRIOR_WEIGHT = 1;

    private static final double NEGLIGIBLE = 1e-9;

    /** A trial cannot look further back. */
    private static final int MOST_DAYS = 400;

    static Estimate ofMean(double[] values) {
        return of(values, ones(values.length), List.of());
    }

    /**
     * What the marked days have more than the others, at equal covariates.
     *
     * @param marks 1 or 0 for each day
     */
    static Estimate ofDifference(double[] values, double[] marks, List<double[]> covariates) {
        return of(
                values,
                marks,
                Stream.concat(Stream.of(ones(values.length)), covariates.stream())
                        .toList());
    }

    /** Least squares, by taking the other terms out one by one. One that says nothing new, or all that the marks do, is passed over. */
    private static Estimate of(double[] values, double[] marks, List<double[]> others) {
        List<double[]> basis = new ArrayList<>();
        double[] rest = values;
        double[] own = marks;
        for (double[] other : others) {
            double[] term = basis.stream().reduce(other, Estimate::without);
            if (!isNothing(term, other) && !isNothing(without(own, term), marks)) {
                basis.add(term);
                rest = without(rest, term);
                own = without(own, term);
            }
        }
        double[] errors = without(rest, own);
        int freedom = values.length - basis.size() - 1;
        return new Estimate(
                dot(rest, own) / dot(own, own), dot(errors, errors) / freedom, dot(own, own), values.length, freedom);
    }

    private static double[] ones(int length) {
        return DoubleStream.generate(() -> 1).limit(length).toArray();
    }

    private static boolean isNothing(double[] part, double[] whole) {
        return dot(part, part) <= NEGLIGIBLE * dot(whole, whole);
    }

    private static double[] without(double[] values, double[] term) {
        double slope = dot(values, term) / dot(term, term);
        double[] rest = new double[values.length];
        Arrays.setAll(rest, day -> values[day] - slope * term[day]);
        return rest;
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int day = 0; day < one.length; day++) {
            sum += one[day] * other[day];
        }
        return sum;
    }

    /** Null while the days are too few to rule anything out. */
    @Nullable
    Interval interval(double risk) {
        double margin = margin(risk, 0);
        return Double.isFinite(margin) ? new Interval(value, value - margin, value + margin) : null;
    }

    /** Until the interval leaves out zero, if the effect and the spread stay as they are. Empty if that is out of reach. */
    OptionalInt moreDays(double risk) {
        return IntStream.rangeClosed(0, Math.max(0, MOST_DAYS - days))
                .filter(more -> margin(risk, more) < Math.abs(value))
                .findFirst();
    }

    private double margin(double risk, int moreDays) {
        double laterWeight = weight * (days + moreDays) / days;
        double laterFreedom = freedom + moreDays;
        double shrinkage = PRIOR_WEIGHT / (PRIOR_WEIGHT + laterWeight);
        double bound = Math.pow(risk * risk * shrinkage, 1 / (laterFreedom + 1));
        // The floor keeps a difference that is only the rounding of doubles from being called one.
        return bound <= shrinkage
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        NEGLIGIBLE, Math.sqrt(spread / laterWeight * laterFreedom * (1 - bound) / (bound - shrinkage)));
    }
}
