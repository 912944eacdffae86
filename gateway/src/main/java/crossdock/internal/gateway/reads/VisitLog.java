package crossdock.internal.gateway.reads;

import static java.util.Objects.requireNonNull;

import crossdock.internal.json.Json;
import crossdock.internal.json.VisitJson;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.visits.TruckVisit;
import crossdock.internal.live.visits.VisitDay;
import crossdock.internal.model.Span;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;

/** Reads a site's visits from their topic, day by day. The gateway holds only where each day lies, and a call only the days that it is in the middle of. */
@Singleton
public final class VisitLog {
    /** Between a record's time and the wall clock of the gateway that wrote it. It also covers the moment by which the index lags. */
    private static final Duration SLACK = Duration.ofMinutes(1);

    /** For gateways whose clocks differ, when one takes a site over. */
    private static final Duration SKEW = Duration.ofSeconds(2);

    /** Offsets in a partition. */
    private record Stretch(long from, long until) {}

    private final Readers readers;
    private final PublishedSites sites;
    private final Semaphore turns = new Semaphore(3, true);

    VisitLog(Readers readers, PublishedSites sites) {
        this.readers = readers;
        this.sites = sites;
    }

    /** The dates that have any record. */
    public NavigableSet<LocalDate> dates(String siteId) {
        return sites.visitDays(siteId).stream().map(VisitDay::date).collect(Collectors.toCollection(TreeSet::new));
    }

    /**
     * Hands over the visits of each of these dates that has any, once, and in no certain order.
     *
     * @param truckId null for all trucks
     */
    public void read(
            String siteId,
            Predicate<LocalDate> dates,
            @Nullable String truckId,
            BiConsumer<LocalDate, Collection<TruckVisit>> sink)
            throws InterruptedException {
        List<VisitDay> index = sites.visitDays(siteId).stream()
                .filter(day -> dates.test(day.date()))
                .toList();
        Instant recent = Instant.now().minus(SLACK);
        OpenDays open = new OpenDays(index, sink);
        List<Span> spans = Span.merged(Stream.concat(
                        index.stream()
                                .map(day -> new Span(
                                        day.first().minus(SLACK), day.last().plus(SLACK))),
                        Stream.of(new Span(recent, Span.ENDLESS)))
                .toList());
        turns.acquire();
        try (KafkaConsumer<String, byte[]> consumer = readers.open()) {
            TopicPartition own = Readers.partitionOf(consumer, Topics.VISITS, siteId);
            ToLongFunction<Instant> offset = time -> requireNonNull(
                    Readers.offsetsAt(consumer, List.of(own), time).get(own));
            List<Stretch> stretches = Stream.concat(
                            spans.stream()
                                    .map(span -> new Stretch(
                                            offset.applyAsLong(span.from()), offset.applyAsLong(span.until()))),
                            sites.restoredVisits(siteId).stream()
                                    .filter(day -> dates.test(day.date()))
                                    .map(day -> new Stretch(day.from(), day.until())))
                    .sorted(Comparator.comparingLong(Stretch::from))
                    .toList();
            Predicate<ConsumerRecord<String, byte[]>> wanted = sites.recordsOf(siteId)
                    .and(record ->
                            truckId == null || Json.peek(record.value(), "id").equals(Optional.of(truckId)));
            long reached = 0;
            for (Stretch stretch : stretches) {
                Readers.scan(
                        consumer,
                        own,
                        Math.max(reached, stretch.from()),
                        stretch.until(),
                        wanted,
                        record -> Json.peek(record.value(), "date")
                                .map(LocalDate::parse)
                                .filter(dates)
                                .ifPresent(date -> open.add(date, record.value())));
                reached = Math.max(reached, stretch.until());
            }
        } finally {
            turns.release();
        }
        open.closeBefore(Instant.MAX);
    }

    /** The days whose records may not all have been read. A later record of a visit replaces an earlier one. */
    private static final class OpenDays {
        private final Map<LocalDate, Instant> lastRecords;
        private final BiConsumer<LocalDate, Collection<TruckVisit>> sink;
        private final Map<LocalDate, Map<TruckVisit.Key, TruckVisit>> open = new TreeMap<>();
        private final Set<LocalDate> closed = new HashSet<>();

        OpenDays(List<VisitDay> index, BiConsumer<LocalDate, Collection<TruckVisit>> sink) {
            lastRecords = index.stream()
                    .collect(Collectors.toMap(
                            VisitDay::date, VisitDay::last, BinaryOperator.maxBy(Comparator.naturalOrder())));
            this.sink = sink;
        }

        void add(LocalDate date, byte[] record) {
            if (!closed.contains(date)) {
                VisitJson.Entry entry = VisitJson.read(record);
                open.computeIfAbsent(date, any -> new LinkedHashMap<>())
                        .compute(entry.key(), (key, earlier) -> entry.visit());
                Instant recordedAt =
                        Instant.parse(Json.peek(record, "recordedAt").orElseThrow());
                lastRecords.merge(date, recordedAt, BinaryOperator.maxBy(Comparator.naturalOrder()));
                closeBefore(recordedAt.minus(SKEW));
            }
        }

        void closeBefore(Instant time) {
            for (LocalDate date : List.copyOf(open.keySet())) {
                if (requireNonNull(lastRecords.get(date)).isBefore(time)) {
                    closed.add(date);
                    sink.accept(date, requireNonNull(open.remove(date)).values());
                }
            }
        }
    }
}
