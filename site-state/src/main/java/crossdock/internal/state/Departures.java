package crossdock.internal.state;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Load;
import crossdock.internal.model.Site;
import crossdock.internal.state.SiteStore.Booking;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Forgets trucks once they and their partners have left, so that a site's state does not grow with the days. */
final class Departures {
    /** How long a load in storage waits for its outbound truck to be announced. */
    private static final Duration UNKNOWN_TRUCK_WAIT = Duration.ofDays(1);

    private final SiteStore store;
    private final Instant now;
    private final Map<String, Booking> bookings = new LinkedHashMap<>();
    /** The stays of the trucks that have left. */
    private final Map<String, Assignment> left = new LinkedHashMap<>();

    Departures(SiteStore store, List<Assignment> published, Instant now) {
        this.store = store;
        this.now = now;
        store.bookings().forEach(booking -> bookings.put(booking.truck().id(), booking));
        for (Assignment stay : published) {
            Booking booking = bookings.get(stay.truck());
            if (booking != null
                    && !stay.end().isAfter(now)
                    && !stay.start().isBefore(booking.truck().arrival())) {
                left.put(stay.truck(), stay);
            }
        }
    }

    void forget(Site site) {
        Set<String> needed = stillNeeded();
        Set<String> forgotten = new HashSet<>();
        Facts facts = new Facts(store);
        left.forEach((id, stay) -> {
            Booking booking = requireNonNull(bookings.get(id));
            // A stay at a door that is no longer there cannot be shown, and must not be planned a second time.
            if (!needed.contains(id)
                    || !site.serves(stay.door(), booking.truck().direction())) {
                facts.forget(booking, stay);
                forgotten.add(id);
            }
        });

        for (Booking booking : bookings.values()) {
            if (!forgotten.contains(booking.truck().id())) {
                noteDeliveries(booking, forgotten);
            }
        }
    }

    private Set<String> stillNeeded() {
        Set<String> needed = new HashSet<>();
        bookings.forEach((id, booking) -> {
            Assignment stay = left.get(id);
            for (Load load : booking.open().loads()) {
                if (stay == null) {
                    needed.add(load.to());
                } else if (bookings.containsKey(load.to())
                        ? !left.containsKey(load.to())
                        : now.isBefore(stay.end().plus(UNKNOWN_TRUCK_WAIT))) {
                    needed.add(id);
                }
            }
        });
        return needed;
    }

    private void noteDeliveries(Booking booking, Set<String> forgotten) {
        Set<String> delivered = new TreeSet<>(booking.delivered());
        booking.truck().loads().stream()
                .map(Load::to)
                .filter(forgotten::contains)
                .forEach(delivered::add);

        if (delivered.size() > booking.delivered().size()) {
            store.booking(booking.truck().id()).put(new Booking(booking.truck(), booking.at(), delivered));
        }
    }

    /** The first time after now at which a truck of this plan may become one to forget. */
    static @Nullable Instant nextReview(List<Assignment> plan, Instant now) {
        return plan.stream()
                .flatMap(stay -> Stream.of(stay.end(), stay.end().plus(UNKNOWN_TRUCK_WAIT)))
                .filter(now::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
