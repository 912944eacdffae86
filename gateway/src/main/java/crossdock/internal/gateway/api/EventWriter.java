package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.ReceiptDesk;
import crossdock.internal.gateway.streams.Origin;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.kafka.Topics;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Writes events to their topic if the caller may send them all. */
@Singleton
final class EventWriter {
    /** How long a request with a condition waits to hear whether that held, unless it prefers another time. */
    static final Duration USUAL_WAIT = Duration.ofSeconds(10);

    private static final int LONGEST_WAIT_SECONDS = 60;
    private static final Pattern WAIT = Pattern.compile("(?i)(?:^|,)\\s*wait\\s*=\\s*\"?([0-9]{1,9})");

    private final ReceiptDesk desk;
    private final Outcomes outcomes;
    private final KafkaWriter kafka;
    private final RoutingContext call;

    EventWriter(KafkaWriter kafka, RoutingContext call, ReceiptDesk desk, Outcomes outcomes) {
        this.kafka = kafka;
        this.call = call;
        this.desk = desk;
        this.outcomes = outcomes;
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
        return writeAs(Visit.of(call).signedIn().name(), events, patience);
    }

    /** Sends an event that the caller has the right to, and refuses the request with this status if the site rejects it. */
    ObjectNode writeUnless(List<ObjectNode> events, Response.Status refusal, String preface)
            throws InterruptedException {
        return unlessRejected(
                writePermitted(
                        events.stream().map(EventBatch::entry).toList(),
                        preferredWait().orElse(USUAL_WAIT)),
                refusal,
                preface);
    }

    static ObjectNode unlessRejected(ObjectNode answer, Response.Status refusal, String preface) {
        if (answer.at("/outcomes/0/outcome").asText().equals("rejected")) {
            throw new Refused(refusal, preface + answer.at("/outcomes/0/reason").asText() + ".");
        }
        return answer;
    }

    /** @param name the sender's, for the audit */
    ObjectNode writeAs(String name, List<EventBatch.Entry> events, Duration patience) throws InterruptedException {
        byte[] sender = name.getBytes(UTF_8);
        ObjectNode answer = Json.object().put("accepted", events.size());
        try (ReceiptDesk.Wait wait = desk.open(events.size(), patience)) {
            kafka.send(events.size(), index -> {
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
            kafka.sendToSite(
                    siteId,
                    Origin.TRIAL,
                    Json.record().set("events", Json.array(announcements, each -> each)),
                    wait.ticket(0));
            return wait.receipts().get(0).map(receipt -> receipt.get("marks"));
        }
    }

    /** As RFC 7240 has it. */
    private Optional<Duration> preferredWait() {
        Matcher wait = WAIT.matcher(String.join(",", call.request().headers().getAll("Prefer")));
        return wait.find()
                ? Optional.of(Duration.ofSeconds(Math.min(LONGEST_WAIT_SECONDS, Integer.parseInt(wait.group(1)))))
                : Optional.empty();
    }
}
