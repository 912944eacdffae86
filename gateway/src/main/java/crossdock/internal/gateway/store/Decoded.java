package crossdock.internal.gateway.store;

import crossdock.internal.json.Field;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * Values as they were last read or written, so that a tick does not parse a whole site again. Each is checked against
 * the store's bytes before it is used, so a transaction that is rolled back cannot leave a wrong one.
 */
public final class Decoded {
    @SuppressWarnings("ArrayRecordComponent") // Never compared as a record, and never changed.
    private record Entry(byte[] bytes, Object value) {}

    private final Map<String, Entry> entries = new ConcurrentHashMap<>();

    public <T> T of(String key, byte[] bytes, Class<T> type, Function<Field, T> reader) {
        Entry known = entries.get(key);
        if (known != null && Arrays.equals(known.bytes(), bytes)) {
            return type.cast(known.value());
        }
        T value = reader.apply(Field.ofRecord(bytes));
        keep(key, bytes, value);
        return value;
    }

    void keep(String key, byte[] bytes, Object value) {
        entries.put(key, new Entry(bytes, value));
    }

    void drop(String key) {
        entries.remove(key);
    }
}
