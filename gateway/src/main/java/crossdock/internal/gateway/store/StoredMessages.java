package crossdock.internal.gateway.store;

import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.SiteStore;
import java.util.List;
import org.apache.kafka.streams.state.KeyValueStore;

/** The messages that one webhook has not confirmed. The key has all that it takes to put them in order. */
public final class StoredMessages {
    static final String KIND = "message";

    /** The id and the body are the same on every attempt. */
    public record Message(String id, String truck, String type, String body) {}

    /** Where a message lies. Numbers rise. */
    public record Place(long number, String truck) {}

    private final KeyValueStore<String, byte[]> store;
    private final String prefix;

    public StoredMessages(KeyValueStore<String, byte[]> store, String siteId, String webhookId) {
        this.store = store;
        prefix = KIND + "\t" + siteId + "\t" + webhookId + "\t";
    }

    /** The oldest first. */
    public List<Place> places() {
        return Scans.of(store, prefix, entry -> {
            String[] parts = entry.key.substring(prefix.length() + 1).split("\t", 2);
            return new Place(Long.parseLong(parts[0]), parts[1]);
        });
    }

    public void put(Place place, Message message) {
        store.put(key(place), Json.bytes(Bound.record(message)));
    }

    public Message get(Place place) {
        return Bound.read(Field.ofRecord(store.get(key(place))), Message.class);
    }

    public void remove(Place place) {
        store.delete(key(place));
    }

    private String key(Place place) {
        return prefix + SiteStore.ordered(place.number()) + "\t" + place.truck();
    }
}
