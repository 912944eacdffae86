package crossdock.internal.gateway.api;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Waits for this gateway's reads to catch up with what a request has done. */
final class CatchUp {
    static final Duration USUAL = Duration.ofSeconds(3);

    private static final Duration LOOK_EVERY = Duration.ofMillis(20);

    private CatchUp() {}

    /** Returns whether they did in time. */
    static boolean until(Instant giveUp, BooleanSupplier shown) {
        while (!shown.getAsBoolean()) {
            if (Instant.now().isAfter(giveUp)) {
                return false;
            }
            LockSupport.parkNanos(LOOK_EVERY.toNanos());
        }
        return true;
    }
}
