package crossdock.internal.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A cross-dock.
 *
 * @param grid the site's periods, counted from its anchor
 * @param distances metres by door index, the inbound truck's door first; empty where positions decide
 * @param openingHours empty for a site that never closes
 * @param transferMinutes how long after its truck is unloaded a load is ready to leave
 * @param currency a label for amounts; null for none
 * @param handling null where a truck without a handling time takes one period
 */
public record Site(
        String id,
        ZoneId zone,
        Grid grid,
        Prices prices,
        List<Door> doors,
        List<List<BigDecimal>> distances,
        LiveSettings live,
        List<WeeklySpan> openingHours,
        int transferMinutes,
        @Nullable String currency,
        Capacity capacity,
        @Nullable HandlingRule handling) {
    private static final Duration USUAL_NO_SHOW = Duration.ofHours(2);
    private static final Duration USUAL_PLANNING_WINDOW = Duration.ofDays(2);

    public Site {
        doors = List.copyOf(doors);
        distances = distances.stream().map(List::copyOf).toList();
        openingHours = List.copyOf(openingHours);
    }

    public Site(
            String id,
            ZoneId zone,
            Grid grid,
            Prices prices,
            List<Door> doors,
            List<List<BigDecimal>> distances,
            LiveSettings live) {
        this(id, zone, grid, prices, doors, distances, live, List.of(), 0, null, Capacity.UNLIMITED, null);
    }

    public boolean hasDoor(String doorId) {
        return doors.stream().anyMatch(door -> door.id().equals(doorId));
    }

    /** The id of the door that has or had this one. */
    public String doorNow(String doorId) {
        if (!live.renamedDoors().containsKey(doorId)) {
            return doorId;
        }
        return Stream.iterate(doorId, Objects::nonNull, live.renamedDoors()::get)
                .limit(live.renamedDoors().size() + 1L)
                .filter(this::hasDoor)
                .findFirst()
                .orElse(doorId);
    }

    /** From an inbound truck's door to an outbound truck's, by their indices. */
    public BigDecimal meters(int fromDoor, int toDoor) {
        Door from = doors.get(fromDoor);
        Door to = doors.get(toDoor);
        return distances.isEmpty()
                ? from.x().subtract(to.x()).abs().add(from.y().subtract(to.y()).abs())
                : distances.get(fromDoor).get(toDoor);
    }

    public int transferPeriods() {
        return grid.periodsFor(transferMinutes);
    }

    public LocalDate dateAt(Instant time) {
        return LocalDate.ofInstant(time, zone);
    }

    public Site withTransfer(int minutes) {
        return new Site(
                id, zone, grid, prices, doors, distances, live, openingHours, minutes, currency, capacity, handling);
    }

    public Site withCurrency(@Nullable String label) {
        return new Site(
                id,
                zone,
                grid,
                prices,
                doors,
                distances,
                live,
                openingHours,
                transferMinutes,
                label,
                capacity,
                handling);
    }

    public Site withCapacity(Capacity newCapacity) {
        return new Site(
                id,
                zone,
                grid,
                prices,
                doors,
                distances,
                live,
                openingHours,
                transferMinutes,
                currency,
                newCapacity,
                handling);
    }

    public Site withHandling(@Nullable HandlingRule rule) {
        return new Site(
                id,
                zone,
                grid,
                prices,
                doors,
                distances,
                live,
                openingHours,
                transferMinutes,
                currency,
                capacity,
                rule);
    }

    public Site withPeriod(int minutes) {
        return withLive(new Grid(grid.origin(), minutes), live);
    }

    public Site withDistances(List<List<BigDecimal>> meters) {
        return new Site(
                id,
                zone,
                grid,
                prices,
                doors,
                meters,
                live,
                openingHours,
                transferMinutes,
                currency,
                capacity,
                handling);
    }

    public Site withLive(Grid newGrid, LiveSettings settings) {
        return new Site(
                id,
                zone,
                newGrid,
                prices,
                doors,
                distances,
                settings,
                openingHours,
                transferMinutes,
                currency,
                capacity,
                handling);
    }

    public Site withLive(LiveSettings settings) {
        return withLive(grid, settings);
    }

    /** With a table of distances, the doors must be as many as before, and in the same order. */
    public Site withDoors(List<Door> newDoors, List<WeeklySpan> hours) {
        return new Site(
                id,
                zone,
                grid,
                prices,
                newDoors,
                distances,
                live,
                hours,
                transferMinutes,
                currency,
                capacity,
                handling);
    }

    public Site withPrices(Prices newPrices) {
        return new Site(
                id,
                zone,
                grid,
                newPrices,
                doors,
                distances,
                live,
                openingHours,
                transferMinutes,
                currency,
                capacity,
                handling);
    }

    /** With the defaults that only a live site has. A file gets none of them, so that it holds just the rules it names. */
    public Site withLiveDefaults() {
        BigDecimal change = prices.changeOrUsual(grid);
        return withPrices(prices.with(prices.missedPerUnit(), change))
                .withLive(live.withLimits(
                        Objects.requireNonNullElse(live.noShowAfter(), USUAL_NO_SHOW),
                        Objects.requireNonNullElse(live.planningWindow(), USUAL_PLANNING_WINDOW)));
    }

    /** The site with every door in the same spot, so that nothing planned on it can depend on distance. */
    Site placeless(Prices newPrices) {
        List<Door> placeless = doors.stream()
                .map(door -> new Door(
                        door.id(), door.mode(), BigDecimal.ZERO, BigDecimal.ZERO, door.features(), door.closed()))
                .toList();
        return new Site(
                id,
                zone,
                grid,
                newPrices,
                placeless,
                List.of(),
                live,
                openingHours,
                transferMinutes,
                currency,
                capacity,
                handling);
    }
}
