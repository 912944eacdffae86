package crossdock.internal.solver;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Schedule;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.Tidy;
import crossdock.internal.planning.report.Plans;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.exact.AssignmentModel;
import crossdock.internal.solver.exact.Formulation;
import crossdock.internal.solver.exact.IntegratedModel;
import crossdock.internal.solver.exact.ScheduleModel;
import crossdock.internal.solver.search.Redoor;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The strategies. Each returns its best valid plan when the budget is spent, or as soon as that plan is proven. */
public final class Planner {

    private static final double SCHEDULE_SHARE = 0.6;

    /** A large dock's schedule is soon near its bound and is never proven by CP-SAT, while its doors keep gaining. */
    private static final double LARGE_SCHEDULE_SHARE = 0.35;

    private static final int MANY_TRUCKS = 300;

    private final Settings settings;
    private final List<Assignment> earlier;
    private final Outset fromEarlier;
    private final Consumer<Progress> listener;

    public Planner(Settings settings) {
        this(settings, List.of(), Outset.WARM, progress -> {});
    }

    private Planner(Settings settings, List<Assignment> earlier, Outset fromEarlier, Consumer<Progress> listener) {
        this.fromEarlier = fromEarlier;
        this.settings = settings;
        this.earlier = earlier;
        this.listener = listener;
    }

    /** A planner that goes on from this plan, and not from the problem's previous one. It need not be valid any more. */
    public Planner startingFrom(List<Assignment> plan) {
        return startingFrom(plan, false);
    }

    /** Likewise. A draft is a plan that has had far less search than it will get now. */
    public Planner startingFrom(List<Assignment> plan, boolean draft) {
        return new Planner(settings, List.copyOf(plan), draft ? Outset.DRAFT : Outset.WARM, listener);
    }

    /** A planner that tells of each better plan or bound, on the thread that called it. */
    public Planner reportingTo(Consumer<Progress> newListener) {
        return new Planner(settings, earlier, fromEarlier, newListener);
    }

    public Plan plan(Problem problem, Strategy strategy, Budget budget) {
        return switch (strategy) {
            case INTEGRATED -> integrated(problem, budget);
            case SEQUENTIAL -> assign(problem, schedule(problem, budget, scheduleShare(problem)), budget);
            case FCFS -> {
                ProblemData data = new ProblemData(problem);
                yield Plans.of(data, Repair.fcfs(data), strategy);
            }
            case REPAIR, MANUAL -> throw new IllegalArgumentException(Words.of(strategy) + " is not a way to plan");
        };
    }

    private Plan integrated(Problem problem, Budget budget) {
        ProblemData data = new ProblemData(problem);
        Incumbent best = chooseTimes(data, Progress.Stage.INTEGRATED, IntegratedModel::new, budget, 1);
        return Plans.of(data, best.stays(), Strategy.INTEGRATED, best.proof(), null);
    }

    /** The earlier plan, mended and improved in its own shape. Two problems that differ little then get plans that differ only for that reason. */
    public Plan touchUp(Problem problem, Budget budget) {
        ProblemData data = new ProblemData(problem);
        Incumbent best = new Incumbent(data, Repair.mend(data, startFor(problem)), Progress.Stage.INTEGRATED, listener);
        if (!best.isProven()) {
            new Search(best, settings, Outset.WARM).touchUp(budget);
        }
        best.tidy();
        return Plans.of(data, best.stays(), Strategy.INTEGRATED);
    }

    /** The first sequential stage's part of the budget of both. The second gets all that the first leaves. */
    public static double scheduleShare(Problem problem) {
        return problem.trucks().size() > MANY_TRUCKS ? LARGE_SCHEDULE_SHARE : SCHEDULE_SHARE;
    }

    /** The first sequential stage. It is handed a dock that has no distances to look at. */
    public Schedule schedule(Problem problem, Budget budget) {
        return schedule(problem, budget, 1);
    }

