package crossdock.internal.live;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The stays that a plan changed as it took in the events of some revisions, so that a correction can put them back.
 *
 * @param after the revision of the plan before it
 */
public record PlanChange(long after, List<Move> moves) {
    /** Beyond this, the future is better left to a round, and would fill the store. */
    private static final int MOST_FUTURE_MOVES = 40;

    /** One truck's. A stay that had begun was a fact, under assumed progress. */
    public record Move(FormerStay from, @Nullable Assignment to, boolean begun) {
        String truck() {
            return from.stay().truck();
        }
    }

    /** Keeps what the second plan changed, without the trucks that were only forgotten. */
    static void keep(SiteStore store, long after, DoorPlan before, DoorPlan next, Instant now, Set<String> forgotten) {
        Map<String, Plan.Visit> visits = before.visits();
        List<Move> moves = new ArrayList<>();
        for (DoorPlan.Change change : next.changes()) {
            Plan.Visit visit = visits.get(change.truck());
            if (visit != null && !forgotten.contains(change.truck())) {
                moves.add(new Move(
                        FormerStay.of(visit),
                        change.after(),
                        !visit.stay().start().isAfter(now)));
            }
        }
        if (moves.stream().filter(move -> !move.begun()).count() > MOST_FUTURE_MOVES) {
            moves.removeIf(move -> !move.begun());
        }
        if (!moves.isEmpty()) {
            store.slot(SiteStore.PLAN_CHANGE, SiteStore.ordered(next.revision()))
                    .put(new PlanChange(after, List.copyOf(moves)));
        }
    }

    /** Those of the plan that first took this revision into account. */
    static List<Move> movesFor(SiteStore store, long revision) {
        List<Move> moves = new ArrayList<>();
        store.scan(SiteStore.PLAN_CHANGE, SiteStore.ordered(revision), SiteStore.LAST, first -> {
            moves.addAll(first.after() < revision ? first.moves() : List.of());
            return false;
        });
        return moves;
    }
}
