package crossdock.internal.gateway.reads;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Span;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;

/** Reads a site's rounds from the comparisons topic, which has far more of them than a gateway could hold. */
@Singleton
public final class RoundLog {

    /** Takes one round at a time. */
    public interface Sink {
        void add(Comparison round) throws IOException;
    }

    private final Readers readers;

    RoundLog(Readers readers) {
        this.readers = readers;
    }

    /** The rounds that closed in this span of the wall clock. Every partition is read, in case their number has changed. */
    public void read(String siteId, Span span, Sink sink) throws IOException {
        try (KafkaConsumer<String, byte[]> consumer = readers.open()) {
            List<TopicPartition> partitions = Readers.partitions(consumer, Topics.COMPARISONS);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            Map<TopicPartition, OffsetAndTimestamp> firsts = consumer.offsetsForTimes(at(partitions, span.from()));
            Map<TopicPartition, OffsetAndTimestamp> lasts = consumer.offsetsForTimes(at(partitions, span.until()));
            for (TopicPartition partition : partitions) {
                OffsetAndTimestamp first = firsts.get(partition);
                OffsetAndTimestamp last = lasts.get(partition);
                if (first != null) {
                    Readers.scan(
                            consumer,
                            partition,
                            first.offset(),
                            last == null ? requireNonNull(ends.get(partition)) : last.offset(),
                            siteId,
                            record -> sink.add(RoundJson.readComparison(Field.ofRecord(record.value()))));
                }
            }
        }
    }

    private static Map<TopicPartition, Long> at(List<TopicPartition> partitions, Instant time) {
        return partitions.stream()
                .collect(Collectors.toMap(partition -> partition, partition -> Math.max(0, time.toEpochMilli())));
    }
}