    private Schedule schedule(Problem problem, Budget budget, double share) {
        ProblemData data = new ProblemData(problem.withoutDistances());
        Incumbent best = chooseTimes(data, Progress.Stage.SCHEDULE, ScheduleModel::leastCost, budget, share);
        return new Schedule(Plans.assignments(data, best.stays()), best.proof(), budget.elapsed());
    }

    /** @param share of what is left once there is a plan to start from, which at a large dock can take most of a short budget */
    private Incumbent chooseTimes(
            ProblemData data,
            Progress.Stage stage,
            BiFunction<ProblemData, Stays, Formulation> formulate,
            Budget budget,
            double share) {
        List<Assignment> start = startFor(data.problem());
        Incumbent best = new Incumbent(data, Repair.of(data, start), stage, listener);
        // With nothing to go on from, a repair differs from fcfs only in that it waits for workers.
        boolean fcfsIsBetter = (!start.isEmpty() || data.pricesShortage()) && best.offer(Repair.fcfs(data));
        boolean warm = !start.isEmpty() && !fcfsIsBetter;
        // Whatever fault the start has shows now. And the code that must follow a stop at once is then loaded.
        Stays tidied = Tidy.of(data, best.stays());
        if (stage == Progress.Stage.INTEGRATED) {
            Plans.of(data, tidied, Strategy.FCFS);
        }
        new Optimizer(best, settings, warm ? fromEarlier : Outset.COLD).run(formulate, budget.share(share));
        best.tidy();
        return best;
    }

    private List<Assignment> startFor(Problem problem) {
        return earlier.isEmpty() ? problem.previous() : earlier;
    }

    /** The schedule's times, each truck at the door that the earlier plan gave it or near that. */
    private Optional<Stays> atEarlierDoors(ProblemData data, Stays schedule) {
        Stays before = Stays.of(data, startFor(data.problem()));
        Stays wanted = schedule.copy();
        before.byStart()
                .forEach(truck -> wanted.set(truck, before.door(truck), schedule.start(truck), schedule.end(truck)));
        return Redoor.of(data, wanted);
    }

    /**
     * The second sequential stage.
     *
     * @throws IllegalArgumentException if the schedule is not a valid one for the problem
     */
    public Plan assign(Problem problem, Schedule schedule, Budget budget) {
        ProblemData data = new ProblemData(problem);
        Validator.Verdict given = Validator.check(data, schedule.stays());
        if (!given.faults().isEmpty()) {
            throw new IllegalArgumentException(
                    "the schedule is invalid: " + given.faults().get(0));
        }
        Incumbent best = new Incumbent(data, given.stays(), Progress.Stage.ASSIGNMENT, listener);
        boolean warm = !startFor(problem).isEmpty();
        if (warm) {
            atEarlierDoors(data, given.stays()).ifPresent(best::offer);
        }
        new Optimizer(best, settings, warm ? fromEarlier : Outset.COLD).run(AssignmentModel::new, budget);
        Score score = Pricing.score(data, best.stays());
        BigDecimal leastTravel = data.prices().decimal(best.bound() - score.ofTimes());
        Stages stages = new Stages(schedule.proof(), new Proof(best.isProven(), leastTravel));
        // The first stage's bound holds for all costs but travel, which is never negative.
        Proof total = new Proof(
                schedule.proof().optimal() && score.total() == score.ofTimes() + priceOfDoors(data, given.stays()),
                schedule.proof().lowerBound());
        return Plans.of(data, best.stays(), Strategy.SEQUENTIAL, total, stages);
    }

    /** What the first stage paid for its provisional doors. */
    private static long priceOfDoors(ProblemData data, Stays stays) {
        return IntStream.range(0, data.trucks())
                .mapToLong(truck -> data.promises().price(truck, stays.door(truck), stays.start(truck))
                        + (data.isInbound(truck) ? 0 : Pricing.shunt(data, stays, truck)))
                .sum();
    }
}
