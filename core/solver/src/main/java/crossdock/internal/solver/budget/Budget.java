package crossdock.internal.solver.budget;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * What a solve may use: time, or work. Work is counted in moves of one thread and never looks at a clock, so a solve
 * that is limited by it is repeatable. Stopping a budget stops every share taken from it.
 */
public final class Budget {
    /** The rate at which work stands for time, so that every rule about how to divide a budget serves both kinds. */
    private static final long NANOS_PER_MOVE = 200;

    private final long beganNanos = System.nanoTime();
    /** The work done so far, in the nanoseconds that it stands for. Absent where the wall clock counts. */
    private final @Nullable AtomicLong work;

    private final long deadline;
    private final AtomicBoolean stopped;

    private Budget(long nanos, @Nullable AtomicLong work, AtomicBoolean stopped) {
        this.work = work;
        this.stopped = stopped;
        deadline = now() + nanos;
    }

    /** Runs from now. */
    public static Budget of(Duration time) {
        return new Budget(time.toNanos(), null, new AtomicBoolean());
    }

    public static Budget ofMoves(long moves) {
        return new Budget(moves * NANOS_PER_MOVE, new AtomicLong(), new AtomicBoolean());
    }

    /** A part of what is left. What the share does not use stays in this budget. */
    public Budget share(double fraction) {
        return new Budget((long) (fraction * nanosLeft()), work, stopped);
    }

    /** This budget, ending that much sooner if it is one of time. */
    public Budget less(Duration reserve) {
        return isWork() ? this : new Budget(nanosLeft() - reserve.toNanos(), null, stopped);
    }

    /** All that is left, for one of several threads. Each counts its own work, until it is {@link #join joined}. */
    public Budget fork() {
        return new Budget(nanosLeft(), isWork() ? new AtomicLong(now()) : null, stopped);
    }

    /** Charges this budget with the work of the busiest fork. */
    public void join(Budget fork) {
        if (work != null) {
            work.accumulateAndGet(fork.now(), Math::max);
        }
    }

    public void spendMoves(long moves) {
        spendNanos(moves * NANOS_PER_MOVE);
    }

    /** Counts work that stands for this much time. The wall clock needs no telling. */
    public void spendNanos(long nanos) {
        if (work != null) {
            work.addAndGet(nanos);
        }
    }

    /** Asks the solve to return its best plan now. Any thread may call this. */
    public void stop() {
        stopped.set(true);
    }

    public boolean isStopped() {
        return stopped.get();
    }

    public boolean isWork() {
        return work != null;
    }

    public long nanosLeft() {
        return isStopped() ? 0 : Math.max(0, deadline - now());
    }

    /** Exact for work, and an estimate for time. */
    public long movesLeft() {
        return nanosLeft() / NANOS_PER_MOVE;
    }

    /** On the wall clock, whatever the limit. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - beganNanos);
    }

    public boolean isSpent() {
        return nanosLeft() == 0;
    }

    private long now() {
        return work == null ? System.nanoTime() : work.get();
    }
}
