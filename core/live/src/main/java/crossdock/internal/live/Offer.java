package crossdock.internal.live;

import crossdock.internal.live.messages.Aside;
import crossdock.internal.live.messages.Candidate;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A path's answer, put up against the plan that stands.
 *
 * @param wanted the path that the site's policy asks for. Its plan replaces one of the other whatever the two cost
 */
record Offer(Candidate candidate, @Nullable Strategy wanted) {
    /** A longer round's plan that saves less than this share of the cost is not worth its moves. */
    private static final BigDecimal LEAST_GAIN = new BigDecimal("0.002");

    /** Whether a plan is so much better than another that more search seems to pay. */
    static boolean gainsOn(Plan plan, Plan earlier) {
        long lessOverrun = earlier.content().overrunPeriods() - plan.content().overrunPeriods();
        BigDecimal cost = earlier.content().cost().total();
        return lessOverrun == 0
                ? cost.subtract(plan.content().cost().total()).compareTo(cost.multiply(LEAST_GAIN)) > 0
                : lessOverrun > 0;
    }

    /** @param revision that of the site as the data has it */
    Choice weighAgainst(Choice repaired, Plan published, ProblemData data, long revision) {
        Strategy path = candidate.path();
        Plan plan = repaired.plan();
        Plan adopted = adopt(data, revision);
        boolean equal = Plan.RANK.compare(adopted, plan) == 0;
        boolean required = wanted == path;
        boolean switches = required && repaired.path() != null && repaired.path() != path;
        Strategy absent = required ? null : wanted;
        if (beats(adopted, plan) || switches || (equal && plan.strategy() == Strategy.REPAIR)) {
            return new Choice(adopted, path, absent, true, null);
        }
        Strategy standsInFor = repaired.path() == path ? absent : null;
        boolean news = repaired.news() || standsInFor != repaired.standsInFor();
        // A plan that costs as much as an optimal one is optimal, so no truck need move.
        boolean proves = equal
                && adopted.proof().optimal()
                && !(news ? plan : published).proof().optimal();
        return new Choice(
                proves ? plan.with(adopted.proof()) : plan, repaired.path(), standsInFor, news || proves, null);
    }

    private boolean beats(Plan adopted, Plan plan) {
        boolean needsGain =
                candidate.round().is(Aside.Kind.LONGER) && !adopted.proof().optimal();
        return needsGain ? gainsOn(adopted, plan) : Plan.RANK.compare(adopted, plan) < 0;
    }

    /** A proof holds for the problem that was solved, so it is dropped if anything has changed since. */
    private Plan adopt(ProblemData data, long revision) {
        Plan solved = candidate.plan();
        Plan mended = Plans.of(data, Repair.mend(data, solved.assignments()), solved.strategy());
        boolean same = candidate.round().revision() == revision && Restatement.of(solved, mended);
        return same ? solved : mended;
    }
}
