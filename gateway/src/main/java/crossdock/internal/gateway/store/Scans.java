package crossdock.internal.gateway.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.ReadOnlyKeyValueStore;

/** Reads the entries of a store whose keys begin alike, in order of key. */
public final class Scans {
    private Scans() {}

    public static <T> List<T> of(
            ReadOnlyKeyValueStore<String, byte[]> store, String prefix, Function<KeyValue<String, byte[]>, T> reader) {
        List<T> found = new ArrayList<>();
        try (KeyValueIterator<String, byte[]> entries =
                prefix.isEmpty() ? store.all() : store.prefixScan(prefix, new StringSerializer())) {
            entries.forEachRemaining(entry -> found.add(reader.apply(entry)));
        }
        return found;
    }
}
