package crossdock.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A site's prices.
 *
 * @param missedPerUnit null where no load may be left behind
 * @param changePerTruck null where the site names none
 * @param shuntPerMove likewise
 */
public record Prices(
        BigDecimal travelPerUnitMeter,
        BigDecimal storagePerUnit,
        Rate delay,
        @Nullable BigDecimal missedPerUnit,
        @Nullable BigDecimal changePerTruck,
        DetentionTerms detention,
        WorkPrices work,
        @Nullable BigDecimal shuntPerMove) {
    /** What a new site starts with, in euros or dollars. Travel and storage are a forklift driver's time at 40 an hour. */
    public static final Prices STARTER = new Prices(
            new BigDecimal("0.02"),
            BigDecimal.valueOf(3),
            Rate.perHour(BigDecimal.valueOf(60)),
            BigDecimal.valueOf(40),
            null,
            new DetentionTerms(BigDecimal.valueOf(75), DetentionTerms.USUAL_FREE_MINUTES),
            WorkPrices.UNSTATED,
            null);

    public Prices {
        travelPerUnitMeter = Decimals.normal(travelPerUnitMeter);
        storagePerUnit = Decimals.normal(storagePerUnit);
        missedPerUnit = Decimals.normalOrNull(missedPerUnit);
        changePerTruck = Decimals.normalOrNull(changePerTruck);
        shuntPerMove = Decimals.normalOrNull(shuntPerMove);
    }

    public Prices(BigDecimal travelPerUnitMeter, BigDecimal storagePerUnit, BigDecimal delayPerPeriod) {
        this(
                travelPerUnitMeter,
                storagePerUnit,
                Rate.perPeriod(delayPerPeriod),
                null,
                null,
                DetentionTerms.UNSTATED,
                WorkPrices.UNSTATED,
                null);
    }

    public static Prices of(long travel, long storage, long delay) {
        return new Prices(BigDecimal.valueOf(travel), BigDecimal.valueOf(storage), BigDecimal.valueOf(delay));
    }

    public Prices with(@Nullable BigDecimal missed, @Nullable BigDecimal change) {
        return new Prices(travelPerUnitMeter, storagePerUnit, delay, missed, change, detention, work, shuntPerMove);
    }

    public Prices withTime(Rate newDelay, DetentionTerms newDetention) {
        return new Prices(
                travelPerUnitMeter,
                storagePerUnit,
                newDelay,
                missedPerUnit,
                changePerTruck,
                newDetention,
                work,
                shuntPerMove);
    }

    public Prices withWork(WorkPrices newWork) {
        return new Prices(
                travelPerUnitMeter,
                storagePerUnit,
                delay,
                missedPerUnit,
                changePerTruck,
                detention,
                newWork,
                shuntPerMove);
    }

    public Prices withShunt(@Nullable BigDecimal perMove) {
        return new Prices(
                travelPerUnitMeter, storagePerUnit, delay, missedPerUnit, changePerTruck, detention, work, perMove);
    }

    /** The site's price of a change, or else the larger of a period's delay and a stored unit. */
    public BigDecimal changeOrUsual(Grid grid) {
        return requireNonNullElse(changePerTruck, delay.ofPeriod(grid).max(storagePerUnit));
    }

    Prices withoutTravel() {
        return new Prices(
                BigDecimal.ZERO,
                storagePerUnit,
                delay,
                missedPerUnit,
                changePerTruck,
                detention,
                work.withoutTravel(),
                shuntPerMove);
    }
}
