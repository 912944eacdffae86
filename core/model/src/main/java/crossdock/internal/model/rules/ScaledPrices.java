package crossdock.internal.model.rules;

import crossdock.internal.model.Decimals;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A site's prices as scaled integers, so that two plans compare exactly. */
public final class ScaledPrices {
    /** Totals stay below this, where a double, which is what CP-SAT reports, still holds every integer. */
    private static final double LARGEST_TOTAL = 0x1p52;

    private final int scale;
    private final long[][] travel;
    private final long storage;
    private final long[] delay;
    private final long missed;
    private final long change;

    /** Takes the finest scale that the prices need, or a coarser one if the costliest plan would not fit. */
    ScaledPrices(Site site, List<Truck> trucks, double delayPeriods) {
        Prices prices = site.prices();
        Distances distances = new Distances(site);
        BigDecimal perMissed = Objects.requireNonNullElse(prices.missedPerUnit(), BigDecimal.ZERO);
        BigDecimal perChange = Objects.requireNonNullElse(prices.changePerTruck(), BigDecimal.ZERO);
        List<BigDecimal> perDelay = trucks.stream()
                .map(truck -> Objects.requireNonNullElse(truck.delayPerPeriod(), prices.delayPerPeriod()))
                .toList();
        int needed = Stream.concat(Stream.of(prices.storagePerUnit(), perMissed, perChange), perDelay.stream())
                .mapToInt(BigDecimal::scale)
                .reduce(prices.travelPerUnitMeter().scale() + distances.decimals(), Math::max);
        double units = trucks.stream()
                .flatMap(truck -> truck.loads().stream())
                .mapToDouble(Load::units)
                .sum();
        double dearestUnit = distances
                .longest()
                .multiply(prices.travelPerUnitMeter())
                .max(prices.storagePerUnit().add(perMissed))
                .doubleValue();
        double worst = 1
                + (units + 1) * dearestUnit
                + (delayPeriods + 1)
                        * perDelay.stream()
                                .reduce(BigDecimal.ZERO, BigDecimal::max)
                                .doubleValue()
                + (trucks.size() + 1) * perChange.doubleValue();
        scale = Math.min(needed, (int) Math.floor(Math.log10(LARGEST_TOTAL / worst)));
        storage = scaled(prices.storagePerUnit());
        delay = perDelay.stream().mapToLong(this::scaled).toArray();
        missed = scaled(perMissed);
        change = scaled(perChange);
        travel = distances.priceAt(prices.travelPerUnitMeter().movePointRight(scale));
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

    /** The price of one period of this truck's delay. */
    public long delay(int truck) {
        return delay[truck];
    }

    /** What a unit that is left behind costs on top of its storage. */
    public long missed() {
        return missed;
    }

    public long change() {
        return change;
    }

    public BigDecimal decimal(long amount) {
        return Decimals.normal(BigDecimal.valueOf(amount, scale));
    }

    private long scaled(BigDecimal price) {
        return price.movePointRight(scale).setScale(0, RoundingMode.HALF_UP).longValueExact();
    }
}
