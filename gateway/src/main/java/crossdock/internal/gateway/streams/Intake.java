package crossdock.internal.gateway.streams;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.Source;
import crossdock.internal.kafka.Topics;
import crossdock.internal.model.Limits;
import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Finds the site that a record is about, and sends the record there unchanged, with a header that says where it lay. */
final class Intake extends ContextualProcessor<byte[], byte[], String, Routed> {
    private static final String SOURCE = "source";
    private static final String TAKEN_AT = "takenAtMillis";
    private static final String BY = "by";

    private final GatewayMetrics metrics;

    Intake(GatewayMetrics metrics) {
        this.metrics = metrics;
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        Source source = context()
                .recordMetadata()
                .map(where -> new Source(where.topic(), where.partition(), where.offset()))
                .orElseThrow();
        byte[] bytes = Objects.requireNonNullElse(record.value(), new byte[0]);
        Input input = new Input(bytes, source, Instant.ofEpochMilli(record.timestamp()), sender(record));
        new Sender(context(), metrics).guarded(null, input, () -> {
            if (source.topic().equals(Topics.EVENTS)) {
                EventBatch.checkSize(bytes);
            }
            byte[] origin = Json.bytes(source.write()
                    .put(TAKEN_AT, context().currentSystemTimeMs())
                    .put(BY, input.by()));
            context()
                    .forward(new Record<>(
                            Field.siteIdOf(bytes),
                            Routed.forSite(bytes),
                            record.timestamp(),
                            new RecordHeaders().add(SOURCE, origin)));
        });
    }

    private static @Nullable String sender(Record<byte[], byte[]> record) {
        Header header = record.headers().lastHeader(Topics.SENDER_HEADER);
        return header == null || header.value() == null
                ? null
                : new String(header.value(), 0, Math.min(header.value().length, Limits.TEXT_BYTES), UTF_8);
    }

    /** A record as it was first received, and when this processor sent it on. */
    record Taken(Input input, Instant at) {}

    static Taken unwrap(Record<String, byte[]> record) {
        Field header = Field.ofRecord(record.headers().lastHeader(SOURCE).value());
        return new Taken(
                new Input(
                        record.value(),
                        Source.read(header),
                        Instant.ofEpochMilli(record.timestamp()),
                        header.get(BY).orNull(Field::text)),
                Instant.ofEpochMilli(header.get(TAKEN_AT).count()));
    }
}
