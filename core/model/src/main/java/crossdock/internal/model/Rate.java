package crossdock.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A price for time, in the unit in which it was stated. An hour's price is paid by the minute. */
public record Rate(BigDecimal amount, Per per) {
    public static final Rate FREE = perPeriod(BigDecimal.ZERO);

    /** The time that the amount pays for. */
    public enum Per {
        PERIOD,
        HOUR
    }

    public Rate {
        amount = Decimals.normal(amount);
    }

    public static Rate perPeriod(BigDecimal amount) {
        return new Rate(amount, Per.PERIOD);
    }

    public static Rate perHour(BigDecimal amount) {
        return new Rate(amount, Per.HOUR);
    }

    /** The minutes that the amount pays for. */
    public int minutes(Grid grid) {
        return per == Per.HOUR ? 60 : grid.periodMinutes();
    }

    /** The price of one period, to the decimals that prices keep. */
    public BigDecimal ofPeriod(Grid grid) {
        return ofPeriods(grid, 1);
    }

    public BigDecimal ofPeriods(Grid grid, long periods) {
        return ofMinutes(grid, periods * grid.periodMinutes());
    }

    public BigDecimal ofMinutes(Grid grid, long time) {
        return Decimals.normal(amount.multiply(BigDecimal.valueOf(time))
                .divide(BigDecimal.valueOf(minutes(grid)), Limits.DECIMALS, RoundingMode.HALF_UP));
    }
}
