package crossdock.internal.gateway.reads;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Reads a site's changes from the audit topic, backwards, with a bound on the work and memory of one call. */
@Singleton
public final class AuditLog {
    private static final int PER_PAGE = 100;
    private static final int BYTES_PER_PAGE = 4 << 20;
    private static final int OFFSETS_PER_STEP = 2_000;
    private static final int OFFSETS_PER_PAGE = 100_000;

    /**
     * The newest first.
     *
     * @param next where to go on for older ones; null at the beginning of the topic
     */
    public record Page(List<JsonNode> changes, @Nullable Long next) {}

    private record Found(int bytes, JsonNode change) {}

    private final Readers readers;
    private final PublishedSites sites;

    AuditLog(Readers readers, PublishedSites sites) {
        this.sites = sites;
        this.readers = readers;
    }

    public Page read(String siteId, Predicate<JsonNode> wanted, long before) {
        try (KafkaConsumer<String, byte[]> consumer = readers.open()) {
            TopicPartition own = Readers.partitionOf(consumer, Topics.AUDIT, siteId);
            long first = requireNonNull(consumer.beginningOffsets(List.of(own)).get(own));
            long end = Math.min(
                    before, requireNonNull(consumer.endOffsets(List.of(own)).get(own)));
            NavigableMap<Long, Found> page = new TreeMap<>();
            boolean full = false;
            long from = end;
            while (from > first && !full && end - from < OFFSETS_PER_PAGE) {
                long until = from;
                from = Math.max(first, until - OFFSETS_PER_STEP);
                AtomicBoolean overflowed = new AtomicBoolean();
                Readers.scan(consumer, own, from, until, sites.recordsOf(siteId), record -> {
                    JsonNode change = Json.parse(record.value());
                    if (wanted.test(change)) {
                        page.put(record.offset(), new Found(record.value().length, change));
                        while (isOverfull(page.values())) {
                            page.pollFirstEntry();
                            overflowed.set(true);
                        }
                    }
                });
                full = overflowed.get();
            }
            long next = full ? page.firstKey() : from;
            return new Page(
                    page.descendingMap().values().stream().map(Found::change).toList(), next > first ? next : null);
        }
    }

    private static boolean isOverfull(Collection<Found> page) {
        return page.size() > PER_PAGE
                || (page.size() > 1 && page.stream().mapToLong(Found::bytes).sum() > BYTES_PER_PAGE);
    }
}
