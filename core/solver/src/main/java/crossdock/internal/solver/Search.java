package crossdock.internal.solver;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.search.Freedom;

/** Divides a budget into coolings, and chooses a method for each. */
final class Search {
    /** In moves, times the square of the trucks. A longer cooling finds less than several of this length. */
    private static final long FULL_COOLING = 600;

    private static final long FULL_COOLING_OF_FEW = 400;

    /** A full crew holds every truck's times in place, and they then need longer to find their order. */
    private static final long FULL_COOLING_WITH_CREW = 1_100;

    private static final long SHORTEST_COOLING = 10_000;

    /** Up to this many trucks, overbooking finds the best times and the strict search the best doors, in turns. */
    private static final int FEW_TRUCKS = 50;

    /** A long solve begins with rough coolings, and so has a good plan early. Their lengths, in moves per truck. */
    private static final long LEAST_ROUGH = 200;

    private static final long MOST_ROUGH = 1_500;
    private static final int BUDGET_TO_ROUGH = 32;

    /** Overbooking gains more from a long cooling, so the strict search must be this far ahead after a short one. */
    private static final double CLEAR_LEAD = 0.8;

    private static final double TOUCH_UP = 0.15;

    /** Warm enough to rearrange a good plan, and cool enough to keep its shape. */
    private static final double WARM = 0.7;

    private final Incumbent best;
    private final Stays first;
    private final Cooler cooler;
    private final long trucks;
    private final long fullCooling;
    private Method favourite = Method.OVERBOOKING;
    private boolean keepShape;
    private int coolings;

    /** With {@code warm}, the start is an earlier plan, which may be better than any that a short search can find. */
    Search(Incumbent best, Settings settings, boolean warm) {
        this.best = best;
        first = best.stays();
        cooler = new Cooler(best, settings);
        trucks = best.data().trucks();
        boolean plansCrew = cooler.freedom() == Freedom.TIMES_AND_DOORS
                && best.data().supply(Resource.CREW).isPriced();
        long ofMany = plansCrew ? FULL_COOLING_WITH_CREW : FULL_COOLING;
        fullCooling =
                Math.max(SHORTEST_COOLING, (trucks > FEW_TRUCKS ? ofMany : FULL_COOLING_OF_FEW) * trucks * trucks);
        keepShape = warm;
    }

    /** Mending an earlier plan leaves a few trucks in poor places. Any real heat would undo more than it gains. */
    void touchUp(Budget budget) {
        cooler.cool(best.stays(), Method.STRICT, TOUCH_UP, budget, MOST_ROUGH * trucks);
    }

    /** Goes on until the plan is proven, the budget is spent, or each thread has made about so many moves. */
    void improve(Budget budget, long moves) {
        long rough = Math.min(MOST_ROUGH * trucks, Math.min(moves, budget.movesLeft()) / BUDGET_TO_ROUGH);
        if (coolings == 0 && trucks > FEW_TRUCKS && rough >= LEAST_ROUGH * trucks) {
            tryOut(budget, rough);
        }
        for (long left = moves; left > 0 && !budget.isSpent() && !best.isProven(); left -= fullCooling) {
            // The last cooling takes all that is left, and not a full length and a useless rest.
            long length = left > budget.movesLeft() && budget.movesLeft() < 2 * fullCooling
                    ? Long.MAX_VALUE
                    : Math.min(left, fullCooling);
            coolInTurn(budget, length);
            coolings++;
            // Fresh starts find the best shape, and warm ones the best plan of that shape.
            keepShape = trucks > FEW_TRUCKS && coolings % 2 == 1;
        }
    }

    private void coolInTurn(Budget budget, long length) {
        if (trucks > FEW_TRUCKS) {
            cooler.cool(best.stays(), favourite, keepShape ? WARM : 1, budget, length);
        } else if (cooler.freedom() == Freedom.DOORS_ONLY) {
            // Very heavy loads hold their doors at any useful heat, so these do not start from the best plan.
            cooler.cool(first, coolings % 2 == 0 ? Method.STRICT : Method.STRICT_DOORS, 1, budget, length);
        } else {
            Method method = coolings % 3 == 0 ? Method.OVERBOOKING : Method.STRICT_DOORS;
            cooler.cool(best.stays(), method, keepShape ? WARM : 1, budget, length);
        }
    }

    /**
     * Overbooking is far quicker at most docks. Where trucks queue for hours, rents cannot keep up with demand, and the
     * strict search does better. A short run of each tells which kind of dock this is.
     */
    private void tryOut(Budget budget, long moves) {
        Stays start = best.stays();
        Score overbooked = cooler.cool(start, Method.OVERBOOKING, 1, budget, moves);
        if (!best.isProven() && !budget.isSpent()) {
            Score strict = cooler.cool(start, Method.STRICT, 1, budget, moves);
            // The strict search returns its start if it finds nothing better, which says nothing in its favour.
            boolean gained = strict.compareTo(Pricing.score(best.data(), start)) < 0;
            boolean clearlyAhead = strict.overrun() == overbooked.overrun()
                    ? (double) strict.total() < CLEAR_LEAD * (double) overbooked.total()
                    : strict.overrun() < overbooked.overrun();
            favourite = gained && clearlyAhead ? Method.STRICT : Method.OVERBOOKING;
        }
        keepShape &= best.stays() == start;
    }
}
