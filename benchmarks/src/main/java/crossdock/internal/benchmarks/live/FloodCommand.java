package crossdock.internal.benchmarks.live;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.benchmarks.common.Markdown;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.SiteClock;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.internals.BuiltInPartitioner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code flood} benchmark. */
@Command(
        name = "flood",
        description =
                "Sends a few sites more events than the gateway can take in, and prints its memory and how long new sites wait meanwhile.")
public final class FloodCommand implements Callable<Integer> {

    private static final int WAVES = 10;
    private static final int TRUCKS = 60;

    @Option(names = "--events")
    private int events = 10_000_000;

    @Option(names = "--sites")
    private int sites = 4;

    @Option(names = "--rate", description = "Events sent a second during a wave.")
    private int rate = 20_000;

    @Override
    public Integer call() throws IOException {
        Markdown table = new Markdown(
                "Events",
                "Taken in a second",
                "Backlog",
                "New site beside one, s",
                "New site elsewhere, s",
                "Heap, MiB",
                "Resident, MiB",
                "Disk, MiB");
        try (RunningStack stack = new RunningStack()) {
            List<Tms> flooded = IntStream.range(0, sites)
                    .mapToObj(site -> Tms.today(siteIn(site, "flooded"), TRUCKS))
                    .toList();
            flooded.forEach(tms -> stack.send(tms.bookings(SiteClock.WALL)));
            awaitIntake(stack, sites * (TRUCKS + 1L));
            for (int wave = 1; wave <= WAVES; wave++) {
                List<String> row = wave(stack, flooded, wave);
                System.err.println(row);
                table.add(row);
            }
            System.out.println(table);
            stack.topicBytes().forEach((topic, bytes) -> System.out.printf("%s: %d MiB%n", topic, bytes >> 20));
            for (boolean keepState : List.of(true, false)) {
                System.out.printf(
                        "Ready again after %d s %s the gateway's own copy, with a heap of %s MiB%n",
                        stack.restart(keepState).toSeconds(),
                        keepState ? "with" : "without",
                        stack.liveHeap("gateway"));
            }
        }
        return 0;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A record that is lost shows as a wave that never ends.
    private List<String> wave(RunningStack stack, List<Tms> flooded, int number) throws IOException {
        int size = events / WAVES;
        long goal = stack.takenIn() + size;
        long began = System.nanoTime();
        try (KafkaProducer<String, String> producer = stack.producer()) {
            for (int sent = 0; sent < size; sent++) {
                Tms tms = flooded.get(sent % sites);
                Event eta =
                        new Event(UUID.randomUUID().toString(), tms.day().site().id(), Instant.now(), tms.eta(0));
                producer.send(new ProducerRecord<>(Topics.EVENTS, eta.siteId(), RunningStack.json(eta)));
                LockSupport.parkNanos(sent % 100 == 0 ? began + sent * 1_000_000_000L / rate - System.nanoTime() : 0);
            }
        }
        long backlog = goal - stack.takenIn();
        double beside = secondsToFirstPlan(stack, siteIn(0, "new-" + number));
        double elsewhere = secondsToFirstPlan(stack, siteIn(Topics.PARTITIONS - 1, "new-" + number));
        awaitIntake(stack, goal + 2);
        return List.of(
                Markdown.number((double) number * size, 0),
                Markdown.number(size * 1e9 / (System.nanoTime() - began), 0),
                Markdown.number((double) backlog, 0),
                Markdown.number(beside, 1),
                Markdown.number(elsewhere, 1),
                stack.liveHeap("gateway"),
                stack.resident("gateway"),
                Markdown.number((double) stack.gatewayStateBytes() / (1 << 20), 0));
    }

    private static String siteIn(int partition, String name) {
        return Stream.iterate(0, number -> number + 1)
                .map(number -> name + "-" + number)
                .filter(id -> BuiltInPartitioner.partitionForKey(id.getBytes(UTF_8), Topics.PARTITIONS) == partition)
                .findFirst()
                .orElseThrow();
    }

    private static double secondsToFirstPlan(RunningStack stack, String siteId) {
        List<Event> settings = new Tms(siteId, TRUCKS, 1).bookings().subList(0, 1);
        long began = System.nanoTime();
        stack.send(settings);
        while (!stack.hasPlan(siteId)) {
            LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
        }
        return (System.nanoTime() - began) / 1e9;
    }

    private static void awaitIntake(RunningStack stack, long goal) {
        while (stack.takenIn() < goal) {
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
        }
    }
}
