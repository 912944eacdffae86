package crossdock.internal.live;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * The plan that is to stand.
 *
 * @param path the one whose candidate it goes back to
 * @param news it says something that the published one does not
 */
record Choice(Plan plan, @Nullable Strategy path, @Nullable Strategy standsInFor, boolean news, boolean settles) {
    /** A plan that only settles keeps its proof. */
    Choice settling(DoorPlan standing) {
        return new Choice(
                news ? plan : plan.withProofsOf(standing.plan()),
                path,
                standsInFor,
                news || !standing.isSettled(),
                true);
    }
}
