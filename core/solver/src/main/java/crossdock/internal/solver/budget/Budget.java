package crossdock.internal.solver.budget;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a solve may use: time, or work. Work is counted in moves of one thread and never looks at a clock, so a solve
 * that is limited by it is repeatable. Stopping a budget stops every share taken from it.
 */
public final class Budget {
    /** The rate at which work stands for time, so that every rule about how to divide a budget serves both kinds. */
    private static final long NANOS_PER_MOVE = 200;

    private static final long PAUSE_NANOS = 10_000_000;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    /** What a budget has in common with its shares. */
    private static final class Control {
        final AtomicLong searched = new AtomicLong();
        volatile boolean stopped;
        volatile BooleanSupplier othersWork = () -> false;
    }

    private final long beganNanos = System.nanoTime();
    /** The work done so far, in the nanoseconds that it stands for. Absent where the wall clock counts. */
    private final @Nullable AtomicLong work;

    private final long deadline;
    private final Control control;

    private Budget(long nanos, @Nullable AtomicLong work, Control control) {
        this.work = work;
        this.control = control;
        deadline = now() + nanos;
    }

    /** Runs from now. */
    public static Budget of(Duration time) {
        return new Budget(time.toNanos(), null, new Control());
    }

    public static Budget ofMoves(long moves) {
        return new Budget(moves * NANOS_PER_MOVE, new AtomicLong(), new Control());
    }

    /** A part of what is left. What the share does not use stays in this budget. */
    public Budget share(double fraction) {
        return new Budget((long) (fraction * nanosLeft()), work, control);
    }

    /** This budget, ending that much sooner if it is one of time. */
    public Budget less(Duration reserve) {
        return isWork() ? this : new Budget(nanosLeft() - reserve.toNanos(), null, control);
    }

    /** All that is left, for one of several threads. Each counts its own work, until it is {@link #join joined}. */
    public Budget fork() {
        return new Budget(nanosLeft(), isWork() ? new AtomicLong(now()) : null, control);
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
        control.stopped = true;
    }

    /** While the test holds, the solve leaves its core to others. Its time runs on. Any thread may be the one to ask. */
    public void giveWayWhile(BooleanSupplier othersWork) {
        control.othersWork = othersWork;
    }

    public boolean mustGiveWay() {
        return control.othersWork.getAsBoolean();
    }

    /** Blocks for as long as this solve must give way and has time left. */
    public void giveWay() {
        while (mustGiveWay() && !isSpent()) {
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }

    /** Runs some search, and counts what the calling thread got of a core for it. */
    public <T> T searching(Supplier<T> search) {
        long before = THREADS.getCurrentThreadCpuTime();
        T found = search.get();
        countSearch(THREADS.getCurrentThreadCpuTime() - before);
        return found;
    }

    /** For search that other threads have done meanwhile. */
    public void countSearch(long nanos) {
        control.searched.addAndGet(nanos);
    }

    /** Under this budget and all that are taken from it. */
    public Duration searchTime() {
        return Duration.ofNanos(control.searched.get());
    }

    public boolean isStopped() {
        return control.stopped;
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
