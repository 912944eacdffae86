package crossdock.internal.gateway.streams;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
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
    /**
     * After a tick, its partition leaves this many times as long to records. For time beyond the longest tick, only the
     * site that took it rests, or a large site's first tick on a new gateway would stop its neighbours for ten seconds.
     */
    private static final int REST = 3;

    /** The same while its records are taken in as they come, and so need no more. */
    private static final int REST_WHEN_CAUGHT_UP = 1;

    /** What one partition runs on each punctuation. */
    interface Ticker {
        /** False if it is still resting. */
        boolean run();
    }

    private final LongSupplier nanoTime;
    private final AtomicLong nanosInTicks = new AtomicLong();

    TickPacer(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    /** A clock that stands still during every partition's ticks. */
    private long freeNanos() {
        return nanoTime.getAsLong() - nanosInTicks.get();
    }

    Ticker ticker(Supplier<List<String>> sites, Consumer<String> tick, BooleanSupplier isBehind) {
        Deque<String> toTick = new ArrayDeque<>();
        AtomicLong restingSince = new AtomicLong(freeNanos());
        AtomicLong lastTick = new AtomicLong();
        Map<String, Long> slowSitesRestUntil = new HashMap<>();
        return () -> {
            if (freeNanos() - restingSince.get()
                    < (isBehind.getAsBoolean() ? REST : REST_WHEN_CAUGHT_UP) * lastTick.get()) {
                return false;
            }
            if (toTick.isEmpty()) {
                slowSitesRestUntil.values().removeIf(until -> freeNanos() - until >= 0);
                toTick.addAll(sites.get());
                toTick.removeIf(slowSitesRestUntil::containsKey);
            }
            long taken = 0;
            while (!toTick.isEmpty() && taken < LONGEST_TICK.toNanos()) {
                String site = toTick.remove();
                long began = nanoTime.getAsLong();
                tick.accept(site);
                long own = nanoTime.getAsLong() - began;
                taken += own;
                nanosInTicks.addAndGet(own);
                if (own > LONGEST_TICK.toNanos()) {
                    slowSitesRestUntil.put(site, freeNanos() + REST * own);
                }
            }
            restingSince.set(freeNanos());
            lastTick.set(Math.min(taken, LONGEST_TICK.toNanos()));
            return true;
        };
    }
}
