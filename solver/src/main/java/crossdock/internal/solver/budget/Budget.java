package crossdock.internal.solver.budget;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;

/** Time for solving. Stopping a budget stops every share taken from it. */
public final class Budget {
    private final long beganNanos = System.nanoTime();
    private final long deadlineNanos;
    private final AtomicBoolean stopped;

    private Budget(long nanos, AtomicBoolean stopped) {
        this.deadlineNanos = beganNanos + nanos;
        this.stopped = stopped;
    }

    /** Runs from now. */
    public static Budget of(Duration time) {
        return new Budget(time.toNanos(), new AtomicBoolean());
    }

    /** A part of the time that is left. What the share does not use stays in this budget. */
    public Budget share(double fraction) {
        return new Budget((long) (fraction * nanosLeft()), stopped);
    }

    /** This budget, ending that much sooner. */
    public Budget less(Duration reserve) {
        return new Budget(nanosLeft() - reserve.toNanos(), stopped);
    }

    /** Asks the solve to return its best plan now. Any thread may call this. */
    public void stop() {
        stopped.set(true);
    }

    public long nanosLeft() {
        return stopped.get() ? 0 : Math.max(0, deadlineNanos - System.nanoTime());
    }

    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - beganNanos);
    }

    public boolean isSpent() {
        return nanosLeft() == 0;
    }
}
