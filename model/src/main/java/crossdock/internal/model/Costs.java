package crossdock.internal.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A site's prices.
 *
 * @param missedPerUnit null where no load may be left behind
 * @param changePerTruck null where the site names none
 */
public record Costs(
        BigDecimal travelPerUnitMeter,
        BigDecimal storagePerUnit,
        BigDecimal delayPerPeriod,
        @Nullable BigDecimal missedPerUnit,
        @Nullable BigDecimal changePerTruck) {
    public Costs {
        travelPerUnitMeter = Decimals.normal(travelPerUnitMeter);
        storagePerUnit = Decimals.normal(storagePerUnit);
        delayPerPeriod = Decimals.normal(delayPerPeriod);
        missedPerUnit = missedPerUnit == null ? null : Decimals.normal(missedPerUnit);
        changePerTruck = changePerTruck == null ? null : Decimals.normal(changePerTruck);
    }

    public Costs(BigDecimal travelPerUnitMeter, BigDecimal storagePerUnit, BigDecimal delayPerPeriod) {
        this(travelPerUnitMeter, storagePerUnit, delayPerPeriod, null, null);
    }

    public static Costs of(long travel, long storage, long delay) {
        return new Costs(BigDecimal.valueOf(travel), BigDecimal.valueOf(storage), BigDecimal.valueOf(delay));
    }

    public Costs with(@Nullable BigDecimal missed, @Nullable BigDecimal change) {
        return new Costs(travelPerUnitMeter, storagePerUnit, delayPerPeriod, missed, change);
    }
}
