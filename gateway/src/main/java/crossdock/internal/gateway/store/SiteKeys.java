package crossdock.internal.gateway.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.live.SiteStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** All that the store has of one site, whatever its kinds, for deleting, backing up and restoring it. */
public final class SiteKeys {
    /** These belong to this cluster's traffic: messages on their way out, and records on their way in. */
    private static final Set<String> IN_TRANSIT =
            Set.of(StoredMessages.KIND, StoredQueue.ENDS_KIND, StoredQueue.CHUNK_KIND);

    /** A queue is emptied by its turns, in which the break disposes of its events. */
    private static final Set<String> NOT_ERASED =
            Set.of(StoredSite.BREAK.name(), StoredQueue.ENDS_KIND, StoredQueue.CHUNK_KIND);

    private final KeyValueStore<String, byte[]> store;
    private final Decoded decoded;
    private final String siteId;

    public SiteKeys(KeyValueStore<String, byte[]> store, Decoded decoded, String siteId) {
        this.store = store;
        this.decoded = decoded;
        this.siteId = siteId;
    }

    public static boolean isBackedUp(String kind) {
        return !IN_TRANSIT.contains(kind) && !kind.equals(StoredSite.BREAK.name());
    }

    /** Whether a site's latest {@link Break} lies under this key. */
    public static boolean isBreak(String siteId, String key) {
        return key.equals(StoredSite.key(StoredSite.BREAK) + siteId + "\t");
    }

    /** Whether there are many values of this kind, of which each is seldom written again. */
    public static boolean isPlentiful(String kind) {
        return StoredSite.expires(kind);
    }

    public boolean isEmpty() {
        return first(1).isEmpty();
    }

    /** Returns false if none was left. */
    public boolean erase(int most) {
        List<String> keys = first(most);
        keys.forEach(key -> {
            store.delete(key);
            decoded.drop(key);
        });
        return !keys.isEmpty();
    }

    /** Throws {@link BadInput} for a value that would stop the {@link Sweeper}, and every site with it. */
    public static void check(String kind, @Nullable String value) {
        if (!isBackedUp(kind)) {
            throw new BadInput("kind: " + Field.quoted(kind) + " is not one that a backup has");
        }
        if (value != null) {
            Sweeper.check(kind, Field.ofRecord(value.getBytes(UTF_8)));
        }
    }

    public void restore(String kind, String item, @Nullable String value) {
        store.put(kind + "\t" + siteId + "\t" + item, value == null ? null : value.getBytes(UTF_8));
    }

    private List<String> first(int most) {
        List<String> keys = new ArrayList<>();
        for (String kind = kindAfter(""); kind != null && keys.size() < most; kind = kindAfter(kind)) {
            if (!NOT_ERASED.contains(kind)) {
                // A line feed is the character after the tab.
                String prefix = kind + "\t" + siteId;
                Scans.between(store, prefix + "\t", prefix + "\n", entry -> keys.add(entry.key) && keys.size() < most);
            }
        }
        return keys;
    }

    private @Nullable String kindAfter(String kind) {
        try (KeyValueIterator<String, byte[]> entries = store.range(kind + "\n", SiteStore.LAST)) {
            return entries.hasNext() ? entries.next().key.split("\t", 2)[0] : null;
        }
    }
}
