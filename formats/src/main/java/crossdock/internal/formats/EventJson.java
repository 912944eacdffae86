package crossdock.internal.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.live.Event;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A record of {@code crossdock.events}. */
public final class EventJson {
    private static final String SITE_CONFIGURED = "site-configured";
    private static final String TRUCK_ANNOUNCED = "truck-announced";
    private static final String TRUCK_CANCELLED = "truck-cancelled";
    private static final String CLOCK_ADVANCED = "clock-advanced";
    private static final List<String> TYPES =
            List.of(SITE_CONFIGURED, TRUCK_ANNOUNCED, TRUCK_CANCELLED, CLOCK_ADVANCED);

    private EventJson() {}

    /**
     * Reads an event.
     *
     * @param sent the record's timestamp, which stands in for a missing {@code at}
     * @param siteZone for times without an offset; null makes those a fault
     */
    public static Event read(Field event, Instant sent, @Nullable ZoneId siteZone) {
        if (event.get("trucks").isPresent() && !event.get("type").isPresent()) {
            throw event.fault("this is a problem, not an event. \"crossdock send\" turns one into events");
        }
        String id = event.get("id").id(Limits.TEXT_BYTES);
        String siteId = event.get("siteId").id();
        Field type = event.get("type");
        Event.Fact fact =
                switch (type.text().strip().toLowerCase(Locale.ROOT)) {
                    case SITE_CONFIGURED -> new Event.SiteConfigured(site(event.get("site"), siteId));
                    case TRUCK_ANNOUNCED -> new Event.TruckAnnounced(TruckJson.read(event.get("truck"), siteZone));
                    case TRUCK_CANCELLED ->
                        new Event.TruckCancelled(event.get("truckId").id());
                    case CLOCK_ADVANCED -> new Event.ClockAdvanced();
                    default ->
                        throw type.fault(type.shown() + " is not a type that this release handles: "
                                + String.join(", ", TYPES) + Spelling.hint(type.text(), TYPES));
                };
        ZoneId zone = fact instanceof Event.SiteConfigured configured
                ? configured.site().zone()
                : siteZone;
        return new Event(
                id, siteId, event.get("at").or(sent, at -> Timestamp.read(at).instant(zone)), fact);
    }

    /** Finds every fault that does not depend on the site's zone, and returns the id of the site. */
    public static String check(Field event) {
        return read(event, Instant.EPOCH, ZoneOffset.UTC).siteId();
    }

    /** Whether a well-formed event has a time without an offset. */
    public static boolean needsZone(Field event) {
        check(event);
        try {
            read(event, Instant.EPOCH, null);
            return false;
        } catch (BadInput localTime) {
            return true;
        }
    }

    private static Site site(Field field, String siteId) {
        Site site = SiteJson.read(field);
        if (!site.id().equals(siteId)) {
            throw field.get("id").fault("is \"" + site.id() + "\", but the event's siteId is \"" + siteId + "\"");
        }
        return site;
    }

    /** The site and then its trucks in order of arrival. With no {@code at}, each counts from when it is sent. */
    public static List<JsonNode> announce(Site site, List<Truck> trucks, @Nullable Instant at) {
        List<JsonNode> events = new ArrayList<>();
        events.add(envelope(SITE_CONFIGURED, site, at).set("site", SiteJson.write(site)));
        trucks.stream()
                .sorted(Comparator.comparing(Truck::arrival))
                .forEach(truck -> events.add(
                        envelope(TRUCK_ANNOUNCED, site, at).set("truck", TruckJson.write(truck, site.zone()))));
        return events;
    }

    private static ObjectNode envelope(String type, Site site, @Nullable Instant at) {
        ObjectNode event = Json.record()
                .put("id", UUID.randomUUID().toString())
                .put("type", type)
                .put("siteId", site.id());
        return at == null ? event : event.put("at", Json.time(at, site.zone()));
    }
}
