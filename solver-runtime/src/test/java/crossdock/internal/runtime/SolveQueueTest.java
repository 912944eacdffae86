package crossdock.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class SolveQueueTest {
    private static final Duration LONG = Duration.ofHours(1);

    private final BlockingQueue<String> done = new LinkedBlockingQueue<>();

    private void submit(SolveQueue queue, String name, Duration toDeadline, Consumer<Budget> solve) {
        queue.submit(
                LONG,
                Instant.now().plus(toDeadline),
                Duration.ofMinutes(10),
                solve.andThen(budget -> done.add(name)),
                () -> done.add(name + " expired"));
    }

    private String next() throws InterruptedException {
        return done.poll(1, TimeUnit.MINUTES);
    }

    @Test
    void skipsARequestPastItsDeadline() throws InterruptedException {
        try (SolveQueue queue = new SolveQueue(1)) {
            submit(queue, "old", Duration.ofSeconds(-1), budget -> {});
            assertThat(next()).isEqualTo("old expired");
        }
    }

    @Test
    void shortensTheBudgetToLeaveTheReserveBeforeTheDeadline() throws InterruptedException {
        AtomicLong granted = new AtomicLong();
        try (SolveQueue queue = new SolveQueue(1)) {
            submit(queue, "tight", Duration.ofMinutes(15), budget -> granted.set(budget.nanosLeft()));
            assertThat(next()).isEqualTo("tight");
            assertThat(Duration.ofNanos(granted.get())).isBetween(Duration.ofMinutes(4), Duration.ofMinutes(5));
        }
    }

    @Test
    void aSlowSiteIsCutShortForOneThatWaits() throws InterruptedException {
        try (SolveQueue queue = new SolveQueue(1)) {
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
}
