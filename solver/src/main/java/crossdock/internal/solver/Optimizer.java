package crossdock.internal.solver;

import crossdock.internal.model.Proof;
import crossdock.internal.model.planning.Tidy;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.exact.CpSat;
import crossdock.internal.solver.exact.Formulation;
import crossdock.internal.solver.exact.ScheduleModel;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Search;
import java.time.Duration;
import java.util.function.BiFunction;

/** What every solver stage does: search for a good plan, and at a small dock let CP-SAT improve it and prove it. */
final class Optimizer {
    /** Unless the dock or the model is this small, CP-SAT finds less than the search would in the same time. */
    private static final int FEW_TRUCKS = 40;

    private static final long SMALL_MODEL = 20_000;
    private static final long LARGEST_MODEL = 60_000;
    /** Past these, building the model costs more memory and time than any proof can repay. */
    private static final int MOST_TRUCKS_TO_PROVE = 300;

    private static final long LARGEST_MODEL_TO_PROVE = 500_000;

    /** With less time than this, CP-SAT is abandoned in presolve, where it goes on using a core. */
    private static final long NANOS_PER_VARIABLE = 25_000;

    /** The best plan found, the least total cost proven at its overrun, and whether that overrun is the least. */
    record Result(Stays stays, long bound, boolean leastOverrun) {
        Result tidied(Dock dock) {
            return new Result(Tidy.of(dock, stays), bound, leastOverrun);
        }

        Proof proof(Dock dock) {
            return new Proof(
                    leastOverrun && bound >= Pricing.score(dock, stays).total(),
                    dock.tariff().decimal(bound));
        }
    }

    private final Dock dock;
    private final Freedom freedom;
    private final Settings settings;
    private final Search search;
    private final CpSat cpSat;
    private Stays best;
    private long leastOverrun;
    private long bound;

    Optimizer(Dock dock, Stays start, Freedom freedom, Settings settings) {
        this.dock = dock;
        this.freedom = freedom;
        this.settings = settings;
        best = start;
        search = new Search(dock, freedom, settings.threads(), settings.seed());
        cpSat = new CpSat(dock, settings.threads(), settings.seed());
        leastOverrun = freedom == Freedom.DOORS_ONLY ? score().overrun() : Bounds.overrun(dock);
    }

    Result run(BiFunction<Dock, Stays, Formulation> formulate, Budget whole) {
        // Tidying, validating and explaining the plan are due within the budget too.
        Budget budget = whole.less(
                Duration.ofNanos(Math.min(whole.nanosLeft() / 10, 120_000_000)).plusMillis(dock.trucks() / 10));
        if (score().overrun() > leastOverrun) {
            reduceOverrun(budget.share(0.4));
        }
        if (isSmall(formulate.apply(dock, best))) {
            search(budget.share(settings.prove() ? 0.25 : 0.6), 2_000L * dock.trucks() * dock.trucks());
            // The model shrinks as the plan gets better.
            Formulation model = formulate.apply(dock, best);
            if (!isProven() && isAffordable(model, budget)) {
                CpSat.Answer answer = cpSat.solve(model, Score::total, best, budget);
                best = answer.stays();
                bound = answer.bound();
            }
        }
        search(budget, Long.MAX_VALUE);
        return new Result(best, provenCost(), score().overrun() == leastOverrun);
    }

    /** Overrun ranks first, and a search that also weighs costs gets stuck well above the least of it. */
    private void reduceOverrun(Budget budget) {
        Search overrunOnly =
                new Search(new Dock(dock.problem().withoutPrices()), freedom, settings.threads(), settings.seed());
        best = overrunOnly.improve(best, budget.share(0.6), 2_000L * dock.trucks());
        Formulation model = ScheduleModel.leastOverrun(dock, best);
        if (score().overrun() > leastOverrun && isSmall(model) && isAffordable(model, budget)) {
            CpSat.Answer answer = cpSat.solve(model, Score::overrun, best, budget);
            best = answer.stays();
            leastOverrun = Math.max(leastOverrun, answer.bound());
        }
    }

    private void search(Budget budget, long moves) {
        if (!isProven()) {
            best = search.improve(best, budget, moves);
        }
    }

    private boolean isSmall(Formulation model) {
        return dock.trucks() <= (settings.prove() ? MOST_TRUCKS_TO_PROVE : FEW_TRUCKS) || model.size() <= SMALL_MODEL;
    }

    private boolean isAffordable(Formulation model, Budget budget) {
        long size = model.size();
        return size <= (settings.prove() ? LARGEST_MODEL_TO_PROVE : LARGEST_MODEL)
                && size * NANOS_PER_VARIABLE < budget.nanosLeft();
    }

    private boolean isProven() {
        Score score = score();
        return score.overrun() == leastOverrun && score.total() <= provenCost();
    }

    private long provenCost() {
        return Math.max(
                bound,
                freedom == Freedom.DOORS_ONLY ? Bounds.costAtTimes(dock, best) : Bounds.cost(dock, score().overrun()));
    }

    private Score score() {
        return Pricing.score(dock, best);
    }
}
