package crossdock.internal.benchmarks.live;

import crossdock.internal.benchmarks.common.Processes;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Connection;
import crossdock.internal.kafka.Tail;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Problem;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** Many sites of 200 trucks on one stack, whose three solver services share one core. All else has the other. Linux only. */
final class Region implements AutoCloseable {
    static final List<String> SOLVERS = List.of("scheduler-service", "assignment-service", "integrated-service");
    static final int TRUCKS = 200;

    /**
     * What a span of steady events gave.
     *
     * @param latencies from an event to the end of the first answered round that has it, in milliseconds
     * @param mostWaiting in any solver service, at any of the looks
     * @param mostEventsWaiting that were sent and that the gateway had not taken in, at any of the looks
     */
    record Window(List<Comparison> rounds, List<Long> latencies, long mostWaiting, long mostEventsWaiting) {}

    private record Sent(long revision, Instant at) {}

    private static final class Member {
        private final Tms tms;
        private final Deque<Sent> unsolved = new ArrayDeque<>();
        private long revision = TRUCKS + 1;

        Member(Tms tms) {
            this.tms = tms;
        }
    }

    final RunningStack stack;

    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<Member> sites = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);
    private long sent;

    /** The solvers have one slot each, as in the manifests. These options override every process's own. */
    Region(String javaOptions) throws IOException {
        stack = new RunningStack(Map.of("CROSSDOCK_SOLVER_SLOTS", "1", "_JAVA_OPTIONS", javaOptions));
        consumer = Tail.of(Connection.to(stack.kafka()), Topics.COMPARISONS);
        for (String solver : SOLVERS) {
            pin(stack.process(solver), 1);
        }
        for (ProcessHandle other : List.of(stack.process("gateway"), stack.process("cli"), ProcessHandle.current())) {
            pin(other, 0);
        }
    }

    private static void pin(ProcessHandle process, int core) throws IOException {
        Processes.output(List.of("taskset", "--all-tasks", "--cpu-list", "--pid", "" + core, "" + process.pid()));
    }

    void growTo(int count) throws InterruptedException {
        while (sites.size() < count) {
            Tms tms = new Tms("site-" + sites.size(), TRUCKS, sites.size());
            List<Event> bookings = tms.bookings();
            stack.send(bookings);
            sent += bookings.size();
            sites.add(new Member(tms));
        }
        awaitIntake();
    }

    private void awaitIntake() throws InterruptedException {
        while (stack.takenIn() < sent) {
            TimeUnit.SECONDS.sleep(1);
        }
    }

    /** Sends new ETAs at an even pace, each to a site that is drawn at random. */
    Window run(Duration time, double perSiteAndMinute) {
        Duration gap = Duration.ofNanos((long) (60e9 / (perSiteAndMinute * sites.size())));
        List<Comparison> rounds = new ArrayList<>();
        List<Long> latencies = new ArrayList<>();
        long mostWaiting = 0;
        long mostEventsWaiting = 0;
        Instant began = Instant.now();
        Instant nextEvent = began;
        Instant nextLook = began;
        for (Instant now = began; now.isBefore(began.plus(time)); now = Instant.now()) {
            List<Event> due = new ArrayList<>();
            for (; !nextEvent.isAfter(now); nextEvent = nextEvent.plus(gap)) {
                Member site = sites.get(random.nextInt(sites.size()));
                site.unsolved.add(new Sent(++site.revision, nextEvent));
                due.add(site.tms.newEta());
            }
            if (!due.isEmpty()) {
                stack.send(due);
                sent += due.size();
            }
            if (!nextLook.isAfter(now)) {
                nextLook = now.plusSeconds(5);
                mostEventsWaiting = Math.max(mostEventsWaiting, sent - stack.takenIn());
                for (String solver : SOLVERS) {
                    mostWaiting = Math.max(mostWaiting, (long) stack.metric(solver, "crossdock_requests_waiting"));
                }
            }
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(50))) {
                Comparison round = RoundJson.readComparison(Field.ofRecord(record.value()));
                rounds.add(round);
                note(round, latencies);
            }
        }
        return new Window(rounds, latencies, mostWaiting, mostEventsWaiting);
    }

    private void note(Comparison round, List<Long> latencies) {
        Deque<Sent> unsolved = sites.get(Integer.parseInt(round.round().siteId().substring("site-".length()))).unsolved;
        while (round.anyAnswered()
                && !unsolved.isEmpty()
                && unsolved.element().revision() <= round.round().revision()) {
            latencies.add(
                    Duration.between(unsolved.remove().at(), round.closedAt()).toMillis());
        }
    }

    /** Some of the newest sites as they stand, each with what its published plan costs. */
    Map<Problem, BigDecimal> sample(int count) {
        return sites.subList(Math.max(0, sites.size() - count), sites.size()).stream()
                .collect(Collectors.toMap(
                        site -> site.tms.current(),
                        site -> stack.plan(site.tms.day().site().id())
                                .content()
                                .cost()
                                .total()));
    }

    Duration cpuTime(String folder) {
        return stack.process(folder).info().totalCpuDuration().orElseThrow();
    }

    @Override
    public void close() throws IOException {
        consumer.close();
        stack.close();
    }
}
