package crossdock.internal.model;

import java.math.BigDecimal;

/** A site's three prices. */
public record Costs(BigDecimal travelPerUnitMeter, BigDecimal storagePerUnit, BigDecimal delayPerPeriod) {
    public Costs {
        travelPerUnitMeter = Decimals.normal(travelPerUnitMeter);
        storagePerUnit = Decimals.normal(storagePerUnit);
        delayPerPeriod = Decimals.normal(delayPerPeriod);
    }

    public static Costs of(long travel, long storage, long delay) {
        return new Costs(BigDecimal.valueOf(travel), BigDecimal.valueOf(storage), BigDecimal.valueOf(delay));
    }
}
