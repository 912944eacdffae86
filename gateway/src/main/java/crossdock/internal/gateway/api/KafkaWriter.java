package crossdock.internal.gateway.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.gateway.reads.KafkaWatch;
import crossdock.internal.gateway.reads.StreamFailures;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.gateway.streams.Origin;
import crossdock.internal.kafka.DiskRoom;
import crossdock.internal.kafka.Topics;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.ApiException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Writes to Kafka for the routes. It refuses at once what would not be planned, and gives up within seconds. */
@Singleton
final class KafkaWriter {
    private final KafkaProducer<String, String> producer;
    private final KafkaWatch watch;
    private final StreamFailures failures;
    private final Optional<Path> stateFolder;
    private final String inbox;

    KafkaWriter(
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            KafkaWatch watch,
            StreamFailures failures,
            @ConfigProperty(name = "crossdock.state-dir") Optional<Path> stateFolder,
            @ConfigProperty(name = "quarkus.kafka-streams.application-id") String applicationId) {
        this.watch = watch;
        this.failures = failures;
        this.stateFolder = stateFolder;
        inbox = GatewayTopology.inbox(applicationId);
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.keySet().retainAll(ProducerConfig.configNames());
        settings.put(ProducerConfig.ACKS_CONFIG, "all");
        settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, 3_000);
        settings.put(ProducerConfig.REQUEST_TIMEOUT_MS_CONFIG, 4_000);
        settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, 8_000);
        settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Topics.UNCOMPRESSED_BYTES);
        producer = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer());
    }

    /** A record of one of the gateway's own topics. */
    void send(String topic, String siteId, JsonNode record) throws InterruptedException {
        send(1, index -> new ProducerRecord<>(topic, siteId, record.toString()));
    }

    /** Straight to the gateway that runs the site, whose receipt will have this ticket. */
    void sendToSite(String siteId, String kind, JsonNode record, String ticket) throws InterruptedException {
        send(
                1,
                index -> new ProducerRecord<>(
                        inbox,
                        null,
                        siteId,
                        record.toString(),
                        Origin.ofOwn(kind, Instant.now(), ticket).headers()));
    }

    /** Returns once Kafka has them all, with where each lies. */
    List<RecordMetadata> send(int count, IntFunction<ProducerRecord<String, String>> records)
            throws InterruptedException {
        checkWritable();
        try {
            return sendAll(count, records);
        } catch (ExecutionException | KafkaException failure) {
            Throwable cause = requireNonNullElse(failure.getCause(), failure);
            throw new Refused(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "Kafka did not confirm every event. Send them all again: a repeated id is ignored."
                            + (cause instanceof ApiException && !(cause instanceof RetriableException)
                                    ? " It said: " + cause.getMessage()
                                    : ""));
        }
    }

    void checkWritable() {
        stateFolder
                .map(DiskRoom::of)
                .filter(DiskRoom::isFull)
                .map(any -> "The gateway's disk is full")
                .or(() -> watch.isInReach() ? Optional.empty() : Optional.of("Kafka is out of reach"))
                .or(() -> failures.stall().map(cause -> "Planning has stalled (" + cause + ")"))
                .ifPresent(hindrance -> {
                    throw new Refused(Response.Status.SERVICE_UNAVAILABLE, hindrance + ", and no event was sent.");
                });
    }

    private List<RecordMetadata> sendAll(int count, IntFunction<ProducerRecord<String, String>> records)
            throws ExecutionException, InterruptedException {
        List<Future<RecordMetadata>> pending = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Future<RecordMetadata> sent = producer.send(records.apply(index));
            // With no broker in reach, each send blocks and then fails. One such wait is enough.
            if (sent.isDone()) {
                sent.get();
            }
            pending.add(sent);
        }
        List<RecordMetadata> places = new ArrayList<>();
        for (Future<RecordMetadata> sent : pending) {
            places.add(sent.get());
        }
        return places;
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
