package crossdock.internal.cli.text;

import crossdock.internal.model.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Locale;

/** Figures as a person reads them. JSON keeps the exact ones. */
public final class Numbers {
    private Numbers() {}

    public static String cost(BigDecimal amount) {
        return String.format(Locale.ROOT, "%,.2f", amount);
    }

    public static String seconds(Duration time) {
        return Decimals.normal(BigDecimal.valueOf(time.toMillis(), 3).setScale(2, RoundingMode.HALF_UP)) + " s";
    }

    public static String gap(BigDecimal cost, BigDecimal lowerBound) {
        return percent(cost.subtract(lowerBound), cost);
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
