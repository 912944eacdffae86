package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Span;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of one truck id: the newest event of each type. So the order in which events came leaves no trace.
 *
 * @param delivered the outbound trucks that have taken its loads and are forgotten
 * @param presumed the stay after which it was forgotten, if its departure was never reported
 * @param since if it has come again after such a stay, the end of that. Only bookings and ETAs count from before
 */
public record TruckEvents(
        List<Event> events,
        Set<String> delivered,
        @Nullable Span presumed,
        @Nullable Instant since) {
    /** Ids are used again. What a truck did this long before it is expected belongs to an earlier visit. */
    public static final Duration BETWEEN_VISITS = Duration.ofHours(12);

    public static final TruckEvents EMPTY = new TruckEvents(List.of(), Set.of(), null, null);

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
        return TruckRegister.parts(event).stream()
                .filter(part -> !passesOver(event, part))
                .reduce(this, TruckEvents::with, (one, other) -> other);
    }

    /** Whether a part of an event is to count only if it is news, and is none. */
    boolean passesOver(Event event, Event part) {
        Event known = newest(part.fact().getClass());
        return event.fact() instanceof Event.TruckAnnounced announced
                && announced.ifChanged()
                && known != null
                && repeats(part, known);
    }

    /** The same file if it has newer news of that type. */
    TruckEvents with(Event event) {
        Event known = held(event);
        return known != null && !event.isNewerThan(known) ? this : replacing(known, event);
    }

    TruckEvents replacing(@Nullable Event old, @Nullable Event event) {
        List<Event> kept = new ArrayList<>(events);
        kept.remove(old);
        Optional.ofNullable(event).ifPresent(kept::add);
        return new TruckEvents(kept, delivered, presumed, since);
    }

    /** Its event of the same type as this one, whether or not that counts. */
    @Nullable
    Event held(Event like) {
        return events.stream()
                .filter(event -> event.fact().getClass() == like.fact().getClass())
                .findFirst()
                .orElse(null);
    }

    boolean holds(Event event) {
        Event held = held(event);
        return held != null && held.id().equals(event.id());
    }

    /** Whether two events of one type say the same. A report is also about its time, and a booking or pin is not. */
    static boolean repeats(Event event, Event known) {
        return sorted(known.fact()).equals(sorted(event.fact()))
                && (!(event.fact() instanceof Event.Report) || known.at().equals(event.at()));
    }

    /** Its reports that a later file has replaced with others for the same visit. */
    List<Event> reportsCorrectedIn(TruckEvents later) {
        Truck was = truck();
        Truck is = later.truck();
        if (was == null
                || is == null
                || !was.appointment().equals(is.appointment())
                || was.actuals().equals(is.actuals())) {
            return List.of();
        }
        return events.stream()
                .filter(event -> event.fact() instanceof Event.Report && !later.holds(event))
                .filter(report -> was.actuals().times().anyMatch(report.happenedAt()::equals))
                .filter(report -> requireNonNull(later.held(report))
                        .happenedAt()
                        .isBefore(report.happenedAt().plus(BETWEEN_VISITS)))
                .toList();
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
        return new TruckEvents(events, newDelivered, newPresumed, since);
    }

    /** For a truck that comes after all, or comes again: without what it was presumed to have done. */
    TruckEvents afresh(@Nullable Instant from) {
        return new TruckEvents(events, Set.of(), null, from == null ? since : from);
    }

    /** Once the news that it comes again has been taken back, its docking counts as before. */
    TruckEvents unlessItComesAgain() {
        TruckEvents whole = new TruckEvents(events, delivered, presumed, null);
        Truck truck = since == null ? null : whole.truck();
        Event arrived = whole.newest(Event.TruckArrived.class);
        Instant docked = truck == null ? null : truck.actuals().dockedAt();
        return truck != null
                        && docked != null
                        && since != null
                        && docked.isBefore(since)
                        && !truck.arrival().isAfter(since)
                        && (arrived == null || arrived.happenedAt().isBefore(since))
                ? whole
                : this;
    }

    @Nullable
    Event newest(Class<? extends Event.Fact> type) {
        for (Event event : events) {
            if (type.isInstance(event.fact()) && counts(event)) {
                return event;
            }
        }
        return null;
    }

    private boolean counts(Event event) {
        return since == null
                || event.fact() instanceof Event.TruckAnnounced
                || event.fact() instanceof Event.EtaUpdated
                || !event.happenedAt().isBefore(since);
    }

    /** Whether its pin came by another event than its booking. */
    boolean isPinnedApart() {
        Event pin = newest(Event.TruckPinned.class);
        return pin != null
                && !pin.id()
                        .equals(requireNonNull(newest(Event.TruckAnnounced.class))
                                .id());
    }

    /** The booking without any news, even if it is cancelled. */
    @Nullable
    Truck announced() {
        Event booking = newest(Event.TruckAnnounced.class);
        return booking != null && booking.fact() instanceof Event.TruckAnnounced announced ? announced.truck() : null;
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
        Instant begins = visitBegins(booking, announced.truck().arrival());
        Actuals actuals = actuals(begins, now);
        if (isCancelled() && actuals.dockedAt() == null) {
            return null;
        }
        Truck truck = announced.truck().withNews(arrival, pin(begins), actuals);
        return truck.isInbound()
                ? truck
                : truck.withHaul(truck.haul().withNews(fixed(begins), loaded(booking, truck, begins)));
    }

    boolean isFullyReported() {
        Truck truck = newest(Event.TruckDeparted.class) == null ? null : truck();
        return truck != null && truck.actuals().isComplete();
    }

    public boolean isCancelled() {
        Event booking = newest(Event.TruckAnnounced.class);
        Event cancelled = newest(Event.TruckCancelled.class);
        return cancelled != null && (booking == null || cancelled.isNewerThan(booking));
    }

    /** Reports up to this time are of an earlier visit, which ended or was cancelled before this booking's. */
    private Instant visitBegins(Event booking, Instant arrival) {
        Event departed = endBefore(booking, Event.TruckDeparted.class);
        Event cancelled = endBefore(booking, Event.TruckCancelled.class);
        boolean ended = cancelled != null || newest(Event.TruckDeparted.class) != null;
        Instant begins = ended ? arrival.minus(BETWEEN_VISITS) : Instant.MIN;
        if (departed != null && !arrival.isBefore(booking.at())) {
            begins = departed.happenedAt();
        }
        // A truck that was cancelled at its door is there until it departs. One in the yard was sent away.
        return cancelled != null
                        && !arrival.isBefore(cancelled.at())
                        && cancelled.at().isAfter(begins)
                        && timeOf(newest(Event.TruckDocked.class), begins, cancelled.at()) == null
                ? cancelled.at()
                : begins;
    }

    private @Nullable Event endBefore(Event booking, Class<? extends Event.Fact> type) {
        Event end = newest(type);
        return end != null && booking.isNewerThan(end) ? end : null;
    }

    private Actuals actuals(Instant begins, Instant now) {
        Event docking = newest(Event.TruckDocked.class);
        Instant docked = timeOf(docking, begins, now);
        Instant departed =
                timeOf(newest(Event.TruckDeparted.class), docked == null ? begins : docked.minusNanos(1), now);
        Instant arrivedBy = Stream.of(docked, departed)
                .flatMap(Stream::ofNullable)
                .findFirst()
                .orElse(now);
        return new Actuals(
                timeOf(newest(Event.TruckArrived.class), begins, arrivedBy),
                docked,
                docked != null && docking != null && docking.fact() instanceof Event.TruckDocked at ? at.door() : null,
                departed);
    }

    private static @Nullable Instant timeOf(@Nullable Event report, Instant after, Instant until) {
        Instant time = report == null ? null : report.happenedAt();
        return time != null && time.isAfter(after) && !time.isAfter(until) ? time : null;
    }

    private Pin pin(Instant begins) {
        Event pinned = inForce(Event.TruckPinned.class, begins);
        Event lifted = newest(Event.TruckUnpinned.class);
        return pinned != null
                        && pinned.fact() instanceof Event.TruckPinned decision
                        && (lifted == null || pinned.isNewerThan(lifted))
                ? decision.pin()
                : Pin.NONE;
    }

    private List<Take> fixed(Instant begins) {
        Event fixed = inForce(Event.LoadsFixed.class, begins);
        return fixed != null && fixed.fact() instanceof Event.LoadsFixed decision ? decision.loads() : List.of();
    }

    /** A dispatcher's decision lasts until the truck is cancelled, or its visit is over. */
    private @Nullable Event inForce(Class<? extends Event.Fact> type, Instant begins) {
        Event decision = newest(type);
        return decision == null
                        || events.stream()
                                .filter(event -> event.isNewerThan(decision))
                                .anyMatch(event -> event.fact() instanceof Event.TruckCancelled
                                        || (event.fact() instanceof Event.TruckDeparted
                                                && !event.happenedAt().isAfter(begins)))
                ? null
                : decision;
    }

    /** A report from before the truck was there is of an earlier visit if it has been booked for later since, or comes on another day. */
    private @Nullable List<Take> loaded(Event booking, Truck truck, Instant begins) {
        Event report = newest(Event.TruckLoaded.class);
        if (report == null || !(report.fact() instanceof Event.TruckLoaded loaded)) {
            return null;
        }
        boolean wasThere = truck.actuals().times().anyMatch(time -> !time.isAfter(report.at()));
        boolean comesLater = truck.appointment()
                .isAfter(booking.isNewerThan(report) ? report.at() : report.at().plus(BETWEEN_VISITS));
        return report.id().equals(booking.id()) || (report.at().isAfter(begins) && (wasThere || !comesLater))
                ? loaded.loads()
                : null;
    }
    /** Whether its departure is reported for a time within this visit, but before its docking. It then does not count. */
    boolean departedBeforeDocking() {
        Event booking = newest(Event.TruckAnnounced.class);
        Event departed = newest(Event.TruckDeparted.class);
        Event docked = newest(Event.TruckDocked.class);
        return booking != null
                && departed != null
                && docked != null
                && departed.happenedAt().isBefore(docked.happenedAt())
                && booking.fact() instanceof Event.TruckAnnounced announced
                && departed.happenedAt()
                        .isAfter(visitBegins(booking, announced.truck().arrival()));
    }
}
