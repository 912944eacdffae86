package crossdock.internal.gateway.store;

import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.SiteStore;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.apache.kafka.streams.state.KeyValueStore;

/**
 * The records of one site that wait their turn, in order. They are stored in numbered chunks, since putting one aside must
 * cost far less than taking it in. A record in a chunk is its two numbers, and then its two arrays, each after its length.
 */
public final class StoredQueue {
    static final String ENDS_KIND = "queue";
    static final String CHUNK_KIND = "queued";

    private static final String ENDS = ENDS_KIND + "\t";
    private static final int CHUNK_BYTES = 16 << 10;

    /** A record of the inbox, with the header that says where it came from. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record Item(long offset, long timestamp, byte[] origin, byte[] value) {}

    /**
     * The numbers of the oldest chunk and of the one that is being filled.
     *
     * @param records as of when a chunk was last begun or finished, so it may be a chunk's worth out
     */
    record Ends(long first, long last, long records) {}

    private final KeyValueStore<String, byte[]> store;
    private final String siteId;
    private long first;
    private long last;
    private long records;

    /** It keeps the ends in memory, so there must be only one for a site. */
    public StoredQueue(KeyValueStore<String, byte[]> store, String siteId) {
        this.store = store;
        this.siteId = siteId;
        byte[] stored = store.get(ENDS + siteId + "\t");
        if (stored == null) {
            saveEnds();
        } else {
            Ends ends = Bound.read(Field.ofRecord(stored), Ends.class);
            first = ends.first();
            last = ends.last();
            records = ends.records();
        }
    }

    /** The sites that have one. */
    public static List<String> siteIds(KeyValueStore<String, byte[]> store) {
        return Scans.of(store, ENDS, entry -> StoredSite.siteOf(entry.key));
    }

    public void add(Item item) {
        byte[] chunk = chunk(last);
        if (chunk.length >= CHUNK_BYTES) {
            last++;
            saveEnds();
            chunk = new byte[0];
        }
        ByteBuffer longer = ByteBuffer.allocate(
                chunk.length + 2 * (Long.BYTES + Integer.BYTES) + item.origin().length + item.value().length);
        longer.put(chunk).putLong(item.offset()).putLong(item.timestamp());
        longer.putInt(item.origin().length)
                .put(item.origin())
                .putInt(item.value().length)
                .put(item.value());
        store.put(key(last), longer.array());
        records++;
    }

    public long size() {
        return Math.max(0, records);
    }

    /**
     * Hands over the records of the oldest chunk, until the taker has had enough.
     *
     * @return false if the queue is then empty, and gone
     */
    public boolean takeSome(Predicate<Item> takesMore) {
        byte[] stored = chunk(first);
        ByteBuffer chunk = ByteBuffer.wrap(stored);
        boolean wanted = true;
        while (wanted && chunk.hasRemaining()) {
            records--;
            wanted = takesMore.test(new Item(chunk.getLong(), chunk.getLong(), array(chunk), array(chunk)));
        }
        if (chunk.hasRemaining()) {
            store.put(key(first), Arrays.copyOfRange(stored, chunk.position(), stored.length));
            return true;
        }
        store.delete(key(first));
        if (first == last) {
            store.delete(ENDS + siteId + "\t");
            return false;
        }
        first++;
        saveEnds();
        return true;
    }

    private static byte[] array(ByteBuffer chunk) {
        byte[] bytes = new byte[chunk.getInt()];
        chunk.get(bytes);
        return bytes;
    }

    private byte[] chunk(long number) {
        return Objects.requireNonNullElse(store.get(key(number)), new byte[0]);
    }

    private void saveEnds() {
        store.put(ENDS + siteId + "\t", Json.bytes(Bound.record(new Ends(first, last, size()))));
    }

    private String key(long number) {
        return CHUNK_KIND + "\t" + siteId + "\t" + SiteStore.ordered(number);
    }
}
