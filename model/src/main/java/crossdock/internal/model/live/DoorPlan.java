package crossdock.internal.model.live;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A published plan.
 *
 * @param revision the state of the site that it is valid for. A repaired plan and a better one may share a revision
 * @param sequence counts the site's published plans from 1
 * @param changes what differs from the plan one earlier in that sequence
 */
public record DoorPlan(long revision, long sequence, Plan plan, List<Change> changes) {

    /** A stay that is new (no {@code before}), gone (no {@code after}) or moved. */
    public record Change(
            String truck,
            @Nullable Assignment before,
            @Nullable Assignment after) {}

    public static DoorPlan following(@Nullable DoorPlan earlier, long revision, Plan plan) {
        Map<String, Assignment> remaining = new LinkedHashMap<>();
        if (earlier != null) {
            earlier.plan().assignments().forEach(stay -> remaining.put(stay.truck(), stay));
        }
        List<Change> changes = new ArrayList<>();
        for (Assignment after : plan.assignments()) {
            Assignment before = remaining.remove(after.truck());
            if (!after.equals(before)) {
                changes.add(new Change(after.truck(), before, after));
            }
        }
        remaining.values().forEach(before -> changes.add(new Change(before.truck(), before, null)));
        return new DoorPlan(revision, earlier == null ? 1 : earlier.sequence() + 1, plan, List.copyOf(changes));
    }
}
