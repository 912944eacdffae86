package crossdock.internal.gateway.store;

import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.SiteStore;
import java.time.Duration;
import java.time.Instant;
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
            List<String> expired = new ArrayList<>();
            String prefix = StoredSite.key(kind);
            try (KeyValueIterator<String, byte[]> entries =
                    store.range(cursor.isEmpty() ? prefix : cursor, kind.name() + "\n")) {
                for (; left > 0 && entries.hasNext(); left--) {
                    KeyValue<String, byte[]> entry = entries.next();
                    cursor = entry.key;
                    if (Instant.parse(
                                    Json.peek(entry.value, StoredSite.STORED_AT).orElseThrow())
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

    private static void clear(
            KeyValueStore<String, byte[]> store, SiteStore.Kind<?> kind, String key, Listener listener) {
        byte[] value = store.delete(key);
        if (kind.type() == Input.class) {
            Input input = Codecs.of(Input.class).reader().apply(Field.ofRecord(value));
            if (kind.equals(StoredSite.PARKED)) {
                listener.siteNeverCame(StoredSite.siteOf(key), input);
            } else {
                listener.retractionIsDue(StoredSite.siteOf(key), key.substring(key.lastIndexOf('\t') + 1), input);
            }
        }
    }
}
