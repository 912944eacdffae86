package crossdock.internal.model;

import java.time.Instant;
import java.util.List;

/**
 * Where a live site stands.
 *
 * @param previous the published stays. Those that began before now are taken as followed
 */
public record Present(Instant now, List<Assignment> previous) {
    public Present {
        previous = List.copyOf(previous);
    }
}
