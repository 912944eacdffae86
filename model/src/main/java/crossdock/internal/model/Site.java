package crossdock.internal.model;

import java.math.BigDecimal;
import java.time.ZoneId;
import java.util.List;

/**
 * A cross-dock.
 *
 * @param grid the site's periods, counted from its anchor
 * @param distances metres by door index, the inbound truck's door first; empty where positions decide
 */
public record Site(
        String id,
        ZoneId zone,
        Grid grid,
        Costs costs,
        List<Door> doors,
        List<List<BigDecimal>> distances,
        LiveSettings live) {
    public Site {
        doors = List.copyOf(doors);
        distances = distances.stream().map(List::copyOf).toList();
    }

    public boolean serves(String doorId, Direction direction) {
        return doors.stream()
                .anyMatch(door -> door.id().equals(doorId) && door.mode().serves(direction));
    }

    public Site withLive(Grid newGrid, LiveSettings settings) {
        return new Site(id, zone, newGrid, costs, doors, distances, settings);
    }

    /** The site with every door in the same spot, so that nothing planned on it can depend on distance. */
    Site placeless(Costs newCosts) {
        List<Door> placeless = doors.stream()
                .map(door -> new Door(door.id(), door.mode(), BigDecimal.ZERO, BigDecimal.ZERO))
                .toList();
        return new Site(id, zone, grid, newCosts, placeless, List.of(), live);
    }
}
