package crossdock.internal.gateway.store;

import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.Source;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * How far one partition's sites have read each partition of the events. Kafka forgets that for a group which has been away for
 * a week, and would then hand over a month of events, whose ids the sites have forgotten too.
 */
public final class ReadMarks {
    /** No site has the empty id. */
    private static final String PREFIX = "read\t\t";

    /** @param millis when that record was taken in, on the wall clock */
    record Mark(long offset, long millis) {}

    private final KeyValueStore<String, byte[]> store;
    private final Map<Integer, Mark> marks = new HashMap<>();

    public ReadMarks(KeyValueStore<String, byte[]> store) {
        this.store = store;
        Scans.of(store, PREFIX, entry -> entry)
                .forEach(entry -> marks.put(
                        Integer.valueOf(entry.key.substring(PREFIX.length())),
                        Bound.read(Field.ofRecord(entry.value), Mark.class)));
    }

    /** False for a record that was read before. A low offset with a later time is of a topic that was made anew. */
    public boolean advanceTo(Source source, long timestamp, Instant takenAt) {
        Mark last = marks.get(source.partition());
        if (last != null && source.offset() <= last.offset() && timestamp <= last.millis()) {
            return false;
        }
        Mark mark = new Mark(source.offset(), takenAt.toEpochMilli());
        marks.put(source.partition(), mark);
        store.put(
                PREFIX + source.partition(),
                Json.bytes(Json.record().put("offset", mark.offset()).put("millis", mark.millis())));
        return true;
    }
}
