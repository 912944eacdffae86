package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A record of {@code crossdock.events}. */
public final class EventJson {
    public static final String IF_CARRIER = "ifCarrier";

    private EventJson() {}

    /**
     * Reads an event.
     *
     * @param sent the record's timestamp, which stands in for a missing {@code at}
     * @param offset the record's place in its log, which orders such events within one millisecond
     * @param siteZone for times without an offset; null makes those a fault
     */
    public static Event read(Field event, Instant sent, long offset, @Nullable ZoneId siteZone) {
        if (event.get("trucks").isPresent() && !event.get("type").isPresent()) {
            throw event.fault("this is a problem, not an event. \"crossdock send\" turns one into events");
        }
        String id = event.get("id").id(Limits.TEXT_BYTES);
        String siteId = event.get("siteId").id();
        String type = event.get("type").text().strip().toLowerCase(Locale.ROOT);
        Site site = type.equals("site-configured") ? site(event.get("site"), siteId) : null;
        ZoneId zone = site == null ? siteZone : site.zone();
        Instant at = event.get("at").or(sent, time -> time.instant(zone));
        Event.Fact fact = site == null ? fact(event, type, at, zone) : new Event.SiteConfigured(site);
        return new Event(id, siteId, at, event.get("at").isPresent() ? 0 : offset + 1, fact, condition(event, fact));
    }

    private static @Nullable Condition condition(Field event, Event.Fact fact) {
        if (fact instanceof Event.SiteConfigured) {
            String tag = event.get("ifMatch").orForeign("", Field::text);
            if (!tag.isEmpty()) {
                return new Condition.IfMatch(site -> SiteJson.tag(site).equals(tag));
            }
            return event.get("ifNew").isTrue() ? new Condition.IfNew() : null;
        }
        String carrier = event.get(IF_CARRIER).orForeign("", Field::text);
        if (!carrier.isEmpty() && (fact instanceof Event.TruckAnnounced || fact instanceof Event.TruckCancelled)) {
            return new Condition.IfCarrier(carrier);
        }
        boolean takesPlace = fact instanceof Event.TruckAnnounced
                || fact instanceof Event.TruckDocked
                || fact instanceof Event.TruckPinned;
        return takesPlace && event.get("ifFree").isTrue()
                ? new Condition.IfFree(event.get("door").orNull(Field::id))
                : null;
    }

    private static Event.Fact fact(Field event, String type, Instant at, @Nullable ZoneId zone) {
        Field truck = event.get("truckId");
        Field door = event.get("door");
        Supplier<@Nullable Instant> corrected = () -> event.get("correctedTime").orNull(time -> time.instant(zone));
        return switch (type) {
            case "truck-announced" ->
                new Event.TruckAnnounced(
                        TruckJson.read(event.get("truck"), zone),
                        event.get("ifChanged").isTrue());
            case "eta-updated" ->
                new Event.EtaUpdated(truck.id(), event.get("arrival").instant(zone));
            case "truck-arrived" -> new Event.TruckArrived(truck.id(), corrected.get());
            case "truck-docked" -> new Event.TruckDocked(truck.id(), door.id(), corrected.get());
            case "truck-departed" -> new Event.TruckDeparted(truck.id(), corrected.get());
            case "truck-cancelled" -> new Event.TruckCancelled(truck.id());
            case "truck-pinned" -> new Event.TruckPinned(truck.id(), pin(event, zone));
            case "truck-unpinned" -> new Event.TruckUnpinned(truck.id());
            case "loads-fixed" -> new Event.LoadsFixed(truck.id(), FreightJson.fixed(event.get("loads")));
            case "truck-loaded" -> new Event.TruckLoaded(truck.id(), FreightJson.takes(event.get("loads")));
            case "door-closed" -> new Event.DoorClosed(door.id(), HoursJson.readSpan(event, zone, at));
            case "door-reopened" -> new Event.DoorReopened(door.id(), HoursJson.readSpan(event, zone, at));
            case "crew-changed" -> new Event.CrewChanged(CapacityJson.crewChange(event, zone, at));
            case "loads-cleared" -> cleared(event);
            case "clock-advanced" -> new Event.ClockAdvanced();
            case "event-retracted" ->
                new Event.Retracted(
                        event.get("eventId").id(Limits.TEXT_BYTES),
                        event.get("exceptSettings").isTrue());
            default -> throw unknown(event.get("type"));
        };
    }

