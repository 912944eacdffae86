package crossdock.internal.gateway.streams;

import crossdock.internal.formats.EventBatch;
import crossdock.internal.formats.Field;
import crossdock.internal.formats.Json;
import crossdock.internal.formats.Source;
import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.topics.Topics;
import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.Record;

/** Finds the site that a record is about, and sends the record there unchanged, with a header that says where it lay. */
final class Intake extends ContextualProcessor<byte[], byte[], String, Routed> {
    private static final String SOURCE = "source";
    private static final String TAKEN_AT = "takenAtMillis";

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
        new Sender(context(), metrics)
                .guarded(null, new Input(bytes, source, Instant.ofEpochMilli(record.timestamp())), () -> {
                    if (source.topic().equals(Topics.EVENTS)) {
                        EventBatch.checkSize(bytes);
                    }
                    String siteId = Field.siteIdOf(bytes);
                    context()
                            .forward(new Record<>(
                                    siteId,
                                    Routed.forSite(bytes),
                                    record.timestamp(),
                                    new RecordHeaders()
                                            .add(
                                                    SOURCE,
                                                    Json.bytes(source.write()
                                                            .put(
                                                                    TAKEN_AT,
                                                                    context().currentSystemTimeMs())))));
                });
    }

    /** A record as it was first received, and when this processor sent it on. */
    record Taken(Input input, Instant at) {}

    static Taken unwrap(Record<String, byte[]> record) {
        Field header = Field.ofRecord(record.headers().lastHeader(SOURCE).value());
        return new Taken(
                new Input(record.value(), Source.read(header), Instant.ofEpochMilli(record.timestamp())),
                Instant.ofEpochMilli(header.get(TAKEN_AT).count()));
    }
}
