package crossdock.internal.gateway.streams;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/**
 * Shares the stream thread between ticks and records. Streams handles a single record between two slow punctuations, so
 * a large site that was repaired on every tick would take in five events a second.
 */
final class TickPacer {
    /** A tick runs inside a Kafka transaction, which times out. Sites that it does not reach go first in the next. */
    private static final Duration LONGEST_TICK = Duration.ofMillis(250);
    /** After a tick, its partition leaves this many times as long to records. */
    private static final int REST = 3;

    private final LongSupplier nanoTime;
    private final AtomicLong nanosInTicks = new AtomicLong();

    TickPacer(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** A clock that stands still during every partition's ticks. */
    private long freeNanos() {
        return nanoTime.getAsLong() - nanosInTicks.get();
    }

    /** What one partition runs on each punctuation. */
    Runnable ticker(Supplier<List<String>> sites, Consumer<String> tick) {
        Deque<String> toTick = new ArrayDeque<>();
        AtomicLong restUntil = new AtomicLong(freeNanos());
        return () -> {
            if (freeNanos() - restUntil.get() < 0) {
                return;
            }
            if (toTick.isEmpty()) {
                toTick.addAll(sites.get());
            }
            long began = nanoTime.getAsLong();
            long taken = 0;
            while (!toTick.isEmpty() && taken < LONGEST_TICK.toNanos()) {
                tick.accept(toTick.remove());
                taken = nanoTime.getAsLong() - began;
            }
            nanosInTicks.addAndGet(taken);
            restUntil.set(freeNanos() + REST * taken);
        };
    }
}
