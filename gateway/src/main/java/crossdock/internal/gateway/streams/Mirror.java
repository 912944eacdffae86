package crossdock.internal.gateway.streams;

import java.util.function.Consumer;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jboss.logging.Logger;

/** Keeps a compacted topic in a global store, and tells of each committed record, those from before the start included. */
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
        store.put(record.key(), record.value());
        try {
            if (record.value() != null) {
                listener.accept(record);
            }
        } catch (RuntimeException failure) {
            // It would end the thread that keeps every site's reads current.
            LOG.warnf(failure, "Could not pass on a record of the store %s", storeName);
        }
    }
}
