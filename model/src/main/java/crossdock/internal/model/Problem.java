package crossdock.internal.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that a planner needs. */
public record Problem(
        Site site,
        Instant start,
        @Nullable Instant end,
        List<Truck> trucks,
        @Nullable Present present) {
    public Problem {
        trucks = List.copyOf(trucks);
    }

    /** The first arrival, rounded down to the site's grid. */
    public static Instant defaultStart(Site site, List<Truck> trucks) {
        Grid grid = site.grid();
        Instant first = trucks.stream()
                .map(Truck::arrival)
                .min(Comparator.naturalOrder())
                .orElse(grid.origin());
        return grid.instant(grid.floor(first));
    }

    public Grid grid() {
        return new Grid(start, site.grid().periodMinutes());
    }

    public Problem withoutDistances() {
        Costs costs = new Costs(
                BigDecimal.ZERO, site.costs().storagePerUnit(), site.costs().delayPerPeriod());
        return new Problem(site.placeless(costs), start, end, trucks, present);
    }

    /** The problem in which overrun is all that counts. */
    public Problem withoutPrices() {
        return new Problem(site.placeless(Costs.of(0, 0, 0)), start, end, trucks, present);
    }
}
