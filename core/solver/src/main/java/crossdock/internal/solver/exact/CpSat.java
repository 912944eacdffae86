package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.solver.budget.Budget;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs CP-SAT within a budget, and trusts nothing that it returns until the validator has. */
public final class CpSat {
    /** CP-SAT reads its clock seldom in presolve, so it is told to end this much early. */
    private static final long MARGIN_NANOS = 40_000_000;

    private static final long POLL_MILLIS = 10;

    /** Each share is a copy of the model. This limits their size in all. */
    private static final long MOST_VARIABLES = 500_000;

    /**
     * What a run yields.
     *
     * @param stays the starting plan, unless CP-SAT found a valid one that is better
     * @param bound a proven least value of the objective
     */
    public record Answer(Stays stays, long bound) {}

    private final ProblemData data;
    private final int threads;
    private final long seed;

    public CpSat(ProblemData data, int threads, long seed) {
        this.data = data;
        this.threads = threads;
        this.seed = seed;
    }

    /** Returns once the budget is spent or must give way, even if CP-SAT has not: it then winds down on its own threads. */
    public Answer solve(Formulation formulation, ToLongFunction<Score> objective, Stays start, Budget budget) {
        int shares = formulation.directsBranching()
                ? (int) Math.max(1, Math.min(threads, MOST_VARIABLES / (1 + formulation.size())))
                : 1;
        List<Run> runs = IntStream.range(0, shares)
                .mapToObj(index -> new Run(formulation, new Formulation.Share(index, shares), budget.fork()))
                .toList();
        long began = System.nanoTime();
        runs.forEach(run -> run.thread.start());
        watch(runs, budget);
        budget.countSearch(System.nanoTime() - began);
        Stays best = start;
        long bound = Long.MAX_VALUE;
        for (Run run : runs) {
            budget.join(run.budget);
            Answer answer = run.answer;
            if (answer != null && Pricing.score(data, answer.stays()).compareTo(Pricing.score(data, best)) < 0) {
                best = answer.stays();
            }
            bound = Math.min(bound, answer == null ? 0 : answer.bound());
        }
        return new Answer(best, bound <= objective.applyAsLong(Pricing.score(data, best)) ? bound : 0);
    }

    private static void watch(List<Run> runs, Budget budget) {
        try {

            for (Run run : runs) {
                while (run.thread.isAlive() && !budget.isSpent() && !budget.mustGiveWay()) {
                    run.thread.join(POLL_MILLIS);
                }
            }
            runs.forEach(run -> run.solver.stopSearch());
            runs.get(0).thread.join(POLL_MILLIS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            budget.stop();
            runs.forEach(run -> run.solver.stopSearch());
        }
    }

    /** One share of the model, on a thread of its own. */
    private final class Run {
        private final CpSolver solver = new CpSolver();
        private final Budget budget;
        private final Thread thread;

        private volatile @Nullable Answer answer;

        Run(Formulation formulation, Formulation.Share share, Budget budget) {
            this.budget = budget;
            thread = new Thread(() -> run(formulation, share), "cp-sat");
            thread.setDaemon(true);
            thread.setUncaughtExceptionHandler((failed, cause) -> System.getLogger(CpSat.class.getName())
                    .log(System.Logger.Level.WARNING, "CP-SAT failed, so the search's plan stands", cause));
        }

        private void run(Formulation formulation, Formulation.Share share) {
            if (NativeSolver.fault().isPresent()) {
                return;
            }
            CpModel model = new CpModel();
            Function<CpSolver, Stays> reader = formulation.build(model, share);
            configure(formulation.directsBranching());
            // No callback for the rising bound: in OR-Tools 9.15 that one crashes the JVM now and then.
            CpSolverStatus status = solver.solve(model);
            budget.spendNanos((long) (1e9 * solver.response().getDeterministicTime()));
            // The starting plan is a solution, so "infeasible" is a fault in CP-SAT, and so is an invalid plan.
            if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
                Stays found = reader.apply(solver);
                if (Validator.faults(data, found).isEmpty()) {
                    answer = new Answer(found, Math.round(solver.bestObjectiveBound()));
                }
            }
        }

        private void configure(boolean directed) {
            // Several workers in one solve race each other, which a limit on work must not let them.
            int workers = directed || budget.isWork() ? 1 : threads;
            SatParameters.Builder parameters = solver.getParameters()
                    .setNumWorkers(workers)
                    .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
                    .setCatchSigintSignal(false)
                    // The proofs come from the linear relaxation, which the default level leaves too weak.
                    .setLinearizationLevel(2);
            if (budget.isWork() && !budget.isSpent()) {
                parameters.setMaxDeterministicTime((double) budget.nanosLeft() / 1e9);
            } else {
                parameters.setMaxTimeInSeconds((double) Math.max(0, budget.nanosLeft() - MARGIN_NANOS) / 1e9);
            }
            if (directed) {
                // All the time goes to solving the relaxation at each branch. Cuts and probing only delay that.
                parameters
                        .setSearchBranching(SatParameters.SearchBranching.FIXED_SEARCH)
                        .setAddLpConstraintsLazily(false)
                        .setCutLevel(0)
                        .setCpModelProbingLevel(0)
                        .setUseSatInprocessing(false);
            } else if (workers > 1) {
                parameters.addSubsolvers("max_lp");
            }
        }
    }
}
