package crossdock.internal.solver;

import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Part;
import java.util.Set;

/** Finds the method that suits a dock. That is mostly overbooking. Where another may be better, a rough cooling by each tells. */
final class Tryout {
    /** A rough cooling of fewer moves for each truck is of no use. */
    private static final long LEAST_ROUGH = 200;

    private final Incumbent best;
    private final Cooler cooler;
    private final Set<Part> parts;
    private final Stays start;

    Tryout(Incumbent best, Cooler cooler, Set<Part> parts) {
        this.best = best;
        this.cooler = cooler;
        this.parts = parts;
        start = best.stays();
    }

    /** At a large dock it makes a rough cooling in any case, so that a long solve has a good plan early. */
    Method winner(Budget budget, long moves) {
        long trucks = best.data().trucks();
        boolean few = trucks <= Turn.FEW_TRUCKS;
        if (cooler.freedom() == Freedom.DOORS_ONLY) {
            if (few && cooler.suitsQueues()) {
                return Method.QUEUES;
            }
        } else if (moves > 0 && cooler.suitsQueues()) {
            return race(Method.QUEUES, budget, moves);
        }
        if (few || moves < LEAST_ROUGH * trucks) {
            return Method.OVERBOOKING;
        }
        return race(strictMayWin() ? Method.STRICT : Method.OVERBOOKING, budget, moves);
    }

    /** Only the strict search can trade one truck's overrun for another's. Where distance is free, it often meets the bound at once. */
    private boolean strictMayWin() {
        return parts.contains(Part.STRICT)
                && (!best.hasLeastOverrun() || best.data().directTravel().most() == 0);
    }

    private Method race(Method rival, Budget budget, long moves) {
        Score overbooked = score(cooler.cool(start, Method.OVERBOOKING, 1, budget, moves));
        if (rival == Method.OVERBOOKING || best.isProven() || budget.isSpent()) {
            return Method.OVERBOOKING;
        }
        Score other = score(cooler.cool(start, rival, 1, budget, moves));
        // Overbooking gains more from a long cooling than the strict search, which must win on overrun.
        boolean ahead =
                rival == Method.STRICT ? other.overrun() < overbooked.overrun() : other.compareTo(overbooked) <= 0;
        // A search may return its start if it finds nothing better, which says nothing in its favour.
        return ahead && other.compareTo(score(start)) < 0 ? rival : Method.OVERBOOKING;
    }

    private Score score(Stays stays) {
        return Pricing.score(best.data(), stays);
    }
}
