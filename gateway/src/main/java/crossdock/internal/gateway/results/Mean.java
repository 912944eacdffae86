package crossdock.internal.gateway.results;

import crossdock.internal.model.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** A sum, and how many values are in it. A share is the mean of hundreds and zeros. */
final class Mean {
    private long count;
    private double sum;

    void add(double value) {
        count++;
        sum += value;
    }

    void addCase(boolean holds) {
        add(holds ? 100 : 0);
    }

    long count() {
        return count;
    }

    /** Null without any value. */
    @Nullable
    BigDecimal value() {
        return ratio(sum, (double) count);
    }

    /** To one decimal, and null of nothing. */
    static @Nullable BigDecimal ratio(double part, double whole) {
        return whole == 0
                ? null
                : Decimals.normal(BigDecimal.valueOf(part / whole).setScale(1, RoundingMode.HALF_UP));
    }
}
