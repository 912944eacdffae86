package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Decimals;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WorkPrices;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A site's prices as integers, so that two plans compare exactly. They count in a power of ten, or in thirds of one where
 * an hour's price is paid by the minute.
 */
public final class ScaledPrices {
    /** Totals stay below this, where a double, which is what CP-SAT reports, still holds every integer. */
    private static final double LARGEST_TOTAL = 0x1p52;

    /** A sixtieth is a third of 0.05, so each division of an hour by 60 needs two more decimals, and thirds. */
    private static final int DECIMALS_OF_A_SIXTIETH = 2;

    private final Grid grid;
    private final int scale;
    private final BigDecimal fractions;
    private final long[][] travel;
    private final long[][] storedTravel;
    private final long storage;
    private final long missed;
    private final long change;
    private final long forcedChange;
    private final long shunt;

    /**
     * Takes the finest scale that the prices need, or a coarser one if the costliest plan would not fit.
     *
     * @param lastEnd no plan worth having ends later
     */
    ScaledPrices(Problem problem, List<Truck> trucks, List<TimeCharges.Charge> charges, double lastEnd) {
        grid = problem.grid();
        Prices prices = problem.site().prices();
        Distances distances = new Distances(problem.site());
        BigDecimal perMissed = requireNonNullElse(prices.missedPerUnit(), BigDecimal.ZERO);
        BigDecimal perChange = requireNonNullElse(prices.changePerTruck(), BigDecimal.ZERO);
        BigDecimal perShunt = requireNonNullElse(prices.shuntPerMove(), BigDecimal.ZERO);
        BigDecimal perStoredMeter = requireNonNullElse(prices.work().storedTravelPerUnitMeter(), BigDecimal.ZERO);
        int needed = Stream.of(prices.storagePerUnit(), perMissed, perChange, perShunt)
                .mapToInt(BigDecimal::scale)
                .reduce(
                        Math.max(prices.travelPerUnitMeter().scale(), perStoredMeter.scale()) + distances.decimals(),
                        Math::max);
        double units = trucks.stream()
                .flatMap(truck -> truck.loads().stream())
                .mapToDouble(Load::units)
                .sum();
        double dearestUnit = distances
                .longest()
                .multiply(prices.travelPerUnitMeter())
                .max(prices.storagePerUnit()
                        .add(perMissed)
                        .add(distances.longest().multiply(perStoredMeter)))
                .doubleValue();
        double worst = 1
                + (units + 1) * dearestUnit
                + (trucks.size() + 1) * perChange.add(perShunt).doubleValue();
        int mostDivisions = 0;
        for (TimeCharges.Charge charge : charges) {
            Rate rate = charge.rate();
            boolean wholeMinutes =
                    Duration.between(grid.origin(), charge.from()).toSeconds() % 60 == 0;
            int divisions = rate.per() == Rate.Per.PERIOD ? 0 : wholeMinutes ? 1 : 2;
            mostDivisions = Math.max(mostDivisions, divisions);
            needed = Math.max(needed, rate.amount().scale() + divisions * DECIMALS_OF_A_SIXTIETH);
            worst += rate.amount().doubleValue()
                    * grid.periodMinutes()
                    / rate.minutes(grid)
                    * Math.max(1, lastEnd - grid.floor(charge.from()));
        }
        for (Map.Entry<Rate, Double> hourly :
                workAtMost(problem, trucks, lastEnd).entrySet()) {
            mostDivisions = Math.max(mostDivisions, 1);
            needed = Math.max(needed, hourly.getKey().amount().scale() + DECIMALS_OF_A_SIXTIETH);
            worst += hourly.getKey().amount().doubleValue() * grid.periodMinutes() / 60 * hourly.getValue();
        }
        fractions = BigDecimal.valueOf(3).pow(mostDivisions);
        scale = Math.min(needed, (int) Math.floor(Math.log10(LARGEST_TOTAL / worst / fractions.doubleValue())));
        storage = scaled(prices.storagePerUnit(), 1);
        missed = scaled(perMissed, 1);
        change = scaled(perChange, 1);
        forcedChange = scaled(prices.changeOrUsual(grid), 1);
        shunt = scaled(perShunt, 1);
        travel = distances.priceAt(
                prices.travelPerUnitMeter().multiply(fractions).movePointRight(scale));
        storedTravel = perStoredMeter.compareTo(prices.travelPerUnitMeter()) == 0
                ? travel
                : distances.priceAt(perStoredMeter.multiply(fractions).movePointRight(scale));
    }

    /** By each hourly price of crew or floor that the problem has, the most periods of one worker or unit that pay it. */
    private static Map<Rate, Double> workAtMost(Problem problem, List<Truck> trucks, double lastEnd) {
        Site site = problem.site();
        WorkPrices prices = site.prices().work();
        double periods = lastEnd + 3.0 * Cargo.periodsLeftBehind(site);
        double units = problem.leftovers().stream().mapToDouble(Leftover::units).sum();
        double work = 0;
        Map<Rate, Double> most = new HashMap<>();
        for (Truck truck : trucks) {
            units += (double) truck.units();
            work += truck.workers() * (truck.actuals().hasCome() ? periods : truck.handling(site.grid()));
            most.merge(prices.storageFor(truck), (double) truck.units() * periods, Double::sum);
        }
        for (Resource resource : Resource.ALL) {
            if (site.capacity().limits(resource)) {
                most.merge(
                        prices.shortageOf(resource), resource == Resource.CREW ? work : units * periods, Double::sum);
            }
        }
        most.keySet().removeIf(rate -> rate.amount().signum() == 0);
        return most;
    }

    /** The price of taking one unit straight from an inbound truck's door to an outbound truck's. */
    public long travel(int fromDoor, int toDoor) {
        return travel[fromDoor][toDoor];
    }

    /** The same for every outbound door. The array is shared and must not be changed. */
    public long[] travelFrom(int door) {
        return travel[door];
    }

    /** The same for a unit that is stored on its way. */
    public long storedTravel(int fromDoor, int toDoor) {
        return storedTravel[fromDoor][toDoor];
    }

    public long[] storedTravelFrom(int door) {
        return storedTravel[door];
    }

    public long storage() {
        return storage;
    }

    /** What a unit that is left behind costs on top of its storage. */
    public long missed() {
        return missed;
    }

    public long change() {
        return change;
    }

    /** The price of a change that lateness may force, which even a problem with no previous plan has. */
    long forcedChange() {
        return forcedChange;
    }

    public long shunt() {
        return shunt;
    }

    long ofPeriod(Rate rate) {
        return ofSeconds(rate, 60L * grid.periodMinutes());
    }

    long ofSeconds(Rate rate, long seconds) {
        return scaled(rate.amount().multiply(BigDecimal.valueOf(seconds)), 60 * rate.minutes(grid));
    }

    /** Exact, unless the amount holds a third. */
    public BigDecimal decimal(long amount) {
        return Decimals.normal(BigDecimal.valueOf(amount, scale)
                .divide(fractions, Math.max(scale, Limits.DECIMALS), RoundingMode.HALF_UP));
    }

    private long scaled(BigDecimal price, int divisor) {
        return price.multiply(fractions)
                .movePointRight(scale)
                .divide(BigDecimal.valueOf(divisor), 0, RoundingMode.HALF_UP)
                .longValueExact();
    }
}
