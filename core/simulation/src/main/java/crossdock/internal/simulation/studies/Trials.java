package crossdock.internal.simulation.studies;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.studies.WhatIf;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Plans the same days under many changes, each twice and by independent searches. The second only shows the noise. At a large dock the luck of a
 * full search outweighs what a door or a worker does, so there a change is planned from the plan without it.
 */
final class Trials {
    /** The better plan first. A truck without a door is not priced, so that counts before all else. */
    static final Comparator<Plan> RANK = Comparator.<Plan>comparingInt(
                    plan -> plan.content().unplanned().size())
            .thenComparing(Plan.RANK);

    /** Up to so many trucks, every change gets a full search, and the same one: a few trucks at a tight dock are no easier. */
    private static final int FEW_TRUCKS = 50;

    private static final long MOVES_PER_TRUCK = 10_000;
    private static final long MOVES_TO_TOUCH_UP = 1_000;
    private static final List<Integer> SEARCHES = List.of(0, 1);

    /** What the two searches found. */
    record Pair(Plan plan, Plan check) {
        static Pair ranked(Plan one, Plan other) {
            return RANK.compare(one, other) <= 0 ? new Pair(one, other) : new Pair(other, one);
        }

        /** By how much the two differ, as a share of the cost. */
        double spread() {
            double cost = plan.content().cost().total().doubleValue();
            return cost == 0 ? 0 : check.content().cost().total().doubleValue() / cost - 1;
        }
    }

    private final Problem days;
    private final Workbench bench;
    private final Map<WhatIf, Pair> pairs = new HashMap<>();

    Trials(Problem days, Workbench bench) {
        this.days = days;
        this.bench = bench;
    }

    Problem days() {
        return days;
    }

    boolean isSmall() {
        return days.trucks().size() <= FEW_TRUCKS;
    }

    Pair of(WhatIf change) {
        return of(change, WhatIf.NOTHING);
    }

    /** @param nearest a change that it goes on from */
    Pair of(WhatIf change, WhatIf nearest) {
        Pair known = pairs.get(change);
        if (known == null) {
            Problem problem = Changes.apply(change, days);
            Pair start = isSmall() || change.equals(WhatIf.NOTHING) ? searched(problem) : of(nearest);
            known = isSmall() ? start : touchedUp(problem, start);
            pairs.put(change, known);
        }
        return known;
    }

    /** For a change that may call for a plan of another shape. */
    Pair inFull(WhatIf change) {
        Pair near = of(change);
        if (isSmall() || change.equals(WhatIf.NOTHING)) {
            return near;
        }
        Problem problem = Changes.apply(change, days);
        Pair fresh = touchedUp(problem, searched(problem));
        return new Pair(
                Collections.min(List.of(near.plan(), fresh.plan()), RANK),
                Collections.min(List.of(near.check(), fresh.check()), RANK));
    }

    private Pair searched(Problem problem) {
        List<Plan> found = bench.each(
                SEARCHES,
                search -> bench.solve(
                        problem,
                        Strategy.INTEGRATED,
                        MOVES_PER_TRUCK * Math.max(FEW_TRUCKS, problem.trucks().size()),
                        1 + search));
        return Pair.ranked(found.get(0), found.get(1));
    }

    private Pair touchedUp(Problem problem, Pair start) {
        List<Plan> found = bench.each(
                List.of(start.plan(), start.check()),
                plan -> bench.touchUp(
                        problem, plan, MOVES_TO_TOUCH_UP * problem.trucks().size()));
        return new Pair(found.get(0), found.get(1));
    }
}
