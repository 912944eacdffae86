package crossdock.internal.gateway.store;

import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.SiteStore;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;

/** Clears what has had its time from one partition's store, a few thousand values at a go, since there can be millions. */
public final class Sweeper {
    /** How long a retraction waits for its event. */
    public static final Duration RETRACTION_PATIENCE = Duration.ofDays(1);

    private static final int VALUES_PER_STEP = 5_000;
    private static final Duration BETWEEN_PASSES = Duration.ofMinutes(10);

    /** Is told of the records that have waited for as long as they may. */
    public interface Listener {
        void siteNeverCame(String siteId, Input event);

        void retractionIsDue(String siteId, String retractionId, Input retraction);

        void linksHaveExpired(String siteId, String truckId);
    }

    private final Deque<SiteStore.Kind<?>> kinds = new ArrayDeque<>();
    private String cursor = "";
    private Instant nextPass;

    public Sweeper(Instant wall) {
        nextPass = wall.plus(BETWEEN_PASSES);
    }

    public void step(KeyValueStore<String, byte[]> store, Instant wall, Listener listener) {
        if (kinds.isEmpty() && !wall.isBefore(nextPass)) {
            kinds.addAll(StoredSite.EXPIRING);
        }
        int left = VALUES_PER_STEP;
        while (!kinds.isEmpty() && left > 0) {
            SiteStore.Kind<?> kind = kinds.element();
            Instant cutoff =
                    wall.minus(kind.equals(StoredSite.EARLY_RETRACTION) ? RETRACTION_PATIENCE : SiteStore.MEMORY);
            String time = timeOf(kind.name());
            List<String> expired = new ArrayList<>();
            String prefix = StoredSite.key(kind);
            try (KeyValueIterator<String, byte[]> entries =
                    store.range(cursor.isEmpty() ? prefix : cursor, kind.name() + "\n")) {
                for (; left > 0 && entries.hasNext(); left--) {
                    KeyValue<String, byte[]> entry = entries.next();
                    cursor = entry.key;
                    if (Instant.parse(Json.peek(entry.value, time).orElseThrow())
                            .isBefore(cutoff)) {
                        expired.add(entry.key);
                    }
                }
            }
            expired.forEach(key -> clear(store, kind, key, listener));
            if (left > 0) {
                kinds.remove();
                cursor = "";
                nextPass = wall.plus(BETWEEN_PASSES);
            }
        }
    }

    /** The field that a value's age is counted from. */
    private static String timeOf(String kind) {
        return kind.equals(StoredSite.LINKS.name()) ? "until" : StoredSite.STORED_AT;
    }

    /** For a value from outside, which must have all that a pass reads. */
    static void check(String kind, Field value) {
        if (StoredSite.expires(kind)) {
            try {
                Codecs.time(value.get(timeOf(kind)));
            } catch (DateTimeParseException unreadable) {
                throw value.get(timeOf(kind)).fault("is not a time");
            }
        }
        if (kind.equals(StoredSite.PARKED.name()) || kind.equals(StoredSite.EARLY_RETRACTION.name())) {
            Bound.read(value, Input.class);
        }
    }

    private static void clear(
            KeyValueStore<String, byte[]> store, SiteStore.Kind<?> kind, String key, Listener listener) {
        byte[] value = store.delete(key);
        String item = key.substring(key.lastIndexOf('\t') + 1);
        if (kind.equals(StoredSite.LINKS)) {
            listener.linksHaveExpired(StoredSite.siteOf(key), item);
        } else if (kind.type() == Input.class) {
            Input input = Codecs.of(Input.class).reader().apply(Field.ofRecord(value));
            if (kind.equals(StoredSite.PARKED)) {
                listener.siteNeverCame(StoredSite.siteOf(key), input);
            } else {
                listener.retractionIsDue(StoredSite.siteOf(key), item, input);
            }
        }
    }
}
