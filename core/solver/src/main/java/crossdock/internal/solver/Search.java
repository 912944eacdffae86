package crossdock.internal.solver;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Part;
import java.util.Set;

/** Divides a budget into coolings, and chooses a method for each. */
final class Search {
    /** The length of a full cooling, in moves times the square of the trucks. A longer one finds less than several of these. */
    private static final long LEAST_COOLING = 60;

    private static final long LEAST_COOLING_OF_QUEUES = 400;
    private static final long MOST_COOLING = 800;
    private static final long SHORTEST_COOLING = 4_000;
    private static final int LEAST_COOLINGS = 6;

    /** Up to this many trucks, overbooking finds the best times and the strict search the best doors, in turns. */
    private static final int FEW_TRUCKS = 50;

    /** A long solve begins with a rough cooling, and so has a good plan early. Its length, in moves per truck. */
    private static final long LEAST_ROUGH = 200;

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

    private Method favourite = Method.OVERBOOKING;
    private Stays latest;
    private boolean keepShape;
    private int coolings;

    /** With {@code warm}, the start is an earlier plan, which may be better than any that a short search can find. */
    Search(Incumbent best, Settings settings, boolean warm) {
        this.best = best;
        first = best.stays();
        latest = first;
        cooler = new Cooler(best, settings);
        parts = settings.parts();
        trucks = best.data().trucks();
        keepShape = warm;
    }

    /** Mending an earlier plan leaves a few trucks in poor places. Any real heat would undo more than it gains. */
    void touchUp(Budget budget) {
        cooler.cool(best.stays(), Method.STRICT, TOUCH_UP, budget, MOST_ROUGH * trucks);
    }

    /** Goes on until the plan is proven, the budget is spent, or each thread has made about so many moves. */
    void improve(Budget budget, long moves) {
        if (coolings == 0) {
            tryOut(budget, Math.min(MOST_ROUGH * trucks, Math.min(moves, budget.movesLeft()) / BUDGET_TO_ROUGH));
        }
        long fullCooling = fullCooling();
        for (long left = moves; left > 0 && !budget.isSpent() && !best.isProven(); left -= fullCooling) {
            // The last cooling takes all that is left, and not a full length and a useless rest. So does the first, if
            // few would follow.
            long length =
                    left > budget.movesLeft() && budget.movesLeft() < (coolings == 0 ? LEAST_COOLINGS : 2) * fullCooling
                            ? Long.MAX_VALUE
                            : Math.min(left, fullCooling);
            latest = coolInTurn(budget, length);
            coolings++;
            keepShape = false;
        }
    }

    private long fullCooling() {
        long least = favourite == Method.QUEUES ? LEAST_COOLING_OF_QUEUES : LEAST_COOLING;
        return Math.max(
                SHORTEST_COOLING, Math.max(least, Math.min(MOST_COOLING, trucks * trucks / 40)) * trucks * trucks);
    }

    private Stays coolInTurn(Budget budget, long length) {
        double heat = keepShape ? WARM : 1;
        if (trucks > FEW_TRUCKS && coolings % 2 == 1 && parts.contains(Part.REHEATING)) {
            // Fresh starts find the best shape, and warm ones the best plan of a shape.
            return cooler.cool(isPromising(latest) ? latest : best.stays(), favourite, REHEAT, budget, length);
        }
        if (trucks > FEW_TRUCKS || (favourite == Method.QUEUES && coolings % 3 < 2)) {
            return cooler.cool(best.stays(), favourite, heat, budget, length);
        }
        if (cooler.freedom() == Freedom.DOORS_ONLY && parts.contains(Part.STRICT)) {
            // Very heavy loads hold their doors at any useful heat, so these do not start from the best plan.
            return cooler.cool(first, coolings % 2 == 0 ? Method.STRICT : Method.STRICT_DOORS, 1, budget, length);
        }
        boolean strict = coolings % 2 == 1 && parts.contains(Part.STRICT);
        return cooler.cool(best.stays(), strict ? Method.STRICT_DOORS : Method.OVERBOOKING, heat, budget, length);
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

    /** Overbooking is the best method at most docks. Where another may be, a rough cooling by each tells. */
    private void tryOut(Budget budget, long moves) {
        Stays start = best.stays();
        if (cooler.freedom() == Freedom.DOORS_ONLY && trucks <= FEW_TRUCKS && cooler.suitsQueues()) {
            favourite = Method.QUEUES;
            return;
        }
        Method rival = rival(moves);
        if (rival == Method.QUEUES || (trucks > FEW_TRUCKS && moves >= LEAST_ROUGH * trucks)) {
            Score overbooked = score(cooler.cool(start, Method.OVERBOOKING, 1, budget, moves));
            if (rival != Method.OVERBOOKING && !best.isProven() && !budget.isSpent()) {
                Score other = score(cooler.cool(start, rival, 1, budget, moves));
                boolean ahead = rival == Method.QUEUES
                        ? other.compareTo(overbooked) <= 0
                        : other.overrun() < overbooked.overrun();
                // A search may return its start if it finds nothing better, which says nothing in its favour.
                favourite = ahead && other.compareTo(score(start)) < 0 ? rival : favourite;
            }
            keepShape &= best.stays() == start;
        }
    }

    /** Only the strict search can trade one truck's overrun for another's. Where distance is free, it often meets the bound at once. */
    private Method rival(long moves) {
        if (cooler.freedom() == Freedom.TIMES_AND_DOORS && moves > 0 && cooler.suitsQueues()) {
            return Method.QUEUES;
        }
        boolean mayHelp = !best.hasLeastOverrun() || best.data().directTravel().most() == 0;
        return mayHelp && parts.contains(Part.STRICT) ? Method.STRICT : Method.OVERBOOKING;
    }
}
