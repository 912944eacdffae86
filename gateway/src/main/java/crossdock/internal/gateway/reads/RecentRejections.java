package crossdock.internal.gateway.reads;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.RejectionJson;
import crossdock.internal.kafka.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jboss.logging.Logger;

/** Follows the rejected topic from a little before its end. */
@Singleton
public final class RecentRejections {
    private static final int PER_SITE = 100;
    private static final int MOST_SITES = 1_000;
    private static final int LOOK_BACK_PER_PARTITION = 2_000;
    private static final int INPUT_CHARACTERS = 2_000;
    private static final Logger LOG = Logger.getLogger(RecentRejections.class);

    private final Readers readers;
    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();

    /** The site that was last rejected or asked about comes last. */
    private final Map<String, Deque<JsonNode>> bySite = new LinkedHashMap<>(16, 0.75f, true);

    private final Map<TopicPartition, Long> next = new HashMap<>();

    RecentRejections(Readers readers) {
        this.readers = readers;
    }

    /** The newest first. */
    public synchronized List<JsonNode> of(String siteId) {
        return List.copyOf(bySite.getOrDefault(siteId, new ArrayDeque<>()));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each attempt handles its own failure.
    void start(@Observes StartupEvent event) {
        executor.scheduleWithFixedDelay(this::follow, 0, 2, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        executor.shutdownNow();
    }

    /** Returns only if the topic is not there yet, or Kafka is out of reach. */
    private void follow() {
        try (KafkaConsumer<String, byte[]> consumer = readers.open()) {
            List<TopicPartition> partitions = Readers.partitions(consumer, Topics.REJECTED);
            consumer.assign(partitions);
            consumer.endOffsets(partitions)
                    .forEach((partition, end) -> consumer.seek(
                            partition, next.getOrDefault(partition, Math.max(0, end - LOOK_BACK_PER_PARTITION))));
            while (!partitions.isEmpty()) {
                consumer.poll(Duration.ofSeconds(1)).forEach(this::take);
            }
        } catch (KafkaException failure) {
            LOG.debugf("Could not follow %s, and will try again: %s", Topics.REJECTED, failure.getMessage());
        }
    }

    private void take(ConsumerRecord<String, byte[]> record) {
        next.put(new TopicPartition(record.topic(), record.partition()), record.offset() + 1);
        try {
            if (record.key() != null && record.value() != null) {
                keep(record.key(), RejectionJson.abridged(record.value(), INPUT_CHARACTERS));
            }
        } catch (BadInput foreign) {
            LOG.warnf("Passed over a record of %s that is no rejection: %s", Topics.REJECTED, foreign.getMessage());
        }
    }

    private synchronized void keep(String siteId, JsonNode rejection) {
        Deque<JsonNode> recent = bySite.computeIfAbsent(siteId, id -> new ArrayDeque<>());
        recent.addFirst(rejection);
        if (recent.size() > PER_SITE) {
            recent.removeLast();
        }
        if (bySite.size() > MOST_SITES) {
            bySite.remove(bySite.keySet().iterator().next());
        }
    }
}
