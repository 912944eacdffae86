package crossdock.internal.gateway.reads;

import static java.util.Objects.requireNonNull;

import crossdock.internal.gateway.store.Break;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Span;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;

/** Reads a site's rounds from the comparisons topic, which has far more of them than a gateway could hold. */
@Singleton
public final class RoundLog {

    /** Takes one round at a time. */
    public interface Sink {
        void add(Comparison round) throws IOException;
    }

    private final Readers readers;
    private final PublishedSites sites;

    RoundLog(Readers readers, PublishedSites sites) {
        this.sites = sites;
        this.readers = readers;
    }

    /** The rounds that closed in this span of the wall clock, and all restored ones if any of them may have. Every partition is read, in case their number has changed. */
    public void read(String siteId, Span wanted, Sink sink) throws IOException {
        Span span = sites.latestBreak(siteId)
                .map(Break::restoredUntil)
                .map(restored -> restored.plus(Break.SLACK))
                .filter(wanted.from()::isBefore)
                .map(restored -> new Span(sites.beginning(siteId), Collections.max(List.of(restored, wanted.until()))))
                .orElse(wanted);
        try (KafkaConsumer<String, byte[]> consumer = readers.open()) {
            List<TopicPartition> partitions = Readers.partitions(consumer, Topics.COMPARISONS);
            Map<TopicPartition, Long> firsts = Readers.offsetsAt(consumer, partitions, span.from());
            Map<TopicPartition, Long> ends = Readers.offsetsAt(consumer, partitions, span.until());
            for (TopicPartition partition : partitions) {
                Readers.scan(
                        consumer,
                        partition,
                        requireNonNull(firsts.get(partition)),
                        requireNonNull(ends.get(partition)),
                        sites.recordsOf(siteId),
                        record -> sink.add(RoundJson.readComparison(Field.ofRecord(record.value()))));
            }
        }
    }
}
