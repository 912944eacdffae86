package crossdock.internal.live.messages;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A whole problem for both paths to solve, each within the budget and by the deadline on the wall clock.
 *
 * @param standby null where both paths start from the problem's previous plan
 * @param provisional the trucks whose stays have not settled; null where none has
 */
public record Request(
        RoundId round,
        Duration budget,
        Instant deadline,
        Problem problem,
        @Nullable Standby standby,
        @Nullable Set<String> provisional) {
    /** The budget of the longest of the longer rounds, in solve times. */
    public static final int LONGEST_PASS = 32;

    /** Beyond the budget, for the way over the topics and back. Each truck adds a millisecond. */
    private static final Duration TRAVEL_TIME = Duration.ofSeconds(3);

    /** For a request that is sent now, and may spend so long in the solvers. */
    public static Instant deadline(Instant wall, Duration time, Problem problem) {
        return wall.plus(time).plus(TRAVEL_TIME).plusMillis(problem.trucks().size());
    }

    /** The plan that this path goes on from. */
    public List<Assignment> startFor(Strategy path) {
        return standby != null && standby.path() == path ? standby.stays() : problem.previous();
    }

    /**
     * Whether the plan to go on from is only a draft: most of its trucks are free to move, and it has had a fraction of this
     * budget. The longest rounds follow one that was at least half as long.
     */
    public boolean startsFromDraft() {
        return round.is(Aside.Kind.LONGER)
                && provisional != null
                && 2 * provisional.size() > problem.previous().size()
                && budget.compareTo(problem.site().live().solveTime().multipliedBy(LONGEST_PASS)) < 0;
    }

    /** Each path pays for leaving its own plan. The one on standby would otherwise pay for every way in which the two differ. */
    public Problem problemFor(Strategy path) {
        return provisional == null ? problem : problem.settledAt(startFor(path), provisional);
    }
}
