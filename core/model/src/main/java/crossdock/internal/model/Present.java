package crossdock.internal.model;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a running dock stands.
 *
 * @param previous the stays of the plan in force
 * @param planned for trucks that this plan already shows as docked, the stay that they had until then
 * @param leftovers what earlier trucks left on the floor
 * @param settled the stays that drivers have been told of, which cost something to move however far off they are. Null in a file, where all previous stays count as told
 */
public record Present(
        Instant now,
        List<Assignment> previous,
        List<Assignment> planned,
        List<Leftover> leftovers,
        @Nullable List<Assignment> settled) {
    public Present {
        previous = List.copyOf(previous);
        planned = List.copyOf(planned);
        leftovers = List.copyOf(leftovers);
        settled = settled == null ? null : List.copyOf(settled);
    }

    public Present(Instant now, List<Assignment> previous, List<Assignment> planned, List<Leftover> leftovers) {
        this(now, previous, planned, leftovers, null);
    }

    public Present(Instant now, List<Assignment> previous, List<Assignment> planned) {
        this(now, previous, planned, List.of());
    }

    public static Present under(Instant now, Plan plan) {
        return new Present(
                now,
                plan.assignments(),
                plan.content().visits().stream()
                        .flatMap(visit -> Stream.ofNullable(visit.planned()))
                        .toList());
    }

    public Present at(Instant time) {
        return new Present(time, previous, planned, leftovers, settled);
    }

    public Present withStays(List<Assignment> newPrevious, List<Assignment> newPlanned) {
        return new Present(now, newPrevious, newPlanned, leftovers, settled);
    }

    public Present withLeftovers(List<Leftover> onFloor) {
        return new Present(now, previous, planned, onFloor, settled);
    }

    Present withSettled(List<Assignment> stays) {
        return new Present(now, previous, planned, leftovers, stays);
    }
}
