package crossdock.internal.live.messages;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.CrewChange;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A fact about a site, true from {@code at} on.
 *
 * @param position for an event that names no time and so got that of its record, its place in the log from 1; else 0
 * @param condition what must hold when the site takes it in. Only {@link Condition.IfFree} is kept, for when it is restored
 */
public record Event(
        String id,
        String siteId,
        Instant at,
        long position,
        Fact fact,
        @Nullable Condition condition) {
    /** Oldest first. It does not depend on the order in which events are taken in. {@code Superseded} has it as keys. */
    public static final Comparator<Event> AGE = Comparator.comparing(Event::at)
            .thenComparingLong(Event::position)
            .thenComparing(event -> event.fact() instanceof Amendment)
            .thenComparingInt(event -> event.id().length())
            .thenComparing(Event::id);

    /** The names that senders use, which are part of stored keys too. */
    public static final Map<Class<?>, String> TYPES = Map.ofEntries(
            Map.entry(SiteConfigured.class, "site-configured"),
            Map.entry(TruckAnnounced.class, "truck-announced"),
            Map.entry(EtaUpdated.class, "eta-updated"),
            Map.entry(TruckArrived.class, "truck-arrived"),
            Map.entry(TruckDocked.class, "truck-docked"),
            Map.entry(TruckDeparted.class, "truck-departed"),
            Map.entry(TruckCancelled.class, "truck-cancelled"),
            Map.entry(TruckPinned.class, "truck-pinned"),
            Map.entry(TruckUnpinned.class, "truck-unpinned"),
            Map.entry(LoadsFixed.class, "loads-fixed"),
            Map.entry(TruckLoaded.class, "truck-loaded"),
            Map.entry(DoorClosed.class, "door-closed"),
            Map.entry(DoorReopened.class, "door-reopened"),
            Map.entry(CrewChanged.class, "crew-changed"),
            Map.entry(LoadsCleared.class, "loads-cleared"),
            Map.entry(ClockAdvanced.class, "clock-advanced"),
            Map.entry(Retracted.class, "event-retracted"));

    public Event(String id, String siteId, Instant at, long position, Fact fact) {
        this(id, siteId, at, position, fact, null);
    }

    public Event(String id, String siteId, Instant at, Fact fact) {
        this(id, siteId, at, 0, fact);
    }

    public Event onlyIf(@Nullable Condition holds) {
        return new Event(id, siteId, at, position, fact, holds);
    }

    /** With another id, and for a retraction that of its event too. */
    public Event withIds(UnaryOperator<String> change) {
        Fact same = fact instanceof Retracted retracted
                ? new Retracted(change.apply(retracted.eventId()), retracted.exceptSettings())
                : fact;
        return new Event(change.apply(id), siteId, at, position, same, condition);
    }

    public String type() {
        return requireNonNull(TYPES.get(fact.getClass()));
    }

    /** Events rank by {@code at}, so a report that corrects another to an earlier time has that time apart. */
    public Instant happenedAt() {
        return fact instanceof Report report && report.correctedTime() != null ? report.correctedTime() : at;
    }

    public boolean isNewerThan(Event other) {
        return AGE.compare(this, other) > 0;
    }

    /** What an event says. */
    public sealed interface Fact {}

    /** A fact that changes an earlier one, and so is the later of two at the same time. */
    public sealed interface Amendment extends Fact {}

    public sealed interface AboutTruck extends Fact {
        String truckId();
    }

    /** What a truck did. */
    public sealed interface Report extends AboutTruck {
        @Nullable
        Instant correctedTime();
    }

    public sealed interface AboutDoor extends Fact {
        String door();

        Span span();
    }

    /** A fact about the crew or the floor. */
    public sealed interface AboutCapacity extends Fact {}

    public record SiteConfigured(Site site) implements Fact {}

    /** With {@code ifChanged}, it counts only where it differs from the truck's last announcement */
    public record TruckAnnounced(Truck truck, boolean ifChanged) implements AboutTruck {
        public TruckAnnounced(Truck truck) {
            this(truck, false);
        }

        @Override
        public String truckId() {
            return truck.id();
        }
    }

    public record TruckCancelled(String truckId) implements AboutTruck, Amendment {}

    public record EtaUpdated(String truckId, Instant arrival) implements AboutTruck, Amendment {}

    public record TruckArrived(String truckId, @Nullable Instant correctedTime) implements Report {
        public TruckArrived(String truckId) {
            this(truckId, null);
        }
    }

    public record TruckDocked(
            String truckId, String door, @Nullable Instant correctedTime) implements Report {
        public TruckDocked(String truckId, String door) {
            this(truckId, door, null);
        }
    }

    public record TruckDeparted(String truckId, @Nullable Instant correctedTime) implements Report, Amendment {
        public TruckDeparted(String truckId) {
            this(truckId, null);
        }
    }

    public record TruckPinned(String truckId, Pin pin) implements AboutTruck {}

    public record TruckUnpinned(String truckId) implements AboutTruck, Amendment {}

    /** All the freight that a dispatcher puts on an outbound truck. */
    public record LoadsFixed(String truckId, List<Take> loads) implements AboutTruck {}

    /** All that an outbound truck took. */
    public record TruckLoaded(String truckId, List<Take> loads) implements AboutTruck {}

    public record DoorClosed(String door, Span span) implements AboutDoor {}

    /** An endless span ends the closure that is in force at its beginning, and leaves later ones. */
    public record DoorReopened(String door, Span span) implements AboutDoor, Amendment {}

    public record CrewChanged(CrewChange change) implements AboutCapacity {}

    /** Pallets that were left behind are off the floor: those from this truck and for that one. A null stands for any.
     *
     * @param destination if given, it clears the freight that waits for that place, and nothing else
     */
    public record LoadsCleared(
            @Nullable String from,
            @Nullable String to,
            @Nullable String destination) implements AboutCapacity {
        public LoadsCleared(@Nullable String from, @Nullable String to) {
            this(from, to, null);
        }
    }

    public record ClockAdvanced() implements Fact {}

    /**
     * The site is to be as if that event had not come.
     *
     * @param exceptSettings its sender may not change the site's settings
     */
    public record Retracted(String eventId, boolean exceptSettings) implements Fact {
        public Retracted(String eventId) {
            this(eventId, false);
        }
    }
}
