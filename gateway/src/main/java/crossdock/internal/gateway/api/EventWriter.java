package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.KafkaWatch;
import crossdock.internal.gateway.reads.ReceiptDesk;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.gateway.streams.Origin;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.Source;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.kafka.Topics;
import io.smallrye.common.annotation.Identifier;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Writes events to their topic if the caller may send them all, and gives up within seconds if Kafka cannot be reached. */
@Singleton
final class EventWriter {
    /** How long a request with a condition waits to hear whether that held, unless it prefers another time. */
    static final Duration USUAL_WAIT = Duration.ofSeconds(10);

    private static final int LONGEST_WAIT_SECONDS = 60;
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?([0-9]{1,9})");

    private final ReceiptDesk desk;
    private final Outcomes outcomes;
    private final String inbox;
    private final KafkaProducer<String, String> producer;
    private final KafkaWatch watch;
    private final RoutingContext call;

    EventWriter(
            @Identifier("default-kafka-broker") Map<String, Object> kafka,
            KafkaWatch watch,
            RoutingContext call,
            ReceiptDesk desk,
            Outcomes outcomes,
            @ConfigProperty(name = "quarkus.kafka-streams.application-id") String applicationId) {
        this.desk = desk;
        this.outcomes = outcomes;
        inbox = GatewayTopology.inbox(applicationId);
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

    /** Returns once Kafka has them all, or their outcomes are known if the request prefers that, with the body that says so. */
    ObjectNode write(List<EventBatch.Entry> events) throws InterruptedException {
        return write(events, Duration.ZERO);
    }

    /** @param usual how long to wait for the outcomes if the request does not say */
    ObjectNode write(List<EventBatch.Entry> asked, Duration usual) throws InterruptedException {
        Visit visit = Visit.of(call);
        List<EventBatch.Entry> events = visit.signedIn().role().includes(Role.ADMIN)
                ? asked
                : asked.stream().map(EventBatch.Entry::exceptSettings).toList();
        events.forEach(event -> visit.require(event.configuresSite() ? Role.ADMIN : Role.DISPATCHER, event.siteId()));
        return writePermitted(events, preferredWait().orElse(usual));
    }

    /** For events that the gateway has made itself, for a caller whose right to them it has checked. */
    ObjectNode writePermitted(List<EventBatch.Entry> events, Duration patience) throws InterruptedException {
        byte[] sender = Visit.of(call).signedIn().name().getBytes(UTF_8);
        ObjectNode answer = Json.object().put("accepted", events.size());
        try (ReceiptDesk.Wait wait = desk.open(events.size(), patience)) {
            send(events.size(), index -> {
                ProducerRecord<String, String> record = new ProducerRecord<>(
                        Topics.EVENTS,
                        events.get(index).siteId(),
                        events.get(index).json());
                record.headers().add(Topics.SENDER_HEADER, sender);
                if (!patience.isZero()) {
                    record.headers()
                            .add(Topics.TICKET_HEADER, wait.ticket(index).getBytes(UTF_8));
                }
                return record;
            });
            return patience.isZero() ? answer : answer.set("outcomes", outcomes.onceReadable(events, wait.receipts()));
        }
    }

    /** Asks the gateway that runs the site how these announcements would fare. Empty if it does not answer in time. */
    Optional<JsonNode> marks(String siteId, List<JsonNode> announcements) throws InterruptedException {
        try (ReceiptDesk.Wait wait = desk.open(1, USUAL_WAIT)) {
            ProducerRecord<String, String> record = new ProducerRecord<>(
                    inbox,
                    siteId,
                    Json.record()
                            .set("events", Json.array(announcements, each -> each))
                            .toString());
            record.headers()
                    .add(
                            Origin.HEADER,
                            new Origin(new Source(Origin.TRIAL, 0, 0), Instant.now(), null, wait.ticket(0)).write());
            send(1, index -> record);
            return wait.receipts().get(0).map(receipt -> receipt.get("marks"));
        }
    }

    /** A record of one of the gateway's own topics. */
    void send(String topic, String siteId, JsonNode record) throws InterruptedException {
        send(1, index -> new ProducerRecord<>(topic, siteId, record.toString()));
    }

    /** As RFC 7240 has it. */
    private Optional<Duration> preferredWait() {
        Matcher wait = WAIT.matcher(String.join(",", call.request().headers().getAll("Prefer")));
        return wait.find()
                ? Optional.of(Duration.ofSeconds(Math.min(LONGEST_WAIT_SECONDS, Integer.parseInt(wait.group(1)))))
                : Optional.empty();
    }

    private void send(int count, IntFunction<ProducerRecord<String, String>> records) throws InterruptedException {
        if (!watch.isInReach()) {
            throw new Refused(Response.Status.SERVICE_UNAVAILABLE, "Kafka is out of reach, and no event was sent.");
        }
        try {
            sendAll(count, records);
        } catch (ExecutionException | KafkaException failure) {
            throw new Refused(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "Kafka did not confirm every event. Send them all again: a repeated id is ignored.");
        }
    }

    private void sendAll(int count, IntFunction<ProducerRecord<String, String>> records)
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
        for (Future<RecordMetadata> sent : pending) {
            sent.get();
        }
    }

    @PreDestroy
    void close() {
        producer.close(Duration.ofSeconds(2));
    }
}
