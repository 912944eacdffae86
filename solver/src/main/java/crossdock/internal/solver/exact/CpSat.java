package crossdock.internal.solver.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.solver.budget.Budget;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/** Runs CP-SAT within a budget, and trusts nothing that it returns until the validator has. */
public final class CpSat {
    /** CP-SAT reads its clock seldom in presolve, so it is told to end this much early. */
    private static final long MARGIN_NANOS = 40_000_000;

    private static final long POLL_MILLIS = 10;

    /**
     * What a run yields.
     *
     * @param stays the starting plan, unless CP-SAT found a valid one that is better
     * @param bound a proven least value of the objective
     */
    public record Answer(Stays stays, long bound) {}

    private final Dock dock;
    private final int threads;
    private final long seed;

    public CpSat(Dock dock, int threads, long seed) {
        this.dock = dock;
        this.threads = threads;
        this.seed = seed;
    }

    /** Returns once the budget is spent, even if CP-SAT has not: it then winds down on its own thread. */
    public Answer solve(Formulation formulation, ToLongFunction<Score> objective, Stays start, Budget budget) {
        Answer nothingNew = new Answer(start, 0);
        CpSolver solver = new CpSolver();
        FutureTask<Answer> run = new FutureTask<>(() ->
                NativeSolver.fault().isPresent() ? nothingNew : run(solver, formulation, objective, start, budget));
        Thread thread = new Thread(run, "cp-sat");
        thread.setDaemon(true);
        thread.start();
        try {
            while (thread.isAlive() && !budget.isSpent()) {
                thread.join(POLL_MILLIS);
            }
            solver.stopSearch();
            return run.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException stillRunning) {
            return nothingNew;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            solver.stopSearch();
            return nothingNew;
        } catch (ExecutionException failure) {
            System.getLogger(CpSat.class.getName())
                    .log(System.Logger.Level.WARNING, "CP-SAT failed, so the search's plan stands", failure.getCause());
            return nothingNew;
        }
    }

    private Answer run(
            CpSolver solver, Formulation formulation, ToLongFunction<Score> objective, Stays start, Budget budget) {
        CpModel model = new CpModel();
        Function<CpSolver, Stays> reader = formulation.build(model);
        configure(solver, Math.max(0, budget.nanosLeft() - MARGIN_NANOS));
        CpSolverStatus status = solver.solve(model);
        // The starting plan is a solution, so "infeasible" is a fault in CP-SAT, and so is an invalid plan.
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new Answer(start, 0);
        }
        Stays found = reader.apply(solver);
        if (!Validator.faults(dock, found).isEmpty()) {
            return new Answer(start, 0);
        }
        Stays better = Pricing.score(dock, found).compareTo(Pricing.score(dock, start)) < 0 ? found : start;
        long bound = Math.round(solver.bestObjectiveBound());
        return new Answer(better, bound <= objective.applyAsLong(Pricing.score(dock, better)) ? bound : 0);
    }

    private void configure(CpSolver solver, long nanos) {
        solver.getParameters()
                .setMaxTimeInSeconds(nanos / 1e9)
                .setNumWorkers(threads)
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
                .setCatchSigintSignal(false)
                // The proofs come from the linear relaxation, which the default level leaves too weak.
                .setLinearizationLevel(2);
        if (threads > 1) {
            solver.getParameters().addSubsolvers("max_lp");
        }
    }
}
