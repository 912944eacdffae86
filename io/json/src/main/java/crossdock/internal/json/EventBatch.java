package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import java.util.ArrayList;
import java.util.List;

/** Events in bulk: one, an array, or one after another as in NDJSON. Each may be a CloudEvent. */
public final class EventBatch {
    /** An event that has been checked, with all the fields it came with. */
    public record Entry(String siteId, boolean configuresSite, String json) {
        /** For a sender who may not configure the site, and so may not take its settings back either. */
        public Entry exceptSettings() {
            if (!json.contains("\"eventId\"")) {
                return this;
            }
            ObjectNode event = (ObjectNode) Json.parse(json.getBytes(UTF_8));
            return EventJson.check(Field.ofRecord(event)).fact() instanceof Event.Retracted
                    ? entry(event.put("exceptSettings", true))
                    : this;
        }
    }

    private EventBatch() {}

    /** All the events, or the faults of the bad ones, each under its line or its index. */
    public static List<Entry> read(List<Json.Located> values) {
        List<Entry> entries = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        for (Json.Located located : values) {
            JsonNode value = located.value();
            List<JsonNode> events = value.isArray() ? value.valueStream().toList() : List.of(value);
            for (int index = 0; index < events.size(); index++) {
                if (faults.size() >= Field.MOST_FAULTS) {
                    faults.add("the events after these were not checked");
                    throw new BadInput(faults);
                }
                try {
                    entries.add(entry(CloudEvents.unwrap(events.get(index))));
                } catch (BadInput bad) {
                    faults.addAll(bad.within(value.isArray() ? "event [" + index + "]" : "line " + located.line())
                            .faults());
                }
            }
        }
        if (!faults.isEmpty()) {
            throw new BadInput(faults);
        }
        return entries;
    }

    public static Entry entry(JsonNode event) {
        Event read = EventJson.check(Field.ofRecord(event));
        byte[] bytes = Json.bytes(event);
        checkSize(bytes);
        return new Entry(read.siteId(), read.fact() instanceof Event.SiteConfigured, new String(bytes, UTF_8));
    }

    public static void checkSize(byte[] event) {
        if (event.length > Limits.EVENT_BYTES) {
            throw new BadInput("the event has " + event.length + " bytes, and the limit is " + Limits.EVENT_BYTES);
        }
    }
}
