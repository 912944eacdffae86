package crossdock.internal.model;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where a running dock stands.
 *
 * @param previous the stays of the plan in force
 * @param planned for trucks that this plan already shows as docked, the stay that they had until then
 */
public record Present(Instant now, List<Assignment> previous, List<Assignment> planned) {
    public Present {
        previous = List.copyOf(previous);
        planned = List.copyOf(planned);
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
        return new Present(time, previous, planned);
    }
}
