package crossdock.internal.model.live;

import crossdock.internal.model.Cost;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Proof;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How a round ended. A path that gave no valid plan in time has no result.
 *
 * @param planSequence the site's published plan once the round had closed
 */
public record Comparison(
        RoundId round,
        Instant closedAt,
        int trucks,
        Duration budget,
        @Nullable Result integrated,
        @Nullable Result sequential,
        long planSequence) {

    /** A candidate as the gateway priced it. */
    public record Result(long overrunPeriods, Cost cost, Proof proof, Duration solveTime) {
        static final Comparator<Result> RANK = Comparator.comparingLong(Result::overrunPeriods)
                .thenComparing(result -> result.cost().total());

        public static Result of(Plan plan, Duration solveTime) {
            return new Result(plan.content().overrunPeriods(), plan.content().cost(), plan.proof(), solveTime);
        }
    }

    public enum Winner {
        INTEGRATED,
        SEQUENTIAL,
        TIE,
        NONE;

        public static Winner of(@Nullable Result integrated, @Nullable Result sequential) {
            if (integrated == null) {
                return sequential == null ? NONE : SEQUENTIAL;
            }
            int order = sequential == null ? -1 : Result.RANK.compare(integrated, sequential);
            if (order == 0) {
                return TIE;
            }
            return order < 0 ? INTEGRATED : SEQUENTIAL;
        }
    }

    public Winner winner() {
        return Winner.of(integrated, sequential);
    }

    /** What integration saved; null unless both paths answered with the same overrun. */
    public @Nullable BigDecimal saving() {
        if (integrated == null || sequential == null || integrated.overrunPeriods() != sequential.overrunPeriods()) {
            return null;
        }
        return Decimals.normal(
                sequential.cost().total().subtract(integrated.cost().total()));
    }
}
