package crossdock.internal.live;

import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A visit that is over. Its truck's id can come again, and late news can bring the same visit back, so this tells the two
 * apart: by the due time, and without one by whether the appointment lies after the visit.
 */
public record PastVisit(@Nullable Instant due, Instant until) {

    /** A truck that is early can be gone before its appointment. */
    public static PastVisit of(Truck truck, Instant end) {
        return new PastVisit(
                truck.due(), Collections.max(List.of(end, truck.appointment().plusSeconds(1))));
    }

    /** Whether a booking under the same id is for this visit. */
    public boolean isFor(Truck booking) {
        return Objects.equals(due, booking.due())
                && (due != null || booking.appointment().isBefore(until));
    }
}
