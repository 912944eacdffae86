package crossdock.internal.solver;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.exact.CpSat;
import crossdock.internal.solver.exact.Formulation;
import crossdock.internal.solver.exact.ScheduleModel;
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

    /** A model that branches on doors solves a relaxation at each branch, and yields nothing before it has done many. */
    private static final int BRANCHING_SLOWER = 3;

    /** On the clock, such a model also takes this long to build and presolve, however small it is. */
    private static final long NANOS_TO_BEGIN = 150_000_000;

    /** Times the square of the trucks: the moves after which a small dock's plan is nearly always the optimum. */
    private static final long MOVES_BEFORE_PROOF = 8_000;

    private final Incumbent best;
    private final ProblemData data;
    private final Settings settings;
    private final Outset outset;
    private final CpSat cpSat;

    Optimizer(Incumbent best, Settings settings, Outset outset) {
        this.best = best;
        this.settings = settings;
        this.outset = outset;
        data = best.data();
        cpSat = new CpSat(data, settings.threads(), settings.seed());
    }

    void run(BiFunction<ProblemData, Stays, Formulation> formulate, Budget whole) {
        // Tidying, validating and explaining the plan are due within the budget too. A schedule is only tidied.
        Budget budget = whole.less(Duration.ofNanos(Math.min(whole.nanosLeft() / 20, 120_000_000))
                .plusMillis(data.trucks() / (best.stage() == Progress.Stage.SCHEDULE ? 80 : 15)));
        boolean warm = outset != Outset.COLD;
        if (warm && !best.isProven() && !budget.isSpent()) {
            // This comes first because it often ends the overrun, and moves far fewer trucks than the search below.
            new Search(best, settings, outset).touchUp(budget.share(0.5));
        }
        if (!best.hasLeastOverrun() && !budget.isSpent()) {
            reduceOverrun(budget.share(warm ? 0.25 : 0.4));
        }
        if (budget.isSpent() || best.isProven()) {
            return;
        }
        Search search = new Search(best, settings, outset);
        if (suitsCpSat(formulate.apply(data, best.stays()))) {
            search.improve(
                    budget.share(settings.prove() ? 0.25 : 0.35), MOVES_BEFORE_PROOF * data.trucks() * data.trucks());
            // The model shrinks as the plan gets better.
            prove(formulate.apply(data, best.stays()), settings.prove() ? budget : budget.share(0.6));
        }
        search.improve(budget, Long.MAX_VALUE);
    }

    private void prove(Formulation model, Budget budget) {
        if (!best.isProven() && isAffordable(model, budget)) {
            CpSat.Answer answer = cpSat.solve(model, Score::total, best.stays(), budget);
            best.offer(answer.stays());
            best.proveCost(answer.bound());
        }
    }

    /** Overrun ranks first, and a search that also weighs costs gets stuck well above the least of it. */
    private void reduceOverrun(Budget budget) {
        Incumbent priceless = new Incumbent(
                new ProblemData(data.problem().withoutPrices()), best.stays(), Progress.Stage.SCHEDULE, progress -> {});
        new Search(priceless, settings, Outset.COLD).improve(budget.share(0.6), 8_000L * data.trucks());
        best.offer(priceless.stays());
        Formulation model = ScheduleModel.leastOverrun(data, best.stays());
        if (!best.hasLeastOverrun() && suitsCpSat(model) && isAffordable(model, budget)) {
            CpSat.Answer answer = cpSat.solve(model, Score::overrun, best.stays(), budget);
            best.offer(answer.stays());
            best.proveOverrun(answer.bound());
        }
    }

    private boolean suitsCpSat(Formulation model) {
        return !settings.searchOnly()
                && (data.trucks() <= (settings.prove() ? MOST_TRUCKS_TO_PROVE : FEW_TRUCKS)
                        || model.size() <= SMALL_MODEL);
    }

    private boolean isAffordable(Formulation model, Budget budget) {
        long size = model.size();
        long nanos = size * NANOS_PER_VARIABLE;
        return size <= (settings.prove() ? LARGEST_MODEL_TO_PROVE : LARGEST_MODEL)
                && (model.directsBranching()
                                ? BRANCHING_SLOWER * nanos + (budget.isWork() ? 0 : NANOS_TO_BEGIN)
                                : nanos)
                        < budget.nanosLeft();
    }
}
