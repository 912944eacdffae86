package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.RandomProblems;
import crossdock.internal.planning.RandomRules;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the problem and however little the time, every strategy's plan is valid and priced truly. */
class ValidityTest {
    private static void assertValid(Problem problem, Plan plan) {
        ProblemData data = new ProblemData(problem);
        Validator.Verdict verdict = Validator.check(data, plan.assignments());
        assertThat(verdict.faults()).isEmpty();
        Score score = Pricing.score(data, verdict.stays());
        assertThat(plan.content().cost()).isEqualTo(Pricing.cost(data, verdict.stays()));
        assertThat(plan.content().overruns().stream()
                        .mapToLong(Plan.Overrun::periods)
                        .sum())
                .isEqualTo(score.overrun());
        assertThat(plan.assignments().size() + plan.content().unplanned().size())
                .isEqualTo(problem.trucks().size());
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 25));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onRandomProblems(int seed) {
        Problem problem = RandomProblems.draw(seed, 10 + seed % 4 * 20, 8, 12);
        Planner planner = new Planner(new Settings(1 + seed % 2, seed, seed % 5 == 0));
        Map<Strategy, Plan> plans = new EnumMap<>(Strategy.class);
        for (Strategy strategy : List.of(Strategy.INTEGRATED, Strategy.SEQUENTIAL, Strategy.FCFS)) {
            plans.put(strategy, planner.plan(problem, strategy, Budget.of(Duration.ofMillis(120))));
            assertValid(problem, plans.get(strategy));
        }
        assertThat(Plan.RANK.compare(plans.get(Strategy.INTEGRATED), plans.get(Strategy.FCFS)))
                .isNotPositive();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void underTheRulesOfARunningDock(int seed) {
        Problem problem =
                RandomRules.mixed(seed, seed % 20 == 1 ? 700 : 10 + seed % 4 * 25, seed % 20 == 1 ? 150 : 12, 12);
        Planner planner = new Planner(new Settings(1 + seed % 2, seed, false));
        for (Strategy strategy : List.of(Strategy.INTEGRATED, Strategy.SEQUENTIAL, Strategy.FCFS)) {
            assertValid(problem, planner.plan(problem, strategy, Budget.ofMoves(200_000)));
        }
    }

    @Test
    void theRandomProblemsAreOfEveryKind() {
        List<ProblemData> docks = seeds().mapToObj(seed -> new ProblemData(RandomProblems.draw(seed, 10, 8, 12)))
                .toList();
        assertThat(docks)
                .anyMatch(data -> data.problem().trucks().isEmpty())
                .anyMatch(data ->
                        data.trucks() > 1 && data.problem().trucks().stream().allMatch(Truck::isInbound))
                .anyMatch(data ->
                        data.trucks() > 1 && data.problem().trucks().stream().noneMatch(Truck::isInbound))
                .anyMatch(data -> Bounds.overrun(data) > 0)
                .anyMatch(data -> !data.omissions().unplanned().isEmpty())
                .anyMatch(data -> IntStream.range(0, data.trucks())
                        .anyMatch(truck -> data.window(truck).docked()));
    }

    @ParameterizedTest
    @EnumSource(names = {"INTEGRATED", "SEQUENTIAL"})
    @Timeout(120)
    void whenStoppedAtOnceAtALargeDock(Strategy strategy) {
        Problem problem = new HubGenerator(2_000, 300, 1)
                .generate("h", hour(6).atZone(ZoneOffset.UTC), Prices.of(1, 300, 300), 1);
        Budget budget = Budget.of(Duration.ofDays(1));
        budget.stop();
        assertValid(problem, new Planner(new Settings(2, 1, false)).plan(problem, strategy, budget));
    }
}
