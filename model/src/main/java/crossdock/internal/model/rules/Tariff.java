package crossdock.internal.model.rules;

import crossdock.internal.model.Costs;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Site;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A site's prices as scaled integers, so that two plans compare exactly. */
public final class Tariff {
    /** Totals stay below this, where a double, which is what CP-SAT reports, still holds every integer. */
    private static final double LARGEST_TOTAL = 0x1p52;

    private final int scale;
    private final long[][] travel;
    private final long storage;
    private final long delay;

    /** Takes the finest scale that the prices need, or a coarser one if the costliest plan would not fit. */
    Tariff(Site site, double units, double delayPeriods) {
        Costs costs = site.costs();
        Distances distances = new Distances(site);
        int needed = Math.max(
                costs.travelPerUnitMeter().scale() + distances.decimals(),
                Math.max(costs.storagePerUnit().scale(), costs.delayPerPeriod().scale()));
        double dearestUnit = distances
                .longest()
                .multiply(costs.travelPerUnitMeter())
                .max(costs.storagePerUnit())
                .doubleValue();
        double worst = 1
                + (units + 1) * dearestUnit
                + (delayPeriods + 1) * costs.delayPerPeriod().doubleValue();
        scale = Math.min(needed, (int) Math.floor(Math.log10(LARGEST_TOTAL / worst)));
        storage = scaled(costs.storagePerUnit());
        delay = scaled(costs.delayPerPeriod());
        travel = distances.priceAt(costs.travelPerUnitMeter().movePointRight(scale));
    }

    /** The price of taking one unit straight from an inbound truck's door to an outbound truck's. */
    public long travel(int fromDoor, int toDoor) {
        return travel[fromDoor][toDoor];
    }

    /** The same for every outbound door. The array is shared and must not be changed. */
    public long[] travelFrom(int door) {
        return travel[door];
    }

    public long storage() {
        return storage;
    }

    public long delay() {
        return delay;
    }

    public BigDecimal decimal(long amount) {
        return Decimals.normal(BigDecimal.valueOf(amount, scale));
    }

    private long scaled(BigDecimal price) {
        return price.movePointRight(scale).setScale(0, RoundingMode.HALF_UP).longValueExact();
    }
}
