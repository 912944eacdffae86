package crossdock.internal.solver;

import crossdock.internal.model.Proof;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ScaledPrices;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Loading;
import crossdock.internal.planning.Tidy;
import crossdock.internal.solver.exact.Reallocation;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Goal;
import java.util.function.Consumer;

/** One stage's best valid plan so far, and what is proven about it. */
final class Incumbent {
    private final ProblemData data;
    private final Progress.Stage stage;
    private final Consumer<Progress> listener;
    private Stays stays;
    private Score score;
    private long leastOverrun;
    private long bound;

    Incumbent(ProblemData data, Stays valid, Progress.Stage stage, Consumer<Progress> listener) {
        this.data = data;
        this.stage = stage;
        this.listener = listener;
        stays = valid;
        score = Pricing.score(data, valid);
        leastOverrun = freedom() == Freedom.DOORS_ONLY ? score.overrun() : Bounds.overrun(data);
        bound = plainBound();
        report();
    }

    /** Takes a valid plan if it is better, and says whether it was. */
    boolean offer(Stays valid) {
        Score offered = Pricing.score(data, valid);
        if (offered.compareTo(score) >= 0) {
            return false;
        }
        boolean lessOverrun = offered.overrun() < score.overrun();
        stays = valid;
        score = offered;
        bound = lessOverrun ? Math.max(bound, plainBound()) : bound;
        report();
        return true;
    }

    /** Offers a plan's stays with the freight on its cheapest trucks, if that is this stage's to choose. */
    void offerReallocated(Stays valid) {
        if (freedom() == Freedom.TIMES_AND_DOORS) {
            Reallocation.of(data, valid).ifPresent(this::offer);
        }
    }

    /** Takes a bound on the cost of every plan with no more overrun than this one. */
    void proveCost(long least) {
        if (least > bound) {
            bound = least;
            report();
        }
    }

    void proveOverrun(long least) {
        leastOverrun = Math.max(leastOverrun, least);
    }

    ProblemData data() {
        return data;
    }

    Progress.Stage stage() {
        return stage;
    }

    Freedom freedom() {
        return stage == Progress.Stage.ASSIGNMENT ? Freedom.DOORS_ONLY : Freedom.TIMES_AND_DOORS;
    }

    Stays stays() {
        return stays;
    }

    long bound() {
        return bound;
    }

    Goal goal() {
        return new Goal(leastOverrun, bound);
    }

    boolean hasLeastOverrun() {
        return score.overrun() <= leastOverrun;
    }

    boolean isProven() {
        return goal().isMetBy(score.overrun(), score.total());
    }

    Proof proof() {
        return new Proof(isProven(), data.prices().decimal(bound));
    }

    /** Takes the slack out of the plan, which never makes it worse. */
    void tidy() {
        Stays tidied = Loading.toppedUp(data, Tidy.of(data, Loading.toppedUp(data, stays)));
        offer(tidied);
        stays = tidied;
    }

    private long plainBound() {
        return freedom() == Freedom.DOORS_ONLY ? Bounds.costAtTimes(data, stays) : Bounds.cost(data, score.overrun());
    }

    private void report() {
        ScaledPrices prices = data.prices();
        listener.accept(new Progress(score.overrun(), prices.decimal(score.total()), prices.decimal(bound), stage));
    }
}