    /** A misspelt field must not clear the whole floor, so that takes a word of its own. */
    private static Event.LoadsCleared cleared(Field event) {
        String from = event.get("truckId").orNull(Field::id);
        String to = event.get("to").orNull(Field::id);
        boolean all = event.get("all").or(false, Field::bool);
        String destination = to == null && !all ? event.get("destination").orNull(Field::id) : null;
        if (all != (from == null && to == null && destination == null)) {
            throw event.fault(
                    "a clearing names the loads by \"truckId\", by \"to\" or \"destination\", or by both, or else has \"all\": true");
        }
        return new Event.LoadsCleared(from, to, destination);
    }

    private static BadInput unknown(Field type) {
        Set<String> types = new TreeSet<>(Event.TYPES.values());
        return type.fault(type.shown() + " is not a type that this release handles: " + String.join(", ", types)
                + Spelling.hint(type.text(), types));
    }

    static Pin pin(Field event, @Nullable ZoneId zone) {
        Pin pin = TruckJson.readPin(event, zone);
        if (pin.equals(Pin.NONE)) {
            throw event.fault("a pin needs a \"door\", a \"start\" or both. To lift one, send truck-unpinned");
        }
        return pin;
    }

    /** Finds every fault that does not depend on the site's zone. The event's times mean nothing. */
    public static Event check(Field event) {
        return read(event, Instant.EPOCH, 0, ZoneOffset.UTC);
    }

    /** Whether a well-formed event has a time without an offset. */
    public static boolean needsZone(Field event) {
        check(event);
        try {
            read(event, Instant.EPOCH, 0, null);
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

    public static ObjectNode write(Event event, ZoneId zone) {
        Event.Fact fact = event.fact();
        ObjectNode json = Json.record()
                .put("id", event.id())
                .put("type", event.type())
                .put("siteId", event.siteId())
                .put("at", Json.time(event.at(), zone));
        if (fact instanceof Event.SiteConfigured configured) {
            json.set("site", SiteJson.write(configured.site()));
        } else if (fact instanceof Event.TruckAnnounced announced) {
            json.set("truck", TruckJson.write(announced.truck(), zone));
            if (announced.ifChanged()) {
                json.put("ifChanged", true);
            }
        } else if (fact instanceof Event.AboutTruck news) {
            writeNews(json.put("truckId", news.truckId()), news, zone);
        } else if (fact instanceof Event.AboutDoor closure) {
            json.put("door", closure.door()).setAll(HoursJson.write(closure.span(), zone));
        } else if (fact instanceof Event.CrewChanged changed) {
            json.setAll(CapacityJson.write(changed.change(), zone));
        } else if (fact instanceof Event.LoadsCleared cleared) {
            Json.putIfPresent(json, "truckId", cleared.from());
            Json.putIfPresent(json, "to", cleared.to());
            Json.putIfPresent(json, "destination", cleared.destination());
            if (cleared.equals(new Event.LoadsCleared(null, null))) {
                json.put("all", true);
            }
        } else if (fact instanceof Event.Retracted retracted) {
            json.put("eventId", retracted.eventId());
            if (retracted.exceptSettings()) {
                json.put("exceptSettings", true);
            }
        }
        return json;
    }

    private static void writeNews(ObjectNode json, Event.AboutTruck news, ZoneId zone) {
        if (news instanceof Event.Report report) {
            Json.putIfPresent(json, "correctedTime", report.correctedTime(), zone);
        }
        if (news instanceof Event.EtaUpdated eta) {
            json.put("arrival", Json.time(eta.arrival(), zone));
        } else if (news instanceof Event.TruckDocked docked) {
            json.put("door", docked.door());
        } else if (news instanceof Event.TruckPinned pinned) {
            TruckJson.writePin(json, pinned.pin(), zone);
        } else if (news instanceof Event.LoadsFixed fixed) {
            json.set("loads", FreightJson.write(fixed.loads()));
        } else if (news instanceof Event.TruckLoaded loaded) {
            json.set("loads", FreightJson.write(loaded.loads()));
        }
    }

    /**
     * The site and then its trucks in order of arrival. With no {@code at}, each counts from when it is sent. The ids
     * begin with the clock, so that of two such lists with one {@code at} the later wins.
     */
    public static List<JsonNode> announce(Site site, List<Truck> trucks, @Nullable Instant at) {
        String batch = Instant.now().toEpochMilli() + "-";
        return Stream.<Event.Fact>concat(
                        Stream.of(new Event.SiteConfigured(site)),
                        trucks.stream()
                                .sorted(Comparator.comparing(Truck::arrival))
                                .map(truck -> new Event.TruckAnnounced(truck, true)))
                .map(fact -> new Event(
                        batch + UUID.randomUUID(), site.id(), Objects.requireNonNullElse(at, Instant.EPOCH), fact))
                .map(event -> write(event, site.zone()))
                .<JsonNode>map(json -> at == null ? json.without("at") : json)
                .toList();
    }
}
