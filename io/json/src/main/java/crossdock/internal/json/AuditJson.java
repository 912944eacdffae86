package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.Event;
import java.time.Instant;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** A record of {@code crossdock.audit}. */
public final class AuditJson {
    private AuditJson() {}

    /**
     * A sender that is null or empty had not signed in.
     *
     * @param earlier the event that a retraction took back, or the settings that others replaced
     */
    public static byte[] write(
            Event event, @Nullable Event earlier, ZoneId zone, @Nullable String by, Source source, Instant now) {
        ObjectNode json = Json.record()
                .put("siteId", event.siteId())
                .put("recordedAt", now.toString())
                .put("by", by == null || by.isEmpty() ? null : by);
        json.set("source", source.write());
        json.set("event", EventJson.write(event, zone));
        String relation = event.fact() instanceof Event.Retracted ? "retracted" : "replaced";
        return Json.bytes(earlier == null ? json : json.set(relation, EventJson.write(earlier, zone)));
    }

    /** A retraction is also of the type of what it takes back. */
    public static boolean isOfType(JsonNode record, String type) {
        return type.equals(record.at("/event/type").textValue())
                || type.equals(record.at("/retracted/type").textValue());
    }

    public static boolean isAbout(JsonNode record, String truckId) {
        JsonNode event = record.path(record.has("retracted") ? "retracted" : "event");
        return truckId.equals(event.path("truckId").textValue())
                || truckId.equals(event.at("/truck/id").textValue());
    }
}
