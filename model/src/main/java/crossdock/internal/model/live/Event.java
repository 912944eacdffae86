package crossdock.internal.model.live;

import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.Instant;

/** A fact about a site, true from {@code at} on. */
public record Event(String id, String siteId, Instant at, Fact fact) {
    /** What an event says. */
    public sealed interface Fact {}

    public record SiteConfigured(Site site) implements Fact {}

    public record TruckAnnounced(Truck truck) implements Fact {}

    public record TruckCancelled(String truckId) implements Fact {}

    public record ClockAdvanced() implements Fact {}
}
