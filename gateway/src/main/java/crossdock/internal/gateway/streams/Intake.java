package crossdock.internal.gateway.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.json.Source;
import crossdock.internal.kafka.Topics;
import crossdock.internal.model.Limits;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Finds the site that a record is about, and sends the record there unchanged, with a header that says where it lay. */
final class Intake extends ContextualProcessor<byte[], byte[], String, Routed> {
    private static final Duration BETWEEN_EARLY_COMMITS = Duration.ofMillis(50);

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
                source, sender.wall(), header(record, Topics.SENDER_HEADER), header(record, Topics.TICKET_HEADER));
        sender.guarded(null, origin.of(bytes, record.timestamp()), () -> {
            boolean isEvent = source.topic().equals(Topics.EVENTS);
            if (isEvent) {
                EventBatch.checkSize(bytes);
            }
            if (Urgency.isUrgent(source.topic(), bytes, age)) {
                earlyCommit.start(context());
            }

            context()
                    .forward(new Record<>(
                            isEvent ? Field.siteIdOf(bytes) : Field.peekSiteId(bytes),
                            Routed.forSite(bytes),
                            record.timestamp(),
                            new RecordHeaders().add(Origin.HEADER, origin.write())));
        });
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

    private static @Nullable String header(Record<byte[], byte[]> record, String name) {
        Header header = record.headers().lastHeader(name);
        return header == null || header.value() == null
                ? null
                : new String(header.value(), 0, Math.min(header.value().length, Limits.TEXT_BYTES), UTF_8);
    }
}
