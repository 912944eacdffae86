package crossdock.internal.cli.text;

import crossdock.internal.model.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

/** Figures as a person reads them. JSON keeps the exact ones. */
public final class Numbers {
    private static final BigDecimal WIDEST_GAP = new BigDecimal("0.25");

    private Numbers() {}

    public static String cost(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }

    public static String seconds(Duration time) {
        return Decimals.normal(BigDecimal.valueOf(time.toMillis(), 3).setScale(2, RoundingMode.HALF_UP)) + " s";
    }

    /** Empty where it is so wide that it says more about the bound than about the plan. */
    public static Optional<String> gap(BigDecimal cost, BigDecimal lowerBound) {
        BigDecimal gap = cost.subtract(lowerBound);
        return gap.compareTo(cost.multiply(WIDEST_GAP)) > 0 ? Optional.empty() : Optional.of(percent(gap, cost));
    }

    /** A dash for none. */
    static String count(long amount) {
        return amount == 0 ? "-" : Long.toString(amount);
    }

    static String percent(BigDecimal part, BigDecimal whole) {
        return String.format(
                Locale.ROOT, "%.1f%%", whole.signum() == 0 ? 0 : 100 * part.doubleValue() / whole.doubleValue());
    }
}
