package crossdock.internal.model;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How late a site's trucks tend to be.
 *
 * @param usual null where nothing is expected of a truck whose carrier is not listed
 */
public record Punctuality(@Nullable Lateness usual, Map<String, Lateness> byCarrier) {
    public static final Punctuality UNSTATED = new Punctuality(null, Map.of());

    public Punctuality {
        byCarrier = Collections.unmodifiableMap(new TreeMap<>(byCarrier));
    }

    /** The truck's own, or else its carrier's, or else the site's. */
    public Optional<Lateness> of(Truck truck) {
        return Optional.ofNullable(truck.terms().lateness())
                .or(() -> Optional.ofNullable(truck.carrier()).map(byCarrier::get))
                .or(() -> Optional.ofNullable(usual))
                .filter(lateness -> lateness.percent() > 0);
    }
}
