package crossdock.internal.model;

import java.math.BigDecimal;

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
}
