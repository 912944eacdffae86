package crossdock.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Pallets of one inbound truck that go on an outbound truck.
 *
 * @param destination null for pallets that were booked on that very truck
 */
public record Take(String from, @Nullable String destination, int units) {
    private static final Comparator<Take> ORDER =
            Comparator.comparing(Take::from).thenComparing(take -> requireNonNullElse(take.destination, ""));

    /** One for each truck and destination, and in their order, so that two lists which say the same are equal. */
    public static List<Take> merged(List<Take> takes) {
        if (takes.size() < 2) {
            return List.copyOf(takes);
        }
        Map<Take, Take> merged = new TreeMap<>(ORDER);
        takes.forEach(take ->
                merged.merge(take, take, (one, other) -> new Take(one.from, one.destination, one.units + other.units)));
        return List.copyOf(merged.values());
    }

    public Take withFrom(String name) {
        return new Take(name, destination, units);
    }
}
