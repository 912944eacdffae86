package crossdock.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.rules.ProblemData;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a site's plans have had to take in.
 *
 * @param newcomers counts every truck that was new to a plan, and only grows
 * @param since on the wall clock, when the plan ceased to be settled; null while it is
 */
public record Unrest(long newcomers, @Nullable Instant since) {
    static Unrest of(SiteStore store) {
        return store.unrest().get().orElse(new Unrest(0, null));
    }

    /** The trucks that are provisional once this plan has replaced the standing one, unless it settles. */
    static Set<String> provisional(@Nullable DoorPlan standing, Plan plan, ProblemData data) {
        Map<String, Assignment> earlier = Assignment.byTruck(
                standing == null ? List.of() : standing.plan().assignments());
        Set<String> already = standing == null ? Set.of() : standing.provisional();
        return plan.assignments().stream()
                .filter(stay -> {
                    Assignment before = earlier.get(stay.truck());
                    return before == null || stay.isMovedFrom(before) || already.contains(stay.truck());
                })
                .map(Assignment::truck)
                .filter(truck ->
                        !data.window(requireNonNull(data.truckIndex(truck))).docked())
                .collect(Collectors.toSet());
    }

    Unrest after(DoorPlan published, Instant wall) {
        return new Unrest(
                newcomers
                        + published.changes().stream()
                                .filter(change -> change.before() == null)
                                .count(),
                published.isSettled() ? null : requireNonNullElse(since, wall));
    }

    /** Whoever waits to tell the drivers cannot wait for ever, whatever keeps the solvers busy or away. */
    boolean hasLastedLongEnough(Site site, Instant wall) {
        return since != null
                && !wall.isBefore(since.plus(site.live().steadiness().settleTime()));
    }
}
