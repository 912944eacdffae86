package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one truck id: the newest event of each type. So the order in which events came leaves no trace.
 *
 * @param delivered the outbound trucks that have taken its loads and are forgotten
 * @param presumed the stay after which it was forgotten, if its departure was never reported
 */
public record TruckEvents(
        List<Event> events, Set<String> delivered, @Nullable Span presumed) {
    /** Ids are used again. What a truck did this long before it is expected belongs to an earlier visit. */
    static final Duration BETWEEN_VISITS = Duration.ofHours(12);

    public static final TruckEvents EMPTY = new TruckEvents(List.of(), Set.of(), null);

    public TruckEvents {
        events = events.stream().sorted(Event.AGE).toList();
        delivered = Collections.unmodifiableSet(new TreeSet<>(delivered));
    }

    /** Of a file that has a booking. */
    String id() {
        return ((Event.AboutTruck)
                        requireNonNull(newest(Event.TruckAnnounced.class)).fact())
                .truckId();
    }

    /** The file with all that an event about its truck says. */
    public TruckEvents told(Event event) {
        boolean ifChanged = event.fact() instanceof Event.TruckAnnounced announced && announced.ifChanged();
        return TruckRegister.parts(event).stream()
                .filter(part -> !(ifChanged && hasHeard(part)))
                .reduce(this, TruckEvents::with, (one, other) -> other);
    }

    /** The same file if it has newer news of that type. */
    private TruckEvents with(Event event) {
        Event known = newest(event.fact().getClass());
        if (known != null && !event.isNewerThan(known)) {
            return this;
        }
        List<Event> kept = new ArrayList<>(events);
        kept.remove(known);
        kept.add(event);
        return new TruckEvents(kept, delivered, presumed);
    }

    /** Whether the newest event of its type says the same. A report is also about its time, and a booking or pin is not. */
    private boolean hasHeard(Event event) {
        Event known = newest(event.fact().getClass());
        boolean timeless = event.fact() instanceof Event.TruckAnnounced || event.fact() instanceof Event.TruckPinned;
        return known != null
                && sorted(known.fact()).equals(sorted(event.fact()))
                && (timeless || known.at().equals(event.at()));
    }

    /** A table that is sorted another way lists a truck's loads and references in another order. */
    private static Object sorted(Event.Fact fact) {
        if (!(fact instanceof Event.TruckAnnounced announced)) {
            return fact;
        }
        Truck truck = announced.truck();
        return List.of(
                truck.withLoads(List.of()).withReference(null),
                Set.copyOf(truck.loads()),
                Set.copyOf(List.of(Objects.toString(truck.reference(), "").split(", ", -1))));
    }

    TruckEvents with(Set<String> newDelivered, @Nullable Span newPresumed) {
        return new TruckEvents(events, newDelivered, newPresumed);
    }

    /** For a truck that comes after all, or comes again: without what it was presumed to have done. */
    TruckEvents afresh(Instant since) {
        Predicate<Event> stands = event -> event.fact() instanceof Event.TruckAnnounced
                || event.fact() instanceof Event.EtaUpdated
                || !event.at().isBefore(since);
        return new TruckEvents(events.stream().filter(stands).toList(), Set.of(), null);
    }

    @Nullable
    Event newest(Class<? extends Event.Fact> type) {
        for (Event event : events) {
            if (type.isInstance(event.fact())) {
                return event;
            }
        }
        return null;
    }

    /** The booking with all the news, whether or not its time has come. Null if there is none, or it is cancelled. */
    public @Nullable Truck truck() {
        return truckAt(Limits.LAST_TIME);
    }

    /** The same, without the reports that lie after this time, as those of a sender whose clock runs fast do. */
    @Nullable
    Truck truckAt(Instant now) {
        Event booking = newest(Event.TruckAnnounced.class);
        if (booking == null || !(booking.fact() instanceof Event.TruckAnnounced announced)) {
            return null;
        }
        if (events.size() == 1) {
            return announced.truck();
        }
        Event eta = newest(Event.EtaUpdated.class);
        Instant arrival = eta != null && eta.isNewerThan(booking) && eta.fact() instanceof Event.EtaUpdated updated
                ? updated.arrival()
                : announced.truck().arrival();
        Instant since = visitBegins(booking, announced.truck().arrival());
        Actuals actuals = actuals(since, now);
        return isCancelled() && actuals.dockedAt() == null
                ? null
                : announced.truck().withNews(arrival, pin(since), actuals);
    }

    public boolean isCancelled() {
        Event booking = newest(Event.TruckAnnounced.class);
        Event cancelled = newest(Event.TruckCancelled.class);
        return cancelled != null && (booking == null || cancelled.isNewerThan(booking));
    }

    /** Reports up to this time are of an earlier visit, which ended or was cancelled before this booking's. */
    private Instant visitBegins(Event booking, Instant arrival) {
        Event departed = newest(Event.TruckDeparted.class);
        if (departed != null && booking.isNewerThan(departed) && !arrival.isBefore(booking.at())) {
            return departed.at();
        }
        Event cancelled = newest(Event.TruckCancelled.class);
        boolean ended = departed != null || (cancelled != null && booking.isNewerThan(cancelled));
        return ended ? arrival.minus(BETWEEN_VISITS) : Instant.MIN;
    }

    private Actuals actuals(Instant since, Instant now) {
        Event docking = newest(Event.TruckDocked.class);
        Instant docked = timeOf(docking, since, now);
        Instant departed =
                timeOf(newest(Event.TruckDeparted.class), docked == null ? since : docked.minusNanos(1), now);
        Instant arrivedBy = Stream.of(docked, departed)
                .flatMap(Stream::ofNullable)
                .findFirst()
                .orElse(now);
        return new Actuals(
                timeOf(newest(Event.TruckArrived.class), since, arrivedBy),
                docked,
                docked != null && docking != null && docking.fact() instanceof Event.TruckDocked at ? at.door() : null,
                departed);
    }

    private static @Nullable Instant timeOf(@Nullable Event report, Instant after, Instant until) {
        return report != null && report.at().isAfter(after) && !report.at().isAfter(until) ? report.at() : null;
    }

    /** A pin lasts until it is lifted, the truck is cancelled, or its visit is over. */
    private Pin pin(Instant since) {
        Event pinned = newest(Event.TruckPinned.class);
        if (pinned == null || !(pinned.fact() instanceof Event.TruckPinned decision)) {
            return Pin.NONE;
        }
        boolean lifted = events.stream()
                .filter(event -> event.isNewerThan(pinned))
                .anyMatch(event -> event.fact() instanceof Event.TruckUnpinned
                        || event.fact() instanceof Event.TruckCancelled
                        || (event.fact() instanceof Event.TruckDeparted
                                && !event.at().isAfter(since)));
        return lifted ? Pin.NONE : decision.pin();
    }

    /** Whether its departure is reported for a time within this visit, but before its docking. It then does not count. */
    boolean departedBeforeDocking() {
        Event booking = newest(Event.TruckAnnounced.class);
        Event departed = newest(Event.TruckDeparted.class);
        Event docked = newest(Event.TruckDocked.class);
        return booking != null
                && departed != null
                && docked != null
                && departed.at().isBefore(docked.at())
                && booking.fact() instanceof Event.TruckAnnounced announced
                && departed.at().isAfter(visitBegins(booking, announced.truck().arrival()));
    }
}
