package crossdock.internal.gateway.reads;

import crossdock.internal.json.BadInput;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Hands over a topic's committed records on a thread of its own, through any outage. */
final class TopicFollower {
    private static final Logger LOG = Logger.getLogger(TopicFollower.class);

    /** Says where to begin in each partition. */
    interface Start
            extends BiFunction<KafkaConsumer<String, byte[]>, List<TopicPartition>, Map<TopicPartition, Long>> {}

    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();
    private final Map<TopicPartition, Long> next = new HashMap<>();
    private final Readers readers;
    private final String topic;

    TopicFollower(Readers readers, String topic) {
        this.readers = readers;
        this.topic = topic;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each attempt handles its own failure.
    void start(Start start, Consumer<ConsumerRecord<String, byte[]>> sink) {
        executor.scheduleWithFixedDelay(() -> follow(start, sink), 0, 1, TimeUnit.SECONDS);
    }

    void stop() {
        executor.shutdownNow();
    }

    /** Returns only if the topic is not there yet, or Kafka is out of reach. */
    private void follow(Start start, Consumer<ConsumerRecord<String, byte[]>> sink) {
        try (KafkaConsumer<String, byte[]> consumer = readers.open()) {
            try {
                List<TopicPartition> partitions = Readers.partitions(consumer, topic);
                consumer.assign(partitions);
                start.apply(consumer, partitions)
                        .forEach((partition, first) -> consumer.seek(partition, next.getOrDefault(partition, first)));
                while (!partitions.isEmpty()) {
                    consumer.poll(Duration.ofSeconds(1)).forEach(record -> take(record, sink));
                }
            } finally {
                // On an interrupted thread, a consumer logs its closing as an error.
                Thread.interrupted();
            }
        } catch (KafkaException failure) {
            LOG.debugf("Could not follow %s, and will try again: %s", topic, failure.getMessage());
        }
    }

    private void take(ConsumerRecord<String, byte[]> record, Consumer<ConsumerRecord<String, byte[]>> sink) {
        next.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1);
        try {
            if (record.key() != null && record.value() != null) {
                sink.accept(record);
            }
        } catch (BadInput foreign) {
            LOG.warnf("Passed over a record that does not belong in %s: %s", topic, foreign.getMessage());
        }
    }
}
