package crossdock.internal.live;

import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to bring back a truck that was forgotten.
 *
 * @param revision the site's next one, when it was; 0 once it is back
 * @param appointment null if its id had already been booked for a later visit
 * @param presumed this and {@code since} as in its {@link TruckEvents} then
 * @param counted more than one if news brought it back with another booking, and it was forgotten again
 */
public record Farewell(
        long revision,
        @Nullable Instant appointment,

        @Nullable Span presumed,
        @Nullable Instant since,
        @Nullable FormerStay stay,
        List<Counted> counted) {
    /**
     * A stay that was added to its day's totals.
     *
     * @param replaced what {@link SiteStore#settled} had for that due time until then
     */
    public record Counted(
            long revision, @Nullable Instant due, @Nullable Instant replaced, DayShare share) {}

    /** The trucks that were forgotten together. */
    public record Group(List<String> trucks) {}

    /** For a truck that is back, with what still counts of it. */
    Farewell undone(List<Counted> remaining) {
        return new Farewell(0, appointment, null, since, stay, List.copyOf(remaining));
    }

    boolean isFor(Truck booking) {
        return (appointment == null && stay != null)
                ? !booking.arrival().isAfter(stay.stay().end().plus(TruckEvents.BETWEEN_VISITS))
                : booking.appointment().equals(appointment);
    }

    /** The trucks that have been forgotten from this revision on. */
    static Set<String> since(SiteStore store, long revision) {
        Set<String> trucks = new TreeSet<>();
        store.scan(SiteStore.FAREWELLS, SiteStore.ordered(revision), SiteStore.LAST, group -> {
            trucks.addAll(group.trucks());
            return true;
        });
        return trucks;
    }
}
