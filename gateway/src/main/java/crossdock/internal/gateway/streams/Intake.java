package crossdock.internal.gateway.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.json.CloudEvents;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.Source;
import crossdock.internal.kafka.Topics;
import crossdock.internal.model.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Finds the site that a record is about, and sends it there with a header that says where it lay. Only a CloudEvent is changed. */
final class Intake extends ContextualProcessor<byte[], byte[], String, Routed> {
    private static final Duration BETWEEN_EARLY_COMMITS = Duration.ofMillis(50);

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record Addressed(String siteId, byte[] value) {}

    private final GatewayMetrics metrics;
    private final FloodControl flood;

    /** The site sees a record only once it is committed, which would otherwise wait for the next interval. */
    private final Errand earlyCommit = Errand.urgent(this::commitEarly);

    private long committedAtMillis;

    Intake(GatewayMetrics metrics, FloodControl flood) {
        this.flood = flood;
        this.metrics = metrics;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        Source source = context()
                .recordMetadata()
                .map(where -> new Source(where.topic(), where.partition(), where.offset()))
                .orElseThrow();
        byte[] bytes = Objects.requireNonNullElse(record.value(), new byte[0]);
        Sender sender = new Sender(context(), metrics, new CandidateReports());
        Duration age = Duration.between(Instant.ofEpochMilli(record.timestamp()), sender.wall());
        flood.noteRecord(age);
        Origin origin = new Origin(
                source,
                sender.wall(),
                header(record, Topics.SENDER_HEADER, Limits.TEXT_BYTES),
                header(record, Topics.TICKET_HEADER, Limits.TEXT_BYTES));
        sender.guarded(null, origin.of(bytes, record.timestamp()), () -> {
            Addressed addressed = source.topic().equals(Topics.EVENTS)
                    ? event(record, bytes)
                    : new Addressed(Field.peekSiteId(bytes), bytes);
            if (Urgency.isUrgent(source.topic(), addressed.value(), age)) {
                earlyCommit.start(context());
            }
            context()
                    .forward(new Record<>(
                            addressed.siteId(),
                            Routed.forSite(addressed.value()),
                            record.timestamp(),
                            origin.headers()));
        });
    }

    private static Addressed event(Record<byte[], byte[]> record, byte[] bytes) {
        EventBatch.checkSize(bytes);
        JsonNode event = CloudEvents.ofHeaders(name -> header(record, "ce_" + name, Limits.EVENT_BYTES), bytes)
                .orElseGet(() -> CloudEvents.unwrap(Json.parse(bytes)));
        return new Addressed(Field.siteIdOf(event), event.has(CloudEvents.SOURCE) ? Json.bytes(event) : bytes);
    }

    @Override
    public void close() {
        earlyCommit.stop();
    }

    private boolean commitEarly() {
        long now = context().currentSystemTimeMs();
        if (now - committedAtMillis < BETWEEN_EARLY_COMMITS.toMillis()) {
            return false;
        }
        committedAtMillis = now;
        context().commit();
        return true;
    }

    private static @Nullable String header(Record<byte[], byte[]> record, String name, int mostBytes) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null
                ? null
                : new String(header.value(), 0, Math.min(header.value().length, mostBytes), UTF_8);
    }
}
