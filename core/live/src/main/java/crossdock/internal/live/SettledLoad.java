package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A load that left the site's state with the first of its two trucks.
 *
 * @param revision the site's next one, when it did
 * @param appointment the feeder's, which tells its visits apart
 * @param takerLeft null if that truck had no stay
 * @param share null if it counted for no day
 * @param units like {@code moves}, null in a stored one that does not say
 */
public record SettledLoad(
        String feeder,
        String taker,
        long revision,
        Instant appointment,
        @Nullable Instant takerLeft,
        @Nullable DayShare share,
        @Nullable Integer units,
        @Nullable List<TruckVisit.Move> moves) {
    /** Those that this visit of a truck brought or took. */
    static List<SettledLoad> of(SiteStore store, Truck truck) {
        List<SettledLoad> loads = new ArrayList<>(broughtBy(store, truck).toList());
        String taker = truck.id() + "\t";
        store.scan(
                SiteStore.SETTLED_LOAD, taker, taker + SiteStore.LAST, load -> !load.isFor(truck) || loads.add(load));
        return loads;
    }

    static Stream<SettledLoad> broughtBy(SiteStore store, Truck feeder) {
        return feeder.takers()
                .distinct()
                .flatMap(taker -> store.settledLoad(taker, feeder.id(), feeder.appointment()).get().stream());
    }

    /** Whether it was for this visit of its outbound truck, and not for an earlier one under the same id. */
    boolean isFor(Truck booking) {
        return takerLeft == null || booking.arrival().isBefore(takerLeft.plus(TruckEvents.BETWEEN_VISITS));
    }

    SettledLoad plus(@Nullable DayShare more, TruckVisit.Move move) {
        return new SettledLoad(
                feeder,
                taker,
                revision,
                appointment,
                takerLeft,
                Stream.of(share, more)
                        .flatMap(Stream::ofNullable)
                        .reduce(DayShare::plus)
                        .orElse(null),
                units,
                Stream.concat(requireNonNull(moves).stream(), Stream.of(move)).toList());
    }
}
