package crossdock.internal.live;

import crossdock.internal.model.Truck;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A load that left the site's state with the first of its two trucks.
 *
 * @param revision the site's next one, when it did
 * @param appointment the feeder's, which tells its visits apart
 * @param takerLeft null if that truck had no stay
 * @param share null if it counted for no day
 */
public record SettledLoad(
        String feeder,
        String taker,
        long revision,
        Instant appointment,
        @Nullable Instant takerLeft,
        @Nullable DayShare share) {
    /** Whether it was for this visit of its outbound truck, and not for an earlier one under the same id. */
    boolean isFor(Truck booking) {
        return takerLeft == null || booking.arrival().isBefore(takerLeft.plus(TruckEvents.BETWEEN_VISITS));
    }

    SettledLoad plus(DayShare more) {
        return new SettledLoad(
                feeder,
                taker,
                revision,
                appointment,
                takerLeft,
                share == null
                        ? more
                        : new DayShare(share.date(), share.dockings().plus(more.dockings())));
    }
}
