package crossdock.internal.benchmarks;

import crossdock.internal.model.CostPart;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Both paths on one problem, each with the same time. */
record Duel(Side integrated, Side sequential) {
    record Side(Plan plan, double seconds) {
        static Side of(Planner planner, Problem problem, Strategy strategy, Budget budget) {
            Plan plan = planner.plan(problem, strategy, budget);
            return new Side(plan, (double) budget.elapsed().toNanos() / 1e9);
        }

        double cost() {
            return plan.content().cost().total().doubleValue();
        }

        long overrun() {
            return plan.content().overrunPeriods();
        }
    }

    static Duel of(Planner planner, Problem problem, Duration limit) {
        return new Duel(
                Side.of(planner, problem, Strategy.INTEGRATED, Budget.of(limit)),
                Side.of(planner, problem, Strategy.SEQUENTIAL, Budget.of(limit)));
    }

    static double mean(List<Duel> duels, ToDoubleFunction<Duel> figure) {
        return duels.stream().mapToDouble(figure).average().orElse(Double.NaN);
    }

    /** Per cent of the sequential cost. */
    double saving() {
        return 100 * (sequential.cost() - integrated.cost()) / sequential.cost();
    }

    /** Per cent of the sequential cost. */
    double travelShare() {
        return 100 * sequential.plan().content().cost().get(CostPart.TRAVEL).doubleValue() / sequential.cost();
    }

    boolean integratedLoses() {
        return Plan.RANK.compare(integrated.plan(), sequential.plan()) > 0;
    }
}
