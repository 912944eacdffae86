package crossdock.internal.gateway.reads;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Makes consumers of committed records that join no group. */
@Singleton
final class Readers {
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    /** Takes one record at a time. */
    interface Sink<E extends Exception> {
        void add(ConsumerRecord<String, byte[]> record) throws E;
    }

    private final Map<String, Object> settings;

    Readers(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
        settings = new HashMap<>(kafka);
        settings.keySet().retainAll(ConsumerConfig.configNames());
        settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
        settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
        settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
        settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
        settings.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 5_000);
        // A scan waits out a fetch at the end of a partition before it can go elsewhere, or close.
        settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100);
    }

    KafkaConsumer<String, byte[]> open() {
        return new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    }

    /** Hands over the wanted records from one offset up to another. */
    static <E extends Exception> void scan(
            KafkaConsumer<String, byte[]> consumer,
            TopicPartition partition,
            long from,
            long end,
            Predicate<ConsumerRecord<String, byte[]>> wanted,
            Sink<E> sink)
            throws E {
        consumer.assign(List.of(partition));
        consumer.seek(partition, from);
        Instant giveUp = Instant.now().plus(PATIENCE);
        for (long position = from; position < end; position = consumer.position(partition)) {
            for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(50))) {
                if (record.offset() < end && wanted.test(record)) {
                    sink.add(record);
                }
            }
            if (consumer.position(partition) > position) {
                giveUp = Instant.now().plus(PATIENCE);
            } else if (Instant.now().isAfter(giveUp)) {
                throw new TimeoutException("Kafka stopped answering for " + partition);
            }
        }
    }

    /** The one that holds a site's records. */
    static TopicPartition partitionOf(KafkaConsumer<String, byte[]> consumer, String topic, String siteId) {
        List<TopicPartition> all = partitions(consumer, topic);
        if (all.isEmpty()) {
            throw new KafkaException("there is no topic " + topic + " yet");
        }
        return all.get(BuiltInPartitioner.partitionForKey(siteId.getBytes(UTF_8), all.size()));
    }

    /** Where a reader begins who wants what was written from this time on. */
    static Map<TopicPartition, Long> offsetsAt(
            KafkaConsumer<String, byte[]> consumer, List<TopicPartition> partitions, Instant time) {
        Map<TopicPartition, Long> firsts = new HashMap<>(consumer.endOffsets(partitions));
        consumer.offsetsForTimes(partitions.stream()
                        .collect(Collectors.toMap(each -> each, each -> Math.max(0, time.toEpochMilli()))))
                .forEach((partition, found) -> Optional.ofNullable(found)
                        .ifPresent(first -> firsts.merge(partition, first.offset(), Math::min)));
        return firsts;
    }

    static List<TopicPartition> partitions(KafkaConsumer<String, byte[]> consumer, String topic) {
        return consumer.partitionsFor(topic).stream()
                .map(PartitionInfo::partition)
                .sorted()
                .map(number -> new TopicPartition(topic, number))
                .toList();
    }
}
