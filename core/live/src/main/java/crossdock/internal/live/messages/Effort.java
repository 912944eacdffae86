package crossdock.internal.live.messages;

import crossdock.internal.model.Proof;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How much search went into an answer.
 *
 * @param searchTime what the search had of a core, without any time spent waiting for one or reading the problem
 * @param percent that time against the budget, for the stage that was worst off. One that proved its result has 100
 */
public record Effort(Duration searchTime, int percent) {
    /** Below this, a result says more about the machine than about its path. */
    private static final int LEAST_PERCENT = 25;

    /** Of a stage that was meant to have so much time. */
    public static Effort of(Duration searchTime, Duration meant, Proof proof) {
        return new Effort(
                searchTime,
                proof.optimal() ? 100 : (int) Math.min(100, 100 * searchTime.toNanos() / Math.max(1, meant.toNanos())));
    }

    public Effort plus(Effort next) {
        return new Effort(searchTime.plus(next.searchTime), Math.min(percent, next.percent));
    }

    /** Whether it had too little at all, or less than half of what its rival had. */
    public boolean isHurriedBeside(@Nullable Effort rival) {
        return percent < LEAST_PERCENT || (rival != null && 2 * percent < rival.percent);
    }
}
