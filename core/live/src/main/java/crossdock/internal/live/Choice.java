package crossdock.internal.live;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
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
