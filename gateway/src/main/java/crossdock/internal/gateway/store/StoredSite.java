package crossdock.internal.gateway.store;

import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.SiteStore;
import crossdock.internal.live.TruckEvents;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.KeyValueStore;

/** One site's part of the store. A key is a kind, the site's id and perhaps an item's id, with a tab after each. */
public final class StoredSite implements SiteStore {
    private static final Kind<Input> PARKED = new Kind<>("parked", Input.class);
    private static final List<Kind<?>> EXPIRING =
            Stream.concat(PASSING.stream(), Stream.of(PARKED)).toList();
    private static final String STORED_AT = "storedAt";

    private final KeyValueStore<String, byte[]> store;
    private final Decoded decoded;
    private final String siteId;
    private final Instant wall;

    public StoredSite(KeyValueStore<String, byte[]> store, Decoded decoded, String siteId, Instant wall) {
        this.store = store;
        this.decoded = decoded;
        this.siteId = siteId;
        this.wall = wall;
    }

    public static List<String> siteIds(KeyValueStore<String, byte[]> store) {
        return Scans.of(store, key(HEAD), entry -> siteOf(entry.key));
    }

    /** Clears what is older than {@link #MEMORY}, for all sites, and hands over the parked events among it. */
    public static void expire(KeyValueStore<String, byte[]> store, Instant wall, BiConsumer<String, Input> unclaimed) {
        for (Kind<?> kind : EXPIRING) {
            for (String key : Scans.of(store, key(kind), entry -> entry.key)) {
                Field value = Field.ofRecord(store.get(key));
                if (Codecs.time(value.get(STORED_AT)).plus(MEMORY).isBefore(wall)) {
                    store.delete(key);
                    if (kind.equals(PARKED)) {
                        unclaimed.accept(
                                siteOf(key), Codecs.of(Input.class).reader().apply(value));
                    }
                }
            }
        }
    }

    /** Keeps an event until the site's zone and clock are known. Parked events come back in order of their positions. */
    public void park(long position, Input event) {
        slot(PARKED, String.format(Locale.ROOT, "%019d", position)).put(event);
    }

    public List<Input> unpark() {
        return Scans.of(store, key(PARKED, siteId), entry -> entry.key).stream()
                .map(key -> read(PARKED, key, store.delete(key)))
                .toList();
    }

    @Override
    public List<TruckEvents> bookings() {
        return Scans.of(store, key(BOOKING, siteId), entry -> read(BOOKING, entry.key, entry.value));
    }

    @Override
    public <T> Slot<T> slot(Kind<T> kind, String item) {
        String key = key(kind, siteId) + item;
        return new Slot<>() {
            @Override
            public Optional<T> get() {
                return Optional.ofNullable(store.get(key)).map(bytes -> read(kind, key, bytes));
            }

            @Override
            public void put(T value) {
                byte[] bytes =
                        Json.bytes(Codecs.of(kind.type()).writer().apply(value).put(STORED_AT, wall.toString()));
                store.put(key, bytes);
                if (!EXPIRING.contains(kind)) {
                    decoded.keep(key, bytes, value);
                }
            }

            @Override
            public void clear() {
                if (store.get(key) != null) {
                    store.delete(key);
                    decoded.drop(key);
                }
            }
        };
    }

    private <T> T read(Kind<T> kind, String key, byte[] bytes) {
        Function<Field, T> reader = Codecs.of(kind.type()).reader();
        return EXPIRING.contains(kind)
                ? reader.apply(Field.ofRecord(bytes))
                : decoded.of(key, bytes, kind.type(), reader);
    }

    /** No id can hold a tab, so no key is a prefix of another site's. */
    private static String key(Kind<?> kind, String siteId) {
        return key(kind) + siteId + "\t";
    }

    private static String key(Kind<?> kind) {
        return kind.name() + "\t";
    }

    private static String siteOf(String key) {
        return key.split("\t", -1)[1];
    }
}
