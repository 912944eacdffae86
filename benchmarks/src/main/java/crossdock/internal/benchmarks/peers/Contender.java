package crossdock.internal.benchmarks.peers;

import crossdock.internal.benchmarks.peers.timefold.TimefoldSolver;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.util.List;

/** Who runs in the race. */
enum Contender {
    INTEGRATED("integrated", ours(Strategy.INTEGRATED)),
    SEQUENTIAL("sequential", ours(Strategy.SEQUENTIAL)),
    FCFS("fcfs", ours(Strategy.FCFS)),
    CP_SAT("CP-SAT alone", IntervalModel::solve),
    TIMEFOLD("Timefold", TimefoldSolver::solve);

    static final List<Contender> PEERS = List.of(CP_SAT, TIMEFOLD);

    final String label;

    @SuppressWarnings("ImmutableEnumChecker") // Each is a function without state.
    final Solver solver;

    Contender(String label, Solver solver) {
        this.label = label;
        this.solver = solver;
    }

    /** An annealer paces itself by its limit, so it runs once for each. For the others one long run shows them all. */
    boolean anneals() {
        return this != FCFS && this != CP_SAT;
    }

    private static Solver ours(Strategy strategy) {
        return (dock, limit, threads, trace) -> {
            Plan plan = new Planner(new Settings(threads, 1, false)).plan(dock.problem(), strategy, Budget.of(limit));
            return Validator.check(dock, plan.assignments()).stays();
        };
    }
}
