package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Event;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;

/** How fast the gateway works through a backlog of new ETAs for many sites, while it goes on planning them. */
final class Throughput {
    private static final int SITES = 100;
    private static final int TRUCKS = 60;
    private static final int EVENTS = 100_000;
    private static final Duration POLL = Duration.ofMillis(250);

    /** The count comes from a scrape, which is dear with this many sites, so it is not asked for while the end is far. */
    private static final Duration LEAST_PER_EVENT = Duration.ofNanos(80_000);

    private Throughput() {}

    /** The first burst warms the gateway up, and is not counted. */
    static void measure(RunningStack stack, int bursts, Markdown table)
            throws ExecutionException, InterruptedException {
        List<Tms> sites = IntStream.range(0, SITES)
                .mapToObj(site -> new Tms("site-" + site, TRUCKS, site))
                .toList();
        try (KafkaProducer<String, String> producer = stack.producer()) {
            burst(stack, producer, sites.stream().flatMap(site -> site.bookings().stream()));
            LongStream.Builder rates = LongStream.builder();
            for (int each = 0; each <= bursts; each++) {
                rates.add(burst(
                        stack,
                        producer,
                        IntStream.range(0, EVENTS)
                                .mapToObj(event -> sites.get(event % SITES).newEta())));
            }
            Spread.add(
                    table,
                    "Events taken in over " + SITES + " sites",
                    "/s",
                    rates.build().skip(1));
        }
    }

    /** Events a second, from the first one sent to the last one taken in. */
    private static long burst(RunningStack stack, KafkaProducer<String, String> producer, Stream<Event> events)
            throws ExecutionException, InterruptedException {
        List<ProducerRecord<String, String>> records = events.map(
                        event -> new ProducerRecord<>(Topics.EVENTS, event.siteId(), RunningStack.json(event)))
                .toList();
        long goal = stack.takenIn() + records.size();
        long began = System.nanoTime();
        List<Future<RecordMetadata>> receipts =
                records.stream().map(producer::send).toList();
        for (Future<RecordMetadata> receipt : receipts) {
            receipt.get();
        }
        for (long left = records.size(); left > 0; left = goal - stack.takenIn()) {
            LockSupport.parkNanos(Math.max(POLL.toNanos(), left * LEAST_PER_EVENT.toNanos()));
        }
        long rate = records.size() * TimeUnit.SECONDS.toNanos(1) / (System.nanoTime() - began);
        System.err.printf("%s events at %s a second%n", records.size(), rate);
        return rate;
    }
}
