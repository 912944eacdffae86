package crossdock.internal.gateway.metrics;

import crossdock.internal.model.Plan;
import java.time.Instant;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A site's freight by destination at one moment, in units.
 *
 * @param waiting unloaded, and not yet on a truck
 * @param withoutTruck on no truck in the plan, whether or not it has come
 */
record FreightLoad(long waiting, long withoutTruck) {
    static FreightLoad of(Plan.Content plan, Instant now) {
        Set<String> done = plan.visits().stream()
                .filter(visit -> isDone(visit, now))
                .map(visit -> visit.stay().truck())
                .collect(Collectors.toSet());
        return new FreightLoad(
                plan.moves().stream()
                        .filter(move -> move.destination() != null && done.contains(move.from()))
                        .filter(move -> move.hold() == null || move.hold() == Plan.Hold.FIXED)
                        .filter(move -> move.to() == null || !done.contains(move.to()))
                        .mapToLong(Plan.Move::units)
                        .sum(),
                plan.missed().stream()
                        .filter(load -> load.to() == null)
                        .mapToLong(Plan.Missed::units)
                        .sum());
    }

    /** Whether it has been unloaded or loaded. */
    private static boolean isDone(Plan.Visit visit, Instant now) {
        return visit.status() == Plan.Status.DEPARTED
                || (visit.status() == Plan.Status.DOCKED
                        && visit.work() != null
                        && !visit.work().span().until().isAfter(now));
    }
}
