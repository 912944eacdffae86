package crossdock.internal.model;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A site's prices.
 *
 * @param missedPerUnit null where no load may be left behind
 * @param changePerTruck null where the site names none
 */
public record Prices(
        BigDecimal travelPerUnitMeter,
        BigDecimal storagePerUnit,
        BigDecimal delayPerPeriod,
        @Nullable BigDecimal missedPerUnit,
        @Nullable BigDecimal changePerTruck) {
    public Prices {
        travelPerUnitMeter = Decimals.normal(travelPerUnitMeter);
        storagePerUnit = Decimals.normal(storagePerUnit);
        delayPerPeriod = Decimals.normal(delayPerPeriod);
        missedPerUnit = missedPerUnit == null ? null : Decimals.normal(missedPerUnit);
        changePerTruck = changePerTruck == null ? null : Decimals.normal(changePerTruck);
    }

    public Prices(BigDecimal travelPerUnitMeter, BigDecimal storagePerUnit, BigDecimal delayPerPeriod) {
        this(travelPerUnitMeter, storagePerUnit, delayPerPeriod, null, null);
    }

    public static Prices of(long travel, long storage, long delay) {
        return new Prices(BigDecimal.valueOf(travel), BigDecimal.valueOf(storage), BigDecimal.valueOf(delay));
    }

    public Prices with(@Nullable BigDecimal missed, @Nullable BigDecimal change) {
        return new Prices(travelPerUnitMeter, storagePerUnit, delayPerPeriod, missed, change);
    }
}
