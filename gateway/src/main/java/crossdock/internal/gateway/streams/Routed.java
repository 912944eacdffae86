package crossdock.internal.gateway.streams;

import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;

/** A record's value and the topic that it is bound for. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Routed(String topic, byte[] value) {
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
