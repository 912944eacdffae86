package crossdock.internal.live;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/** A site's state in the heap, for sites that live no longer than the process. */
public final class MemoryStore implements SiteStore {
    private record Stored(Object value, Instant at) {}

    private final Map<Kind<?>, NavigableMap<String, Stored>> kinds = new HashMap<>();
    private Instant wall = Instant.MIN;

    /** Sets the clock, and clears what is then older than {@link #MEMORY}. */
    public void advanceTo(Instant newWall) {
        boolean newDay = !newWall.truncatedTo(ChronoUnit.DAYS).equals(wall.truncatedTo(ChronoUnit.DAYS));
        wall = newWall;
        if (newDay) {
            PASSING.forEach(kind -> items(kind)
                    .values()
                    .removeIf(stored -> stored.at().plus(MEMORY).isBefore(newWall)));
        }
    }

    /** The number of values that it holds. */
    public int size() {
        return kinds.values().stream().mapToInt(Map::size).sum();
    }

    private NavigableMap<String, Stored> items(Kind<?> kind) {
        return kinds.computeIfAbsent(kind, key -> new TreeMap<>());
    }

    @Override
    public List<TruckEvents> bookings() {
        return items(BOOKING).values().stream()
                .map(stored -> (TruckEvents) stored.value())
                .toList();
    }

    @Override
    public <T> void scan(Kind<T> kind, String from, String to, Predicate<T> goOn) {
        NavigableMap<String, Stored> items =
                from.compareTo(to) <= 0 ? items(kind) : items(kind).descendingMap();
        for (Stored stored : items.subMap(from, true, to, true).values()) {
            if (!goOn.test(kind.type().cast(stored.value()))) {
                return;
            }
        }
    }

    @Override
    public <T> Slot<T> slot(Kind<T> kind, String item) {
        Map<String, Stored> items = items(kind);
        return new Slot<>() {
            @Override
            public Optional<T> get() {
                return Optional.ofNullable(items.get(item))
                        .map(stored -> kind.type().cast(stored.value()));
            }

            @Override
            public void put(T value) {
                items.put(item, new Stored(value, wall));
            }

            @Override
            public void clear() {
                items.remove(item);
            }
        };
    }
}
