package crossdock.internal.live.messages;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A published plan.
 *
 * @param revision the state of the site that it is valid for. A repaired plan and a better one may share a revision
 * @param sequence counts the site's published plans from 1
 * @param changes what differs from the plan one earlier in that sequence
 * @param changeCost the price of those at short notice, which is no part of the plan's own cost
 * @param standsInFor the path that the site's policy asks for, if the plan is the other's because that one gave no answer
 * @param provisional the trucks that are new or have had to move, and whose search is not over. They cost little or nothing to move
 */
public record DoorPlan(
        long revision,
        long sequence,
        Plan plan,
        List<Change> changes,
        BigDecimal changeCost,
        @Nullable Strategy standsInFor,
        Set<String> provisional) {
    public DoorPlan {
        provisional = Collections.unmodifiableSet(new TreeSet<>(provisional));
    }

    /**
     * A stay that is new (no {@code before}), gone (no {@code after}) or different.
     *
     * @param shortNotice the planner moved a truck that was to dock within the notice time
     */
    public record Change(
            String truck,
            @Nullable Assignment before,
            @Nullable Assignment after,
            boolean shortNotice,
            Map<String, String> attributes) {}

    /** The test says whether it is short notice to move a truck from this stay. The plan has settled until {@link #withProvisional} says otherwise. */
    public static DoorPlan following(
            @Nullable DoorPlan earlier,
            long revision,
            Plan plan,
            BigDecimal changeCost,
            @Nullable Strategy standsInFor,
            Predicate<Assignment> promised) {
        Map<String, Plan.Visit> remaining = earlier == null ? new HashMap<>() : earlier.visits();
        List<Change> changes = new ArrayList<>();
        for (Plan.Visit visit : plan.content().visits()) {
            Assignment after = visit.stay().withoutTakes();
            Plan.Visit was = remaining.remove(after.truck());
            Assignment before = was == null ? null : was.stay().withoutTakes();
            if (!after.equals(before)) {
                changes.add(new Change(
                        after.truck(),
                        before,
                        after,
                        before != null && after.isMovedFrom(before) && promised.test(before),
                        visit.attributes()));
            }
        }
        remaining.forEach((truck, was) ->
                changes.add(new Change(truck, was.stay().withoutTakes(), null, false, was.attributes())));
        return new DoorPlan(
                revision,
                earlier == null ? 1 : earlier.sequence() + 1,
                plan,
                List.copyOf(changes),
                changeCost,
                standsInFor,
                Set.of());
    }

    public DoorPlan withProvisional(Set<String> trucks) {
        return new DoorPlan(revision, sequence, plan, changes, changeCost, standsInFor, trucks);
    }

    /** From now on a truck moves only if it must, or if the move pays for itself. */
    public boolean isSettled() {
        return provisional.isEmpty();
    }

    /** By truck, in the plan's order. The map is the caller's to change. */
    public Map<String, Plan.Visit> visits() {
        Map<String, Plan.Visit> visits = new LinkedHashMap<>();
        plan.content().visits().forEach(visit -> visits.put(visit.stay().truck(), visit));
        return visits;
    }
}
