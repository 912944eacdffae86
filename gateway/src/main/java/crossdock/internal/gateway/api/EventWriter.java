package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.formats.EventBatch;
import crossdock.internal.formats.Json;
import crossdock.internal.topics.Topics;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes events to their topic, and gives up within seconds if Kafka cannot be reached. */
@Singleton
final class EventWriter {
    private final KafkaProducer<String, String> producer;

    EventWriter(@Identifier("default-kafka-broker") Map<String, Object> kafka) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.keySet().retainAll(ProducerConfig.configNames());
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 3_000);
        settings.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 4_000);
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 8_000);
        settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Topics.RECORD_BYTES);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    }

    /** Returns once Kafka has them all, with the body that says so. */
    ObjectNode write(List<EventBatch.Entry> events) throws InterruptedException {
        try {
            send(events);
        } catch (ExecutionException | KafkaException failure) {
            throw new Refused(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "Kafka did not confirm every event. Send them all again: a repeated id is ignored.");
        }
        return Json.object().put("accepted", events.size());
    }

    private void send(List<EventBatch.Entry> events) throws ExecutionException, InterruptedException {
        List<Future<RecordMetadata>> pending = new ArrayList<>();
        for (EventBatch.Entry event : events) {
            Future<RecordMetadata> sent =
                    producer.send(new ProducerRecord<>(Topics.EVENTS, event.siteId(), event.json()));
            // With no broker in reach, each send blocks and then fails. One such wait is enough.
            if (sent.isDone()) {
                sent.get();
            }
            pending.add(sent);
        }
        for (Future<RecordMetadata> sent : pending) {
            sent.get();
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
