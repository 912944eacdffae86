package crossdock.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class IdleLaneTest {
    private static final Duration LONG = Duration.ofHours(1);

    private final AtomicBoolean busy = new AtomicBoolean();
    private final MeterRegistry registry = new SimpleMeterRegistry();
    private final IdleLane lane = new IdleLane(busy::get, new SolverMetrics(registry, "test"));
    private final List<String> done = new CopyOnWriteArrayList<>();
    private final AtomicReference<Thread> solving = new AtomicReference<>();

    @AfterEach
    void close() {
        lane.close();
    }

    private void submit(String siteId, String name, Duration toDeadline, Consumer<Budget> solve) {
        lane.submit(
                siteId,
                new SolveQueue.Task(
                        LONG,
                        Instant.now().plus(toDeadline),
                        Duration.ZERO,
                        SolveQueue.WAITING_BYTES / 2,
                        solve.andThen(budget -> done.add(name))));
    }

    private void search(Budget budget) {
        HubGenerator hub = new HubGenerator(100, 20, 1);
        Problem day = hub.generate("s", ZonedDateTime.parse("2026-03-02T06:00Z"), hub.usualPrices(), 1);
        solving.set(Thread.currentThread());
        new Planner(new Settings(1, 1, false, true)).plan(day, Strategy.INTEGRATED, budget);
    }

    @Test
    void aSearchRestsWhileThereIsOtherWorkAndThenGoesOn() {
        submit("s", "long", LONG, this::search);
        await().until(() -> solving.get() != null);

        busy.set(true);
        await().atMost(Duration.ofMinutes(1)).until(() -> solving.get().getState() == Thread.State.TIMED_WAITING);
        busy.set(false);
        await().during(Duration.ofMillis(200)).until(() -> solving.get().getState() == Thread.State.RUNNABLE);

        assertThat(done).isEmpty();
    }

    @Test
    void aSitesNewerRequestEndsItsOlderAndWhatIsLateOrFindsNoRoomIsDropped() {
        Semaphore finish = new Semaphore(0);
        submit("a", "older", LONG, budget -> {
            search(budget);
            finish.acquireUninterruptibly();
        });
        await().until(() -> solving.get() != null);

        submit("b", "late", Duration.ofMinutes(20), budget -> {});
        submit("a", "newer", LONG, budget -> {});
        submit("c", "no room", LONG, budget -> {});
        finish.release();

        await().atMost(Duration.ofMinutes(1)).until(() -> done.contains("newer"));
        assertThat(done).containsExactly("older", "newer");
        assertThat(registry.get("crossdock.requests.longer")
                        .tag("outcome", "dropped")
                        .counter()
                        .count())
                .isEqualTo(2);
    }
}
