package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.KafkaWatch;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.kafka.Topics;
import io.smallrye.common.annotation.Identifier;
import io.vertx.ext.web.RoutingContext;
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

/** Writes events to their topic if the caller may send them all, and gives up within seconds if Kafka cannot be reached. */
@Singleton
final class EventWriter {
    private final KafkaProducer<String, String> producer;
    private final KafkaWatch watch;
    private final RoutingContext call;

    EventWriter(@Identifier("default-kafka-broker") Map<String, Object> kafka, KafkaWatch watch, RoutingContext call) {
        this.watch = watch;
        this.call = call;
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
        Visit visit = Visit.of(call);
        events.forEach(event -> visit.require(event.configuresSite() ? Role.ADMIN : Role.DISPATCHER, event.siteId()));
        if (!watch.isInReach()) {
            throw new Refused(Response.Status.SERVICE_UNAVAILABLE, "Kafka is out of reach, and no event was sent.");
        }
        try {
            send(events, visit.signedIn().name());
        } catch (ExecutionException | KafkaException failure) {
            throw new Refused(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "Kafka did not confirm every event. Send them all again: a repeated id is ignored.");
        }
        return Json.object().put("accepted", events.size());
    }

    private void send(List<EventBatch.Entry> events, String sender) throws ExecutionException, InterruptedException {
        List<Future<RecordMetadata>> pending = new ArrayList<>();
        for (EventBatch.Entry event : events) {
            ProducerRecord<String, String> record = new ProducerRecord<>(Topics.EVENTS, event.siteId(), event.json());
            record.headers().add(Topics.SENDER_HEADER, sender.getBytes(UTF_8));
            Future<RecordMetadata> sent = producer.send(record);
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
