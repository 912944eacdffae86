package crossdock.internal.gateway.streams;

import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.jspecify.annotations.Nullable;

/** A record's value and the topic that it is bound for. Without a value, it deletes its key. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Routed(String topic, byte @Nullable [] value) {
    private static final String SITE = "";

    static Routed forSite(byte[] value) {
        return new Routed(SITE, value);
    }

    boolean isForSite() {
        return topic.equals(SITE);
    }

    static Serde<Routed> valueSerde() {
        return Serdes.serdeFrom((topic, routed) -> routed.value(), Routed::new);
    }
}
