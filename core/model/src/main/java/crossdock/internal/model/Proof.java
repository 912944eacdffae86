package crossdock.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * What is proven about a plan.
 *
 * @param optimal no plan has less overrun, and none with as little is cheaper
 * @param lowerBound no plan with as little overrun costs less
 */
public record Proof(boolean optimal, BigDecimal lowerBound) {
    public static final Proof NONE = new Proof(false, BigDecimal.ZERO);

    public Proof {
        lowerBound = Decimals.normal(lowerBound);
    }

    Proof less(BigDecimal amount) {
        return new Proof(optimal, lowerBound.subtract(amount).max(BigDecimal.ZERO));
    }

    /** The most that a better plan could save, in per cent of this cost. Rounded up, so zero means nothing. */
    public BigDecimal gapPercent(Cost cost) {
        BigDecimal total = cost.total();
        return total.signum() == 0
                ? BigDecimal.ZERO
                : Decimals.normal(total.subtract(lowerBound).movePointRight(2).divide(total, 2, RoundingMode.UP));
    }
}
