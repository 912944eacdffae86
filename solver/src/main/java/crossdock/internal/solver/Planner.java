package crossdock.internal.solver;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.model.live.Schedule;
import crossdock.internal.model.planning.Repair;
import crossdock.internal.model.report.Plans;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.exact.AssignmentModel;
import crossdock.internal.solver.exact.IntegratedModel;
import crossdock.internal.solver.exact.ScheduleModel;
import crossdock.internal.solver.search.Freedom;
import java.math.BigDecimal;

/** The strategies. Each returns its best valid plan when the budget is spent, or as soon as that plan is proven. */
public final class Planner {
    /** The first sequential stage's part of the budget. The second gets all that the first leaves. */
    private static final double SCHEDULE_SHARE = 0.6;

    private final Settings settings;

    public Planner(Settings settings) {
        this.settings = settings;
    }

    public Plan plan(Problem problem, Strategy strategy, Budget budget) {
        return switch (strategy) {
            case INTEGRATED -> integrated(problem, budget);
            case SEQUENTIAL -> assign(problem, schedule(problem, budget), budget);
            case FCFS -> {
                Dock dock = new Dock(problem);
                yield Plans.of(dock, Repair.fcfs(dock), strategy);
            }
            case REPAIR, MANUAL -> throw new IllegalArgumentException(Words.of(strategy) + " is not a way to plan");
        };
    }

    private Plan integrated(Problem problem, Budget budget) {
        Dock dock = new Dock(problem);
        Optimizer.Result result = new Optimizer(dock, Repair.fcfs(dock), Freedom.TIMES_AND_DOORS, settings)
                .run(IntegratedModel::new, budget)
                .tidied(dock);
        return Plans.of(dock, result.stays(), Strategy.INTEGRATED, result.proof(dock), null);
    }

    /** The first sequential stage, given the budget of both. It is handed a dock that has no distances to look at. */
    public Schedule schedule(Problem problem, Budget bothStages) {

        Budget budget = bothStages.share(SCHEDULE_SHARE);
        Dock dock = new Dock(problem.withoutDistances());
        Optimizer.Result result = new Optimizer(dock, Repair.fcfs(dock), Freedom.TIMES_AND_DOORS, settings)
                .run(ScheduleModel::leastStorageAndDelay, budget)
                .tidied(dock);
        return new Schedule(Plans.assignments(dock, result.stays()), result.proof(dock), budget.elapsed());
    }

    /**
     * The second sequential stage.
     *
     * @throws IllegalArgumentException if the schedule is not a valid one for the problem
     */
    public Plan assign(Problem problem, Schedule schedule, Budget budget) {
        Dock dock = new Dock(problem);
        Validator.Verdict given = Validator.check(dock, schedule.stays());
        if (!given.faults().isEmpty()) {
            throw new IllegalArgumentException(
                    "the schedule is invalid: " + given.faults().get(0));
        }
        Optimizer.Result result =
                new Optimizer(dock, given.stays(), Freedom.DOORS_ONLY, settings).run(AssignmentModel::new, budget);
        Score score = Pricing.score(dock, result.stays());
        BigDecimal leastTravel = dock.tariff().decimal(result.bound() - score.storage() - score.delay());
        Stages stages =
                new Stages(schedule.proof(), new Proof(result.proof(dock).optimal(), leastTravel));
        // No plan has less storage plus delay than the first stage's bound, and travel is never negative.
        Proof total = new Proof(
                schedule.proof().optimal() && score.travel() == 0,
                schedule.proof().lowerBound());
        return Plans.of(dock, result.stays(), Strategy.SEQUENTIAL, total, stages);
    }
}
