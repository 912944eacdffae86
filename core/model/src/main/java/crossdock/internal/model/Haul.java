package crossdock.internal.model;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where an outbound truck goes, and what is settled about its load.
 *
 * @param capacity in units; null for no limit
 * @param after the inbound truck whose trailer it is
 * @param fixed freight that a dispatcher has put on it
 * @param loaded all that it is reported to have taken; null without such a report
 */
public record Haul(
        Set<String> destinations,
        @Nullable Integer capacity,
        @Nullable String after,
        List<Take> fixed,
        @Nullable List<Take> loaded) {
    public static final Haul NONE = new Haul(Set.of(), null, null);

    public Haul {
        destinations = destinations.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(destinations));
        fixed = Take.merged(fixed);
        loaded = loaded == null ? null : Take.merged(loaded);
    }

    public Haul(Set<String> destinations, @Nullable Integer capacity, @Nullable String after) {
        this(destinations, capacity, after, List.of(), null);
    }

    public Haul withNews(List<Take> newFixed, @Nullable List<Take> newLoaded) {
        return new Haul(destinations, capacity, after, newFixed, newLoaded);
    }

    /** As it was booked. */
    public Haul withoutNews() {
        return withNews(List.of(), null);
    }

    /** With other ids for the trucks that it names. */
    public Haul renamed(UnaryOperator<String> id) {
        UnaryOperator<List<Take>> rename = takes ->
                takes.stream().map(take -> take.withFrom(id.apply(take.from()))).toList();
        return new Haul(
                destinations,
                capacity,
                after == null ? null : id.apply(after),
                rename.apply(fixed),
                loaded == null ? null : rename.apply(loaded));
    }
}
