package crossdock.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crossdock.internal.solver.budget.Budget;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SolveQueueTest {
    private static final Duration LONG = Duration.ofHours(1);

    private final BlockingQueue<String> done = new LinkedBlockingQueue<>();

    private final MeterRegistry registry = new SimpleMeterRegistry();

    private SolveQueue oneSlot() {
        return new SolveQueue(1, new SolverMetrics(registry, "test"));
    }

    private void submit(SolveQueue queue, String name, Duration toDeadline, Consumer<Budget> solve) {
        queue.submit(new SolveQueue.Task(
                LONG,
                Instant.now().plus(toDeadline),
                Duration.ofMinutes(10),
                SolveQueue.WAITING_BYTES / 2,
                solve.andThen(budget -> done.add(name))));
    }

    private String next() throws InterruptedException {
        return done.poll(1, TimeUnit.MINUTES);
    }

    @Test
    void aFullQueueHoldsBackTheConsumerUntilThereIsRoom() throws InterruptedException {
        Semaphore finish = new Semaphore(0);
        try (SolveQueue queue = oneSlot()) {
            Thread consumer = new Thread(() -> List.of("a", "b", "c", "d")
                    .forEach(name -> submit(queue, name, LONG, budget -> finish.acquireUninterruptibly())));
            consumer.start();
            await().until(() -> consumer.getState() == Thread.State.WAITING
                    && registry.get("crossdock.requests.waiting").gauge().value() == 2);
            finish.release(4);
            assertThat(List.of(next(), next(), next(), next())).containsExactly("a", "b", "c", "d");
        }
    }

    @Test
    void closingLetsEverySolveAnswerAtOnce() {
        try (SolveQueue queue = oneSlot()) {
            List.of("running", "waiting")
                    .forEach(name -> submit(
                            queue, name, LONG, budget -> await().atMost(LONG).until(budget::isSpent)));
        }
        assertThat(done).containsExactly("running", "waiting");
    }

    @Test
    void skipsARequestWhoseAnswerWouldComeTooLate() throws InterruptedException {
        try (SolveQueue queue = oneSlot()) {
            submit(queue, "old", Duration.ofSeconds(-1), budget -> {});
            submit(queue, "nearly", Duration.ofMinutes(4), budget -> {});
            submit(queue, "fresh", LONG, budget -> {});
            assertThat(next()).isEqualTo("fresh");
            assertThat(registry.get("crossdock.requests")
                            .tag("outcome", "expired")
                            .counter()
                            .count())
                    .isEqualTo(2);
        }
    }

    @Test
    void shortensTheBudgetToLeaveTheReserveBeforeTheDeadline() throws InterruptedException {
        AtomicLong granted = new AtomicLong();
        try (SolveQueue queue = oneSlot()) {
            submit(queue, "tight", Duration.ofMinutes(15), budget -> granted.set(budget.nanosLeft()));
            assertThat(next()).isEqualTo("tight");
            assertThat(Duration.ofNanos(granted.get())).isBetween(Duration.ofMinutes(4), Duration.ofMinutes(5));
        }
    }

    @Test
    void aSlowSiteIsCutShortForOneThatWaits() throws InterruptedException {
        try (SolveQueue queue = oneSlot()) {
            CountDownLatch started = new CountDownLatch(1);
            submit(queue, "slow", LONG, budget -> {
                started.countDown();
                await().atMost(LONG).until(budget::isSpent);
            });
            started.await();
            submit(queue, "waiting", LONG, budget -> {});
            assertThat(List.of(next(), next())).containsExactly("slow", "waiting");
        }
    }

    @Test
    void aRequestThatIsNearlyTooLateStillGetsSomeTime() throws InterruptedException {
        AtomicReference<Duration> granted = new AtomicReference<>();
        try (SolveQueue queue = oneSlot()) {
            submit(
                    queue,
                    "tight",
                    Duration.ofMinutes(8),
                    budget -> granted.set(Duration.ofNanos(budget.nanosLeft()).plus(budget.elapsed())));

            assertThat(next()).isEqualTo("tight");
            assertThat(granted.get()).isGreaterThanOrEqualTo(Duration.ofMillis(49));
        }
    }

    @Test
    void oneWaitingRequestStopsOneSolveHoweverLongThatTakesToEnd() {
        List<Budget> budgets = new CopyOnWriteArrayList<>();
        Semaphore finish = new Semaphore(0);
        try (SolveQueue queue = new SolveQueue(3, new SolverMetrics(registry, "test"))) {
            for (String name : List.of("a", "b", "c", "waiting")) {
                submit(queue, name, LONG, budget -> {
                    budgets.add(budget);
                    finish.acquireUninterruptibly();
                });
            }

            await().during(Duration.ofMillis(600))
                    .until(() -> budgets.stream().filter(Budget::isStopped).count() == 1);
            finish.release(4);
        }
    }
}
