package crossdock.internal.gateway.reads;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import crossdock.internal.gateway.store.Break;
import crossdock.internal.gateway.store.ReportKeys;
import crossdock.internal.gateway.store.SiteKeys;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.json.BackupJson.Line;
import crossdock.internal.json.BackupJson.Part;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.kafka.Topics;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.KeyValue;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Reads all that Kafka has of a site, as the lines of a backup. The site goes on meanwhile. */
@Singleton
public final class SiteBackup {
    /** The topics of a site's history. */
    public static final Map<Part, String> HISTORY = Collections.unmodifiableMap(
            new EnumMap<>(Map.of(Part.AUDIT, Topics.AUDIT, Part.VISIT, Topics.VISITS, Part.ROUND, Topics.COMPARISONS)));

    /** Kafka compacts no record that is this new. */
    private static final Duration SHORT_PASS = Duration.ofSeconds(2);

    /** Takes one line at a time. */
    public interface Sink {
        void add(Line line) throws IOException;
    }

    private final Readers readers;
    private final PublishedSites sites;
    private final String changelog;

    SiteBackup(
            Readers readers,
            PublishedSites sites,
            @ConfigProperty(name = "quarkus.kafka-streams.application-id") String applicationId) {
        this.readers = readers;
        this.sites = sites;
        changelog = GatewayTopology.changelog(applicationId);
    }

    /** The state is that after one transaction. The history is read after it and the reports last, so each covers what came before. */
    public void read(String siteId, Sink out) throws IOException {
        AtomicLong lines = new AtomicLong();
        Sink sink = line -> {
            lines.incrementAndGet();
            out.add(line);
        };
        Instant beginning = sites.beginning(siteId);
        sink.add(Line.of(Part.HEAD, siteId));
        try (KafkaConsumer<String, byte[]> consumer = readers.open()) {
            readState(consumer, siteId, sink);
            for (Map.Entry<Part, String> topic : HISTORY.entrySet()) {
                TopicPartition own = Readers.partitionOf(consumer, topic.getValue(), siteId);
                Readers.scan(
                        consumer,
                        own,
                        0,
                        end(consumer, own),
                        sites.recordsOf(siteId),
                        record -> sink.add(Line.of(topic.getKey(), new String(record.value(), UTF_8))));
            }
        }
        for (String kind : ReportKeys.BACKED_UP) {
            String prefix = ReportKeys.prefix(kind, siteId);
            for (KeyValue<String, byte[]> report : sites.reports(prefix)) {
                sink.add(new Line(
                        Part.REPORT, kind, report.key.substring(prefix.length()), new String(report.value, UTF_8)));
            }
        }
        // Of a site that was deleted meanwhile, this is no backup, and its missing end says so.
        if (beginning.equals(sites.beginning(siteId))) {
            out.add(Line.of(Part.END, lines.toString()));
        }
    }

    /** A long pass could miss a value that was replaced and compacted away meanwhile, so more follow until one is short. */
    private void readState(KafkaConsumer<String, byte[]> consumer, String siteId, Sink sink) throws IOException {
        TopicPartition own = Readers.partitionOf(consumer, changelog, siteId);
        Map<String, Line> latest = new TreeMap<>();
        long from = sites.latestBreak(siteId).isPresent() ? lastDeletion(consumer, own, siteId) : 0;
        Instant began;
        do {
            began = Instant.now();
            long end = end(consumer, own);
            Readers.scan(
                    consumer,
                    own,
                    from,
                    end,
                    record -> ReportKeys.siteOf(record.key()).equals(siteId),
                    record -> {
                        String[] key = record.key().split("\t", 3);
                        Line line = new Line(
                                Part.STATE,
                                key[0],
                                key[2],
                                record.value() == null ? null : new String(record.value(), UTF_8));
                        if (SiteKeys.isPlentiful(line.kind())) {
                            sink.add(line);
                        } else if (SiteKeys.isBackedUp(line.kind())) {
                            latest.compute(record.key(), (same, earlier) -> line.value() == null ? null : line);
                        }
                    });
            from = end;
        } while (Instant.now().isAfter(began.plus(SHORT_PASS)));
        for (Line line : latest.values()) {
            sink.add(line);
        }
    }

    /** What lies before it is a deleted site's, which no backup may carry on. Zero once Kafka has compacted that away. */
    private static long lastDeletion(KafkaConsumer<String, byte[]> consumer, TopicPartition own, String siteId) {
        AtomicLong offset = new AtomicLong();
        Readers.scan(
                consumer,
                own,
                0,
                end(consumer, own),
                record -> SiteKeys.isBreak(siteId, record.key())
                        && Bound.read(Field.ofRecord(record.value()), Break.class)
                                        .phase()
                                == Break.Phase.ERASING,
                record -> offset.set(record.offset()));
        return offset.get();
    }

    private static long end(KafkaConsumer<String, byte[]> consumer, TopicPartition partition) {
        return requireNonNull(consumer.endOffsets(List.of(partition)).get(partition));
    }
}
