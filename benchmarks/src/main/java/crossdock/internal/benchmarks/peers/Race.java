package crossdock.internal.benchmarks.peers;

import crossdock.internal.benchmarks.common.Reference;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Every contender's costs over time on one problem. */
record Race(Reference problem, Map<Contender, List<Trace.Point>> points, double longest) {

    List<Trace.Point> of(Contender contender) {
        return points.getOrDefault(contender, List.of());
    }

    /** The least cost by then; empty if there was no plan without overrun. */
    OptionalDouble costAt(Contender contender, double seconds) {
        return of(contender).stream()
                .filter(point -> seconds >= longest || point.limit() <= seconds)
                .mapToDouble(Trace.Point::cost)
                .min();
    }

    /** The shortest integrated solve that ended at or below the other's final cost; empty if none did. */
    OptionalDouble secondsToMatch(Contender other) {
        double target = costAt(other, longest).orElse(Double.POSITIVE_INFINITY);
        return of(Contender.INTEGRATED).stream()
                .filter(point -> point.cost() <= target)
                .mapToDouble(Trace.Point::seconds)
                .min();
    }
}
