package crossdock.internal.live.messages;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole problem for both paths to solve, each within the budget and by the deadline on the wall clock.
 *
 * @param standby null where both paths start from the problem's previous plan
 */
public record Request(
        RoundId round,
        Duration budget,
        Instant deadline,
        Problem problem,
        @Nullable Standby standby) {
    /** The plan that this path goes on from. */
    public List<Assignment> startFor(Strategy path) {
        return standby != null && standby.path() == path ? standby.stays() : problem.previous();
    }
}
