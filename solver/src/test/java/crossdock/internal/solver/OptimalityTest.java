package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Costs;
import crossdock.internal.model.Door;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Proof;
import crossdock.internal.model.RandomProblems;
import crossdock.internal.model.RandomRules;
import crossdock.internal.model.Site;
import crossdock.internal.model.Stages;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.generate.Layout;
import crossdock.internal.model.generate.PaperGenerator;
import crossdock.internal.model.live.Schedule;
import crossdock.internal.model.planning.Repair;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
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
        return IntStream.range(0, Integer.getInteger("seeds", 100));
    }

    static IntStream fewerSeeds() {
        return seeds().limit(seeds().count() / 5);
    }

    /** The paper's rules alone, with each rule of a running dock, and with a mix of those. */
    static Stream<Arguments> tiny() {
        Stream<Arguments> plain = seeds().mapToObj(seed -> named("plain", seed, RandomProblems.draw(seed, 5, 3, 4)));
        Stream<Arguments> single = Stream.of(RandomRules.Rule.values())
                .flatMap(rule -> fewerSeeds()
                        .mapToObj(seed -> named(rule, seed, RandomRules.draw(seed, Set.of(rule), 4, 3, 3))));
        Stream<Arguments> mixed = seeds().mapToObj(seed -> named("mixed", seed, RandomRules.mixed(seed, 4, 3, 3)));
        return Stream.of(plain, single, mixed).flatMap(problems -> problems);
    }

    private static Arguments named(Object rules, int seed, Problem problem) {
        return Arguments.argumentSet(rules + " " + seed, new Dock(problem));
    }

    /** Never reached: each solve here ends with its proof. */
    private static Budget ample() {
        return Budget.of(Duration.ofMinutes(2));
    }

    private static Stays staysOf(Dock dock, List<Assignment> assignments) {
        Validator.Verdict verdict = Validator.check(dock, assignments);
        assertThat(verdict.faults()).isEmpty();
        return verdict.stays();
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void theIntegratedPlanIsTheOptimum(Dock dock) {
        Plan plan = PLANNER.plan(dock.problem(), Strategy.INTEGRATED, ample());
        Best optimum = BruteForce.best(dock);
        assertThat(Best.of(Pricing.score(dock, staysOf(dock, plan.assignments()))))
                .isEqualTo(optimum);
        assertThat(plan.proof()).isEqualTo(new Proof(true, dock.tariff().decimal(optimum.cost())));
        assertThat(Bounds.overrun(dock)).isLessThanOrEqualTo(optimum.overrun());
        assertThat(Bounds.cost(dock, optimum.overrun())).isLessThanOrEqualTo(optimum.cost());
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void eachSequentialStageIsItsOwnOptimum(Dock dock) {
        Dock placeless = new Dock(dock.problem().withoutDistances());
        Schedule schedule = PLANNER.schedule(dock.problem(), ample());
        Stays times = staysOf(dock, schedule.stays());
        assertThat(Best.of(Pricing.score(placeless, times))).isEqualTo(BruteForce.best(placeless));

        Plan plan = PLANNER.assign(dock.problem(), schedule, ample());
        Stays assigned = staysOf(dock, plan.assignments());
        assertThat(IntStream.range(0, dock.trucks()))
                .allMatch(truck ->
                        assigned.start(truck) == times.start(truck) && assigned.end(truck) == times.end(truck));
        assertThat(Best.of(Pricing.score(dock, assigned))).isEqualTo(BruteForce.bestAtTimes(dock, times));
        Cost cost = plan.content().cost();
        assertThat(plan.stages())
                .isEqualTo(new Stages(
                        new Proof(
                                true,
                                placeless
                                        .tariff()
                                        .decimal(Pricing.score(placeless, times).total())),
                        new Proof(true, cost.travel().add(cost.change()))));
        assertThat(plan.proof().lowerBound())
                .isLessThanOrEqualTo(dock.tariff().decimal(BruteForce.best(dock).cost()));
    }

    @ParameterizedTest
    @MethodSource("tiny")
    void eachModelAloneFindsAndProvesItsOptimum(Dock dock) {
        Dock placeless = new Dock(dock.problem().withoutDistances());
        Best optimum = BruteForce.best(dock);
        Stays greedy = Repair.fcfs(dock);
        CpSat.Answer least =
                new CpSat(dock, 1, 1).solve(ScheduleModel.leastOverrun(dock, greedy), Score::overrun, greedy, ample());
        assertThat(least.bound()).isEqualTo(optimum.overrun());

        Stays start = least.stays();
        assertSolves(dock, new IntegratedModel(dock, start), start, optimum);
        assertSolves(
                placeless, ScheduleModel.leastStorageAndDelay(placeless, start), start, BruteForce.best(placeless));
        assertSolves(dock, new AssignmentModel(dock, greedy), greedy, BruteForce.bestAtTimes(dock, greedy));
    }

    /** CP-SAT would hide a move that the search lacks. */
    @ParameterizedTest
    @MethodSource("tiny")
    void theSearchAloneFindsTheOptimum(Dock dock) {
        Best optimum = BruteForce.best(dock);
        Incumbent searched = new Incumbent(dock, Repair.fcfs(dock), Progress.Stage.INTEGRATED, progress -> {});
        searched.proveOverrun(optimum.overrun());
        searched.proveCost(optimum.cost());
        new Search(searched, new Settings(1, 1, false), false).improve(Budget.ofMoves(3_000_000), Long.MAX_VALUE);
        assertThat(Validator.faults(dock, searched.stays())).isEmpty();
        assertThat(Best.of(Pricing.score(dock, searched.stays()))).isEqualTo(optimum);
    }

    /** Ties between partners at one door, and a door to spare, need more doors and loads than the tiny problems have. */
    @ParameterizedTest
    @MethodSource("fewerSeeds")
    void noSearchBeatsWhatTheIntegratedModelProves(int seed) {
        Problem problem = new PaperGenerator(
                        Layout.values()[seed % 6], 4, 2 + seed / 6 % 2, 3, Costs.of(1, seed % 5 * 8, 20))
                .generate("p", hour(0).atZone(ZoneOffset.UTC), seed);
        Dock dock = new Dock(problem);
        Stays greedy = Repair.fcfs(dock);

        CpSat.Answer answer =
                new CpSat(dock, 2, 1).solve(new IntegratedModel(dock, greedy), Score::total, greedy, ample());
        Incumbent searched = new Incumbent(dock, greedy, Progress.Stage.INTEGRATED, progress -> {});
        new Search(searched, new Settings(1, seed, false), false).improve(Budget.ofMoves(150_000), Long.MAX_VALUE);
        assertThat(answer.bound())
                .isLessThanOrEqualTo(Pricing.score(dock, searched.stays()).total());
        assertThat(Pricing.score(dock, answer.stays()).total()).isEqualTo(answer.bound());
    }

    private static void assertSolves(Dock dock, Formulation model, Stays start, Best optimum) {
        for (int threads : new int[] {1, 3}) {
            CpSat.Answer answer = new CpSat(dock, threads, 1).solve(model, Score::total, start, ample());
            assertThat(Best.of(Pricing.score(dock, answer.stays()))).isEqualTo(optimum);
            assertThat(answer.bound()).isEqualTo(optimum.cost());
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
        Dock dock = new Dock(trap.withoutDistances());
        Stays greedy = Repair.fcfs(dock);
        assertSolves(
                dock,
                ScheduleModel.leastStorageAndDelay(dock, greedy),
                greedy,
                new Best(0, dock.tariff().delay(0)));

        Plan plan = PLANNER.plan(trap, Strategy.SEQUENTIAL, ample());
        assertThat(plan.content().overrunPeriods()).isZero();
        assertThat(plan.stages().schedule()).isEqualTo(new Proof(true, BigDecimal.valueOf(100)));
    }

    @Test
    void theScheduleDoesNotDependOnDistances() {
        Problem problem = new PaperGenerator(Layout.L6, 4, 3, 3, Costs.of(1, 10, 100))
                .generate("p", hour(0).atZone(ZoneOffset.UTC), 5);
        Site site = problem.site();
        List<Door> scattered = site.doors().stream()
                .map(door ->
                        new Door(door.id(), door.mode(), door.x().pow(3).remainder(BigDecimal.valueOf(97)), door.x()))
                .toList();
        Problem moved = new Problem(
                new Site(site.id(), site.zone(), site.grid(), site.costs(), scattered, List.of(), site.live()),
                problem.start(),
                problem.end(),
                problem.trucks(),
                null);
        assertThat(PLANNER.schedule(moved, ample()).stays())
                .isEqualTo(PLANNER.schedule(problem, ample()).stays());
    }
}
