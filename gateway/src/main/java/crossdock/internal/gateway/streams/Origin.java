package crossdock.internal.gateway.streams;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.Source;
import java.time.Instant;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;

/**
 * The header of a record in the inbox.
 *
 * @param takenAt when it was put there
 * @param by the text of its sender's header, if it has one
 * @param ticket if its sender waits for a receipt
 */
public record Origin(
        Source source,
        Instant takenAt,
        @Nullable String by,
        @Nullable String ticket) {
    static final String HEADER = "source";

    /** In the place of a topic: the record asks how a list of events would fare, and changes nothing. */
    public static final String TRIAL = "trial";

    /** Likewise: the record is an {@link Order}. */
    public static final String ORDER = "order";

    /** For a record that a gateway puts in the inbox itself. */
    public static Origin ofOwn(String kind, Instant wall, @Nullable String ticket) {
        return new Origin(new Source(kind, 0, 0), wall, null, ticket);
    }

    public Headers headers() {
        return new RecordHeaders().add(HEADER, write());
    }

    private byte[] write() {
        ObjectNode json = source.write().put("takenAtMillis", takenAt.toEpochMilli());
        Json.putIfPresent(json, "by", by);
        Json.putIfPresent(json, "ticket", ticket);
        return Json.bytes(json);
    }

    static Origin read(byte[] header) {
        Field json = Field.ofRecord(header);
        return new Origin(
                Source.read(json),
                Instant.ofEpochMilli(json.get("takenAtMillis").count()),
                json.get("by").orNull(Field::text),
                json.get("ticket").orNull(Field::text));
    }

    Input of(byte[] value, long timestamp) {
        return new Input(value, source, Instant.ofEpochMilli(timestamp), by, ticket);
    }
}
