package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.Layout;
import crossdock.internal.generators.PaperGenerator;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Door;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Proof;
import crossdock.internal.model.Schedule;
import crossdock.internal.model.Site;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.RandomProblems;
import crossdock.internal.planning.RandomRules;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import crossdock.internal.solver.BruteForce.Best;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.exact.AssignmentModel;
import crossdock.internal.solver.exact.CpSat;
import crossdock.internal.solver.exact.Formulation;
import crossdock.internal.solver.exact.IntegratedModel;
import crossdock.internal.solver.exact.ScheduleModel;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Tiny problems against brute force. The models are also run without the search, which would hide their faults. */
class OptimalityTest {
    private static final Planner PLANNER = new Planner(new Settings(1, 1, true));

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 30));
    }

    static IntStream fewerSeeds() {
        return seeds().limit(seeds().count() / 5);
    }

    /** The paper's rules alone, with each further rule, and with a mix of those. */
    static Stream<Arguments> tiny() {
        Stream<Arguments> plain = seeds().mapToObj(seed -> named("plain", seed, RandomProblems.draw(seed, 5, 3, 4)));
        Stream<Arguments> single = Stream.of(RandomRules.Rule.values())
                .flatMap(rule -> fewerSeeds()
                        .mapToObj(seed -> named(rule, seed, RandomRules.draw(seed, Set.of(rule), 4, 3, 3))));
        Stream<Arguments> mixed = seeds().mapToObj(seed -> named("mixed", seed, RandomRules.mixed(seed, 4, 3, 3)));
        return Stream.of(plain, single, mixed).flatMap(problems -> problems);
    }

    private static Arguments named(Object rules, int seed, Problem problem) {
        return Arguments.argumentSet(rules + " " + seed, new ProblemData(eased(problem)));
    }

    /**
     * Where no plan keeps every pin and load, which one gives way is a choice and not an optimum. Such a problem loses its
     * pins one by one, and then its closures.
     */
    private static Problem eased(Problem problem) {
        if (BruteForce.hasPlan(problem)) {
            return problem;
        }
        Site site = problem.site();
        List<Truck> trucks = new ArrayList<>(problem.trucks());
        for (int index = 0; index < trucks.size(); index++) {
            if (!trucks.get(index).pin().equals(Pin.NONE)) {
                trucks.set(index, trucks.get(index).withPin(Pin.NONE));
                return eased(problem.with(site, trucks));
            }
        }
        List<Door> open = site.doors().stream()
                .map(door -> door.with(door.features(), List.of()))
                .toList();
        Problem unclosed = problem.with(site.withDoors(open, List.of()), trucks);
        return BruteForce.hasPlan(unclosed)
                ? unclosed
                : problem.with(
                        site.withPrices(
                                site.prices().with(BigDecimal.TEN, site.prices().changePerTruck())),
                        trucks);
    }

    /** In the units of {@link OwnRules}. */
    private static long units(ProblemData data, long scaled) {
        return OwnRules.units(data.prices().decimal(scaled));
    }

    /** Never reached: each solve here ends with its proof. */
    private static Budget ample() {
        return Budget.of(Duration.ofMinutes(2));
    }

    private static Stays staysOf(ProblemData data, List<Assignment> assignments) {
        Validator.Verdict verdict = Validator.check(data, assignments);
        assertThat(verdict.faults()).isEmpty();
        return verdict.stays();
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void theIntegratedPlanIsTheOptimum(ProblemData data) {
        Plan plan = PLANNER.plan(data.problem(), Strategy.INTEGRATED, ample());
        Best optimum = BruteForce.best(data.problem());
        assertThat(Best.of(data, staysOf(data, plan.assignments()))).isEqualTo(optimum);
        assertThat(plan.proof()).isEqualTo(new Proof(true, plan.content().cost().total()));
        assertThat(Bounds.overrun(data)).isLessThanOrEqualTo(optimum.overrun());
        assertThat(units(data, Bounds.cost(data, optimum.overrun()))).isLessThanOrEqualTo(optimum.cost());
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void eachSequentialStageIsItsOwnOptimum(ProblemData data) {
        ProblemData placeless = new ProblemData(data.problem().withoutDistances());
        Schedule schedule = PLANNER.schedule(data.problem(), ample());
        Stays times = staysOf(data, schedule.stays());
        assertThat(Best.of(placeless, times)).isEqualTo(BruteForce.best(placeless.problem()));

        Plan plan = PLANNER.assign(data.problem(), schedule, ample());
        Stays assigned = staysOf(data, plan.assignments());
        assertThat(IntStream.range(0, data.trucks()))
                .allMatch(truck ->
                        assigned.start(truck) == times.start(truck) && assigned.end(truck) == times.end(truck));
        assertThat(Best.of(data, assigned)).isEqualTo(BruteForce.bestAtTimes(data.problem(), schedule.stays()));
        Cost cost = plan.content().cost();
        assertThat(plan.stages())
                .isEqualTo(new Stages(
                        new Proof(
                                true,
                                placeless
                                        .prices()
                                        .decimal(Pricing.score(placeless, times).total())),
                        new Proof(
                                true,
                                cost.get(CostPart.TRAVEL)
                                        .add(cost.get(CostPart.CHANGE))
                                        .add(cost.get(CostPart.SHUNT)))));
        assertThat(OwnRules.units(plan.proof().lowerBound()))
                .isLessThanOrEqualTo(BruteForce.best(data.problem()).cost());
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void eachModelAloneFindsAndProvesItsOptimum(ProblemData data) {
        ProblemData placeless = new ProblemData(data.problem().withoutDistances());
        Best optimum = BruteForce.best(data.problem());
        Stays greedy = Repair.fcfs(data);
        CpSat.Answer least =
                new CpSat(data, 1, 1).solve(ScheduleModel.leastOverrun(data, greedy), Score::overrun, greedy, ample());
        assertThat(least.bound()).isEqualTo(optimum.overrun());

        Stays start = least.stays();
        assertSolves(data, new IntegratedModel(data, start), start, optimum);
        assertSolves(placeless, ScheduleModel.leastCost(placeless, start), start, BruteForce.best(placeless.problem()));
        assertSolves(
                data,
                new AssignmentModel(data, greedy),
                greedy,
                BruteForce.bestAtTimes(data.problem(), Plans.assignments(data, greedy)));
    }

    /** It has no optimum of its own, so brute force checks that its plan is one that the rules allow, at that price. */
    @ParameterizedTest
    @MethodSource("tiny")
    void firstComeFirstServedIsPricedByTheSameRules(ProblemData data) {
        Plan plan = PLANNER.plan(data.problem(), Strategy.FCFS, ample());
        assertThat(Best.of(data, staysOf(data, plan.assignments())))
                .isEqualTo(BruteForce.of(data.problem(), plan.assignments()));
    }

    /** CP-SAT would hide a move that the search lacks. */
    @ParameterizedTest
    @MethodSource("tiny")
    void theSearchAloneFindsTheOptimum(ProblemData data) {
        Best optimum = BruteForce.best(data.problem());
        Incumbent searched = new Incumbent(data, Repair.fcfs(data), Progress.Stage.INTEGRATED, progress -> {});
        searched.proveOverrun(optimum.overrun());
        searched.proveCost(optimum.cost() * 1_000_000 / units(data, 1_000_000));
        new Search(searched, new Settings(1, 1, false), Outset.COLD).improve(Budget.ofMoves(3_000_000), Long.MAX_VALUE);
        assertThat(Validator.faults(data, searched.stays())).isEmpty();
        assertThat(Best.of(data, searched.stays())).isEqualTo(optimum);
    }

    /** Ties between partners at one door, and a door to spare, need more doors and loads than the tiny problems have. */
    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void noSearchBeatsWhatTheIntegratedModelProves(int seed) {
        Problem problem = new PaperGenerator(
                        Layout.values()[seed % 6], 4, 2 + seed / 6 % 2, 3, Prices.of(1, seed % 5 * 8, 20))
                .generate("p", hour(0).atZone(ZoneOffset.UTC), seed);
        ProblemData data = new ProblemData(problem);
        Stays greedy = Repair.fcfs(data);

        CpSat.Answer answer =
                new CpSat(data, 2, 1).solve(new IntegratedModel(data, greedy), Score::total, greedy, ample());
        Incumbent searched = new Incumbent(data, greedy, Progress.Stage.INTEGRATED, progress -> {});
        new Search(searched, new Settings(1, seed, false), Outset.COLD)
                .improve(Budget.ofMoves(150_000), Long.MAX_VALUE);
        assertThat(answer.bound())
                .isLessThanOrEqualTo(Pricing.score(data, searched.stays()).total());
        assertThat(Pricing.score(data, answer.stays()).total()).isEqualTo(answer.bound());
    }

    private static void assertSolves(ProblemData data, Formulation model, Stays start, Best optimum) {
        for (int threads : new int[] {1, 3}) {
            CpSat.Answer answer = new CpSat(data, threads, 1).solve(model, Score::total, start, ample());
            assertThat(Best.of(data, answer.stays())).isEqualTo(optimum);
            assertThat(units(data, answer.bound())).isEqualTo(optimum.cost());
        }
    }

    /**
     * By door counts, all six trucks are on time. But B is at the inbound door while X and Y hold the others, so C must
     * take the flexible door, and is still there when Z and W both need it.
     */
    @Test
    void aScheduleThatFitsOnlyByDoorCountsIsNeverProduced() {
        Problem trap = aProblem(
                aSite("ifo"),
                inbound("B", 0, 2, 2),
                inbound("C", 1, 3, 2),
                outbound("X", 0, 1, 1),
                outbound("Y", 0, 1, 1),
                outbound("Z", 2, 3, 1),
                outbound("W", 2, 3, 1));
        ProblemData data = new ProblemData(trap.withoutDistances());
        Stays greedy = Repair.fcfs(data);
        assertSolves(data, ScheduleModel.leastCost(data, greedy), greedy, new Best(0, 100 * OwnRules.UNIT));

        Plan plan = PLANNER.plan(trap, Strategy.SEQUENTIAL, ample());
        assertThat(plan.content().overrunPeriods()).isZero();
        assertThat(plan.stages().schedule()).isEqualTo(new Proof(true, BigDecimal.valueOf(100)));
    }

    @Test
    void theScheduleDoesNotDependOnDistances() {
        Problem problem = new PaperGenerator(Layout.L6, 4, 3, 3, Prices.of(1, 10, 100))
                .generate("p", hour(0).atZone(ZoneOffset.UTC), 5);
        Site site = problem.site();
        List<Door> scattered = site.doors().stream()
                .map(door ->
                        new Door(door.id(), door.mode(), door.x().pow(3).remainder(BigDecimal.valueOf(97)), door.x()))
                .toList();
        Problem moved = new Problem(
                new Site(site.id(), site.zone(), site.grid(), site.prices(), scattered, List.of(), site.live()),
                problem.start(),
                problem.end(),
                problem.trucks(),
                null);
        assertThat(PLANNER.schedule(moved, ample()).stays())
                .isEqualTo(PLANNER.schedule(problem, ample()).stays());
    }
}
