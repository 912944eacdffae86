package crossdock.internal.gateway.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;

/** Reads runs of a store's entries. */
public final class Scans {
    private static final int KEYS_AT_ONCE = 32;

    private Scans() {}

    /** Those whose keys begin alike, in order of key. */
    public static <T> List<T> of(
            ReadOnlyKeyValueStore<String, byte[]> store, String prefix, Function<KeyValue<String, byte[]>, T> reader) {
        List<T> found = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> entries =
                prefix.isEmpty() ? store.all() : store.prefixScan(prefix, new StringSerializer())) {
            // A global store gives null for a value that another thread has deleted meanwhile.
            entries.forEachRemaining(entry -> {
                if (entry.value != null) {
                    found.add(reader.apply(entry));
                }
            });
        }
        return found;
    }

    /** From the first key to the last, both included, until told to stop. The first may be the greater. */
    static void between(
            ReadOnlyKeyValueStore<String, byte[]> store,
            String first,
            String last,
            Predicate<KeyValue<String, byte[]>> goOn) {
        if (first.compareTo(last) > 0) {
            backwards(store, first, last, goOn);
            return;
        }
        try (KeyValueIterator<String, byte[]> entries = store.range(first, last)) {
            boolean wanted = true;
            while (wanted && entries.hasNext()) {
                wanted = goOn.test(entries.next());
            }
        }
    }

    /**
     * Read backwards, the cache of Kafka Streams 4.1 misses deletions that are not yet committed, and gives null or the old
     * value for them. So the range only finds keys. They are looked up once it is closed, as a lookup can evict from the cache.
     */
    private static void backwards(
            ReadOnlyKeyValueStore<String, byte[]> store,
            String highest,
            String lowest,
            Predicate<KeyValue<String, byte[]>> goOn) {
        String next = highest;
        while (next != null) {
            List<String> keys = new ArrayList<>();
            try (KeyValueIterator<String, byte[]> entries = store.reverseRange(lowest, next)) {
                while (keys.size() < KEYS_AT_ONCE && entries.hasNext()) {
                    keys.add(entries.next().key);
                }
                next = entries.hasNext() ? entries.next().key : null;
            }
            for (String key : keys) {
                byte[] value = store.get(key);
                if (value != null && !goOn.test(KeyValue.pair(key, value))) {
                    return;
                }
            }
        }
    }
}
