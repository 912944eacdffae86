package crossdock.internal.solver;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.search.Part;
import java.util.List;
import java.util.Set;

/** Divides a budget into coolings, and chooses the plan that each begins with. */
final class Search {
    /** The length of a full cooling, in moves times the square of the trucks. A longer one finds less than several of these. */
    private static final long LEAST_COOLING = 60;

    private static final long LEAST_COOLING_OF_QUEUES = 400;
    private static final long MOST_COOLING = 800;
    private static final long SHORTEST_COOLING = 4_000;
    private static final int LEAST_COOLINGS = 6;

    /** The most moves for each truck in a rough cooling. */
    private static final long MOST_ROUGH = 1_500;

    private static final int BUDGET_TO_ROUGH = 32;

    private static final double TOUCH_UP = 0.15;

    /** Warm enough to rearrange a good plan, and cool enough to keep its shape. */
    private static final double WARM = 0.7;

    /** Cooler still, for a plan that this search has found. */
    private static final double REHEAT = 0.55;

    private static final double PROMISING = 1.003;

    private final Incumbent best;
    private final Stays first;
    private final Cooler cooler;
    private final Set<Part> parts;
    private final long trucks;
    private final Outset outset;

    private Method favourite = Method.OVERBOOKING;
    private Stays latest;
    private boolean keepShape;
    private int coolings;

    Search(Incumbent best, Settings settings, Outset outset) {
        this.best = best;
        first = best.stays();
        latest = first;
        cooler = new Cooler(best, settings);
        parts = settings.parts();
        trucks = best.data().trucks();
        this.outset = outset;
    }

    /** Mending an earlier plan leaves a few trucks in poor places. Any real heat would undo more than it gains. */
    void touchUp(Budget budget) {
        cooler.cool(best.stays(), Method.STRICT, TOUCH_UP, budget, MOST_ROUGH * trucks);
    }

    /** Goes on until the plan is proven, the budget is spent, or each thread has made about so many moves. */
    void improve(Budget budget, long moves) {
        if (coolings == 0) {
            Stays start = best.stays();
            favourite = new Tryout(best, cooler, parts)
                    .winner(
                            budget,
                            Math.min(MOST_ROUGH * trucks, Math.min(moves, budget.movesLeft()) / BUDGET_TO_ROUGH));
            // Where even this cooling is a short one, a draft's was far too short to find a shape worth keeping.
            boolean hasty = outset == Outset.DRAFT && budget.movesLeft() < fullCooling();
            keepShape = outset != Outset.COLD && !hasty && best.stays() == start;
        }
        List<Turn> cycle = Turn.cycle(trucks, cooler.freedom(), favourite, parts);
        long fullCooling = fullCooling();
        for (long left = moves; left > 0 && !budget.isSpent() && !best.isProven(); left -= fullCooling) {
            // The last cooling takes all that is left, and not a full length and a useless rest. So does the first, if
            // few would follow.
            long length =
                    left > budget.movesLeft() && budget.movesLeft() < (coolings == 0 ? LEAST_COOLINGS : 2) * fullCooling
                            ? Long.MAX_VALUE
                            : Math.min(left, fullCooling);
            latest = cool(cycle.get(coolings % cycle.size()), budget, length);
            coolings++;
            keepShape = false;
        }
    }

    private long fullCooling() {
        long least = favourite == Method.QUEUES ? LEAST_COOLING_OF_QUEUES : LEAST_COOLING;
        return Math.max(
                SHORTEST_COOLING, Math.max(least, Math.min(MOST_COOLING, trucks * trucks / 40)) * trucks * trucks);
    }

    private Stays cool(Turn turn, Budget budget, long length) {
        return switch (turn.start()) {
            case MELTED -> cooler.cool(best.stays(), turn.method(), keepShape ? WARM : 1, budget, length);
            case REHEATED ->
                cooler.cool(isPromising(latest) ? latest : best.stays(), turn.method(), REHEAT, budget, length);
            case AFRESH -> cooler.cool(first, turn.method(), 1, budget, length);
        };
    }

    /** A plan that is nearly as cheap as the best may have a better shape, and only lack the work that the best has had. */
    private boolean isPromising(Stays stays) {
        Score least = score(best.stays());
        return score(stays).overrun() == least.overrun()
                && (double) score(stays).total() < PROMISING * (double) least.total();
    }

    private Score score(Stays stays) {
        return Pricing.score(best.data(), stays);
    }
}
