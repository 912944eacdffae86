package crossdock.internal.live.messages;

import crossdock.internal.model.Pin;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.Comparator;

/**
 * A fact about a site, true from {@code at} on.
 *
 * @param position for an event that names no time and so got that of its record, its place in the log from 1; else 0
 */
public record Event(String id, String siteId, Instant at, long position, Fact fact) {
    /** Oldest first. It does not depend on the order in which events are taken in. */
    public static final Comparator<Event> AGE = Comparator.comparing(Event::at)
            .thenComparingLong(Event::position)
            .thenComparing(event -> event.fact() instanceof Amendment)
            .thenComparingInt(event -> event.id().length())
            .thenComparing(Event::id);

    public Event(String id, String siteId, Instant at, Fact fact) {
        this(id, siteId, at, 0, fact);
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

    public sealed interface AboutDoor extends Fact {
        String door();

        Span span();
    }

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

    public record TruckArrived(String truckId) implements AboutTruck {}

    public record TruckDocked(String truckId, String door) implements AboutTruck {}

    public record TruckDeparted(String truckId) implements AboutTruck, Amendment {}

    public record TruckPinned(String truckId, Pin pin) implements AboutTruck {}

    public record TruckUnpinned(String truckId) implements AboutTruck, Amendment {}

    public record DoorClosed(String door, Span span) implements AboutDoor {}

    /** An endless span ends the closure that is in force at its beginning, and leaves later ones. */
    public record DoorReopened(String door, Span span) implements AboutDoor, Amendment {}

    public record ClockAdvanced() implements Fact {}
}
