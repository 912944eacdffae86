package crossdock.internal.kafka;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** Reads topics as a subscriber would. */
public final class Tail {
    private Tail() {}

    /** A consumer of the records that are committed from now on. It joins no group. */
    public static KafkaConsumer<byte[], byte[]> of(Map<String, Object> connection, String... topics) {
        Map<String, Object> settings = new HashMap<>(connection);
        settings.put("isolation.level", "read_committed");
        KafkaConsumer<byte[], byte[]> consumer =
                new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
        consumer.assign(Stream.of(topics)
                .flatMap(topic -> consumer.partitionsFor(topic).stream())
                .map(partition -> new TopicPartition(partition.topic(), partition.partition()))
                .toList());
        consumer.endOffsets(consumer.assignment()).forEach(consumer::seek);
        return consumer;
    }
}
