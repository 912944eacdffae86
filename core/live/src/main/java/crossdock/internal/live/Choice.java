package crossdock.internal.live;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The plan that is to stand.
 *
 * @param path the one whose candidate it goes back to
 * @param news it says something that the published one does not
 * @param provisional null while the search goes on, so that every truck that moves is provisional
 */
record Choice(
        Plan plan,
        @Nullable Strategy path,
        @Nullable Strategy standsInFor,
        boolean news,
        @Nullable Set<String> provisional) {
    /** For a day that a trial gives to first come, first served. Only the stays within the notice time are kept for their own sake. */
    static Choice firstCome(Problem problem, @Nullable DoorPlan standing, List<String> warnings) {
        ProblemData data = new ProblemData(problem);
        Plan plan = Plans.of(data, Repair.fcfs(data), Strategy.FCFS);
        boolean same = standing != null
                && standing.isSettled()
                && standing.plan().strategy() == Strategy.FCFS
                && Restatement.of(standing.plan(), plan.inForce(warnings));
        return new Choice(plan, Strategy.FCFS, null, !same, Set.of());
    }

    /** With all but these trucks settled. A plan that only settles keeps its proof. */
    Choice settledBut(Set<String> trucks, DoorPlan standing) {
        return new Choice(
                news ? plan : plan.withProofsOf(standing.plan()),
                path,
                standsInFor,
                news || !standing.provisional().equals(trucks),
                trucks);
    }
}
