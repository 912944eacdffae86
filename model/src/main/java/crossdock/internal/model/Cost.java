package crossdock.internal.model;

import java.math.BigDecimal;

/** A plan's cost by part. */
public record Cost(BigDecimal travel, BigDecimal storage, BigDecimal delay) {
    public Cost {
        travel = Decimals.normal(travel);
        storage = Decimals.normal(storage);
        delay = Decimals.normal(delay);
    }

    public BigDecimal total() {
        return Decimals.normal(travel.add(storage).add(delay));
    }
}
