package crossdock.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** One spelling per number, so that records holding decimals compare by value. */
public final class Decimals {
    private Decimals() {}

    public static BigDecimal normal(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0, RoundingMode.UNNECESSARY) : stripped;
    }
}
