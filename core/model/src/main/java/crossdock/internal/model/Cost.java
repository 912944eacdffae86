package crossdock.internal.model;

import java.math.BigDecimal;

/** A plan's cost by part. */
public record Cost(BigDecimal travel, BigDecimal storage, BigDecimal delay, BigDecimal missed, BigDecimal change) {
    public static final Cost ZERO =
            new Cost(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

    public Cost {
        travel = Decimals.normal(travel);
        storage = Decimals.normal(storage);
        delay = Decimals.normal(delay);
        missed = Decimals.normal(missed);
        change = Decimals.normal(change);
    }

    public BigDecimal total() {
        return Decimals.normal(travel.add(storage).add(delay).add(missed).add(change));
    }

    public Cost withoutChange() {
        return new Cost(travel, storage, delay, missed, BigDecimal.ZERO);
    }

    public Cost plus(Cost other) {
        return minus(ZERO.minus(other));
    }

    public Cost minus(Cost other) {
        return new Cost(
                travel.subtract(other.travel),
                storage.subtract(other.storage),
                delay.subtract(other.delay),
                missed.subtract(other.missed),
                change.subtract(other.change));
    }
}
