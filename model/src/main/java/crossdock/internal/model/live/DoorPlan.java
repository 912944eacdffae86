package crossdock.internal.model.live;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A published plan: valid for this revision of its site, with what differs from the plan before it. */
public record DoorPlan(long revision, Plan plan, List<Change> changes) {

    /** A stay that is new (no {@code before}), gone (no {@code after}) or moved. */
    public record Change(
            String truck,
            @Nullable Assignment before,
            @Nullable Assignment after) {}

    public static DoorPlan following(List<Assignment> earlier, long revision, Plan plan) {
        Map<String, Assignment> remaining = new LinkedHashMap<>();
        earlier.forEach(stay -> remaining.put(stay.truck(), stay));
        List<Change> changes = new ArrayList<>();
        for (Assignment after : plan.assignments()) {
            Assignment before = remaining.remove(after.truck());
            if (!after.equals(before)) {
                changes.add(new Change(after.truck(), before, after));
            }
        }
        remaining.values().forEach(before -> changes.add(new Change(before.truck(), before, null)));
        return new DoorPlan(revision, plan, List.copyOf(changes));
    }
}
