package crossdock.internal.benchmarks.peers;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The costs that a solver reached, and when. A plan with overrun does not count: every problem here has one without. */
public final class Trace {
    /**
     * A cost, and the seconds since the solve began.
     *
     * @param limit the least time limit for which it counts
     */
    public record Point(double seconds, double cost, double limit) {
        Point(double seconds, double cost) {
            this(seconds, cost, seconds);
        }

        Point countingFor(double newLimit) {
            return new Point(seconds, cost, newLimit);
        }
    }

    private volatile long beganNanos = System.nanoTime();
    private final List<Point> points = new ArrayList<>();

    /** Sets the clock back to zero. */
    public void begin() {
        beganNanos = System.nanoTime();
    }

    /** Any thread may call this. It keeps only what is better than all before. */
    public synchronized void reached(long overrun, BigDecimal cost) {
        if (overrun == 0
                && (points.isEmpty()
                        || cost.doubleValue() < points.get(points.size() - 1).cost())) {
            points.add(new Point(seconds(), cost.doubleValue()));
        }
    }

    public double seconds() {
        return (double) (System.nanoTime() - beganNanos) / 1e9;
    }

    synchronized List<Point> points() {
        return List.copyOf(points);
    }
}
