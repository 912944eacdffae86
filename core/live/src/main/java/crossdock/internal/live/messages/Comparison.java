package crossdock.internal.live.messages;

import crossdock.internal.model.Cost;
import crossdock.internal.model.Decimals;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Policy;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a round ended. A path that gave no valid plan in time has no result.
 *
 * @param planSequence the site's published plan once the round had closed
 * @param setting null in a stored record that does not say
 */
public record Comparison(
        RoundId round,
        Instant closedAt,
        int trucks,
        Duration budget,
        @Nullable Result integrated,
        @Nullable Result sequential,
        long planSequence,
        @Nullable Setting setting) {
    /**
     * How the site stood when the round closed.
     *
     * @param wanted the strategy that the policy asked for; null for the better path
     */
    public record Setting(
            OffsetDateTime siteTime,
            Policy policy,
            @Nullable Strategy wanted) {}

    /**
     * A candidate as the gateway priced it.
     *
     * @param figures null in a stored record that does not say
     * @param effort null where the solver does not say
     */
    public record Result(
            long overrunPeriods,
            Cost cost,
            Proof proof,
            Duration solveTime,
            @Nullable Figures figures,
            @Nullable Effort effort) {
        static final Comparator<Result> RANK = Comparator.comparingLong(Result::overrunPeriods)
                .thenComparing(result -> result.cost().total());

        public static Result of(Site site, Plan plan, Duration solveTime) {
            return of(site, plan, solveTime, null);
        }

        public static Result of(Site site, Candidate answer) {
            return of(site, answer.plan(), answer.solveTime(), answer.effort());
        }

        private static Result of(Site site, Plan plan, Duration solveTime, @Nullable Effort effort) {
            return new Result(
                    plan.content().overrunPeriods(),
                    plan.content().cost(),
                    plan.proof(),
                    solveTime,
                    Figures.of(site, plan),
                    effort);
        }

        private boolean isHurriedBeside(Result rival) {
            return effort != null && effort.isHurriedBeside(rival.effort);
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

    public @Nullable Result result(Strategy path) {
        return path == Strategy.INTEGRATED ? integrated : sequential;
    }

    public boolean anyAnswered() {
        return integrated != null || sequential != null;
    }

    public boolean bothAnswered() {
        return integrated != null && sequential != null;
    }

    /** Whether both answered, and one of them with so little search that the pair says nothing of the paths. */
    public boolean hurried() {
        return integrated != null
                && sequential != null
                && (integrated.isHurriedBeside(sequential) || sequential.isHurriedBeside(integrated));
    }

    /** Whether only the path that the policy did not ask for answered. */
    public boolean hadStandIn() {
        Strategy wanted = setting == null ? null : setting.wanted();
        return wanted != null
                && wanted != Strategy.FCFS
                && result(wanted) == null
                && result(wanted.otherPath()) != null;
    }

    public Winner winner() {
        return hurried() ? Winner.NONE : Winner.of(integrated, sequential);
    }

    private static final String HURRIED = "hurried";

    /** Every {@link #outcome} that a round can have. */
    public static List<String> outcomes() {
        return Stream.concat(Stream.of(Winner.values()).map(Words::of), Stream.of(HURRIED))
                .toList();
    }

    /** The winner as a word, which tells a hurried round from one that nobody answered. */
    public String outcome() {
        return hurried() ? HURRIED : Words.of(winner());
    }

    /** What integration saved; null unless both paths answered, unhurried and with the same overrun. */
    public @Nullable BigDecimal saving() {
        if (integrated == null
                || sequential == null
                || hurried()
                || integrated.overrunPeriods() != sequential.overrunPeriods()) {
            return null;
        }
        return Decimals.normal(
                sequential.cost().total().subtract(integrated.cost().total()));
    }
}
