package crossdock.internal.live.messages;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One path's answer to a request.
 *
 * @param effort null from a solver that does not say
 */
public record Candidate(
        RoundId round,
        Plan plan,
        Duration solveTime,
        @Nullable Effort effort) {
    public Strategy path() {
        return plan.strategy();
    }

    public boolean isHurried() {
        return effort != null && effort.isHurriedBeside(null);
    }

    /** Whether its path could do no better with more time. The sequential one cannot once both stages are proven. */
    public boolean isFinal() {
        Stages stages = plan.stages();
        return plan.proof().optimal()
                || (stages != null
                        && stages.schedule().optimal()
                        && stages.assignment().optimal());
    }

    public Candidate with(Plan other) {
        return new Candidate(round, other, solveTime, effort);
    }
}
