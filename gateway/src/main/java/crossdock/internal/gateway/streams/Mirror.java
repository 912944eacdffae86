package crossdock.internal.gateway.streams;

import crossdock.internal.json.DoorPlanJson;
import java.util.function.Consumer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jboss.logging.Logger;

/** Keeps a compacted topic in a global store, and tells of each committed record, those from before the start included. A deletion has no value. */
final class Mirror extends ContextualProcessor<String, byte[], Void, Void> {
    private static final Logger LOG = Logger.getLogger(Mirror.class);

    private final String storeName;
    private final Consumer<Record<String, byte[]>> listener;

    Mirror(String storeName, Consumer<Record<String, byte[]>> listener) {
        this.storeName = storeName;
        this.listener = listener;
    }

    @Override
    public void process(Record<String, byte[]> record) {
        if (record.key() == null) {
            return;
        }
        KeyValueStore<String, byte[]> store = context().getStateStore(storeName);
        // A deleted site's last plan is for subscribers. To readers here, that site has none.
        Record<String, byte[]> kept =
                record.value() != null && DoorPlanJson.isLast(record.value()) ? record.withValue(null) : record;
        store.put(kept.key(), kept.value());
        try {
            listener.accept(kept);
        } catch (RuntimeException failure) {
            // It would end the thread that keeps every site's reads current.
            LOG.warnf(failure, "Could not pass on a record of the store %s", storeName);
        }
    }
}
