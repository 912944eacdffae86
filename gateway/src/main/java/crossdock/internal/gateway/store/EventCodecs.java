package crossdock.internal.gateway.store;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.TruckJson;
import crossdock.internal.live.CapacityLog;
import crossdock.internal.live.DoorLog;
import crossdock.internal.live.SeenEvent;
import crossdock.internal.live.Superseded;
import crossdock.internal.live.TruckEvents;
import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** The stored form of the values that hold events. The first release stored no events, and those forms are read too. */
final class EventCodecs {
    /** Stands for what the first release did not keep. As an id, it ranks below any other at the same time. */
    private static final String UNKNOWN = "-";

    static final Codec<Event> CONFIGURATION = new Codec<>(EventCodecs::write, json -> {
        if (json.get("type").isPresent()) {
            return read(json);
        }
        Site site = SiteJson.read(json.get("site"));
        return new Event(UNKNOWN, site.id(), Codecs.time(json.get("at")), new Event.SiteConfigured(site));
    });

    static final Codec<DoorLog> DOOR_LOG = log(DoorLog::events, DoorLog::new);

    static final Codec<CapacityLog> CAPACITY_LOG = log(CapacityLog::events, CapacityLog::new);

    static final Codec<TruckEvents> TRUCK_FILE = new Codec<>(EventCodecs::write, EventCodecs::truckFile);

    static final Codec<SeenEvent> SEEN = new Codec<>(EventCodecs::write, EventCodecs::seen);

    static final Codec<Superseded.Entry> SUPERSEDED = new Codec<>(
            entry -> entry.repeat() ? write(entry.event()).put("repeat", true) : write(entry.event()),
            json -> new Superseded.Entry(read(json), json.get("repeat").isPresent()));

    private EventCodecs() {}

    private static <T> Codec<T> log(Function<T, List<Event>> events, Function<List<Event>, T> of) {
        return new Codec<>(
                log -> Json.record().set("events", Json.array(events.apply(log), EventCodecs::write)),
                json -> of.apply(json.get("events").list(EventCodecs::read)));
    }

    /** There is one for each event, so it is the event's own fields with no more beside them than it needs. */
    private static ObjectNode write(SeenEvent seen) {
        ObjectNode json = seen.event() == null ? Json.record() : write(seen.event());
        if (seen.event() != null && seen.event().condition() instanceof Condition.IfFree free) {
            Json.putIfPresent(json.put("ifFree", true), "door", free.door());
        }
        if (seen.taken() != null) {
            json.put("takenMillis", seen.taken().toEpochMilli()).put("revision", seen.revision());
        }
        return seen.retractedBy().isEmpty() ? json : json.set("retractedBy", Json.texts(seen.retractedBy()));
    }

    /** Earlier stores kept only an event's {@code at}. */
    private static SeenEvent seen(Field json) {
        return new SeenEvent(
                json.get("takenMillis").isPresent()
                        ? Instant.ofEpochMilli(json.get("takenMillis").count())
                        : json.get("at").orNull(at -> Codecs.time(json.get(StoredSite.STORED_AT))),
                json.get("type").orNull(type -> read(json)),
                json.get("revision").or(0L, Field::count),
                Set.copyOf(json.get("retractedBy").or(List.of(), ids -> ids.list(Field::text))));
    }

    private static ObjectNode write(Event event) {
        ObjectNode json = EventJson.write(event, ZoneOffset.UTC);
        return event.position() == 0 ? json : json.put("position", event.position());
    }

    private static Event read(Field json) {
        Event event = EventJson.read(json, Instant.EPOCH, 0, null);
        return new Event(
                event.id(),
                event.siteId(),
                event.at(),
                json.get("position").or(0L, Field::count),
                event.fact(),
                event.condition());
    }

    private static ObjectNode write(TruckEvents file) {
        ObjectNode json = Json.record();
        json.set("events", Json.array(file.events(), EventCodecs::write));
        json.set("delivered", Json.texts(file.delivered()));
        if (file.presumed() != null) {
            json.put("docked", file.presumed().from().toString())
                    .put("left", file.presumed().until().toString());
        }
        if (file.since() != null) {
            json.put("since", file.since().toString());
        }
        return json;
    }

    private static TruckEvents truckFile(Field json) {
        Instant docked = json.get("docked").orNull(Codecs::time);
        return new TruckEvents(
                json.get("events").isPresent()
                        ? json.get("events").list(EventCodecs::read)
                        : List.of(firstReleaseEvent(json, docked != null)),
                Set.copyOf(json.get("delivered").or(List.of(), ids -> ids.list(Field::text))),
                docked == null ? null : new Span(docked, json.get("left").or(docked.plusSeconds(1), Codecs::time)),
                json.get("since").orNull(Codecs::time));
    }

    /** A booking was its truck, and a truck that was gone the time before which announcements were outdated. */
    private static Event firstReleaseEvent(Field json, boolean hasLeft) {
        Instant at = Codecs.time(json.get("at"));
        return json.get("truck").isPresent()
                ? new Event(UNKNOWN, UNKNOWN, at, new Event.TruckAnnounced(TruckJson.read(json.get("truck"), null)))
                : new Event(UNKNOWN, UNKNOWN, hasLeft ? at.minusNanos(1) : at, new Event.TruckCancelled(UNKNOWN));
    }
}
