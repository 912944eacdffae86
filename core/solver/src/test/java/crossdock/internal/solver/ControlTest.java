package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a caller can do with a solve: repeat it, start it from a plan, watch it, and stop it. */
@Execution(ExecutionMode.SAME_THREAD)
class ControlTest {
    private static Problem hub(int trucks) {
        HubGenerator hub = new HubGenerator(trucks, HubGenerator.usualDoors(trucks, 1), 1);
        return hub.generate("h", hour(6).atZone(ZoneOffset.UTC), hub.usualPrices(), 1);
    }

    private static Planner planner(int threads, long seed) {
        return new Planner(new Settings(threads, seed, false));
    }

    private static double cost(Plan plan) {
        return plan.content().cost().total().doubleValue();
    }

    /** At 24 trucks CP-SAT runs out of work; at 120 each thread has a plan of its own; at 500 they split the day. */
    @ParameterizedTest
    @CsvSource({
        "24, INTEGRATED, 8000000",
        "24, SEQUENTIAL, 2000000",
        "120, INTEGRATED, 900000",
        "120, SEQUENTIAL, 400000",
        "500, INTEGRATED, 400000",
        "500, SEQUENTIAL, 400000"
    })
    void aLimitOnWorkIsRepeatable(int trucks, Strategy strategy, long moves) {
        Plan first = planner(3, 7).plan(hub(trucks), strategy, Budget.ofMoves(moves));
        assertThat(planner(3, 7).plan(hub(trucks), strategy, Budget.ofMoves(moves)))
                .isEqualTo(first);
    }

    @Test
    void anotherSeedGivesAnotherPlan() {
        assertThat(planner(1, 1).plan(hub(120), Strategy.INTEGRATED, Budget.ofMoves(50_000)))
                .isNotEqualTo(planner(1, 2).plan(hub(120), Strategy.INTEGRATED, Budget.ofMoves(50_000)));
    }

    @Test
    void anEarlierPlanIsWorthMoreThanAFreshStartAfterTrucksAreLate() {
        Problem morning = hub(400);
        Plan earlier = planner(1, 1).plan(morning, Strategy.INTEGRATED, Budget.ofMoves(6_000_000));
        List<Truck> trucks = new ArrayList<>(morning.trucks());
        for (int late = 10; late < 200; late += 40) {
            Truck truck = trucks.get(late);
            trucks.set(
                    late,
                    new Truck(
                            truck.id(),
                            truck.direction(),
                            truck.arrival().plusSeconds(3_600),
                            truck.due().plusSeconds(3_600),
                            truck.handlingMinutes(),
                            truck.loads(),
                            null,
                            null));
        }
        Problem noon = new Problem(morning.site(), morning.start(), null, trucks, null);
        Planner warm = planner(1, 1).startingFrom(earlier.assignments());
        double mended = cost(warm.plan(noon, Strategy.INTEGRATED, Budget.ofMoves(1)));
        double fresh = cost(planner(1, 1).plan(noon, Strategy.INTEGRATED, Budget.ofMoves(300_000)));
        assertThat(cost(warm.plan(noon, Strategy.INTEGRATED, Budget.ofMoves(300_000))))
                .isLessThan(mended)
                .isLessThan(0.96 * fresh);
    }

    @Test
    void progressOnlyImprovesAndEndsOnThePlan() {
        List<Progress> told = new ArrayList<>();
        Plan plan = planner(2, 1).reportingTo(told::add).plan(hub(120), Strategy.INTEGRATED, Budget.ofMoves(1_000_000));
        assertThat(told)
                .hasSizeGreaterThan(2)
                .isSortedAccordingTo(Comparator.comparing(Progress::cost).reversed());
        assertThat(told.get(told.size() - 1))
                .isEqualTo(new Progress(
                        0, plan.content().cost().total(), plan.proof().lowerBound(), Progress.Stage.INTEGRATED));
        assertThat(plan.proof().lowerBound()).isPositive();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 500})
    @Timeout(120)
    void aStoppedSolveReturnsItsBestPlanSoFar(int trucks) {
        Budget budget = Budget.of(Duration.ofDays(1));
        List<Progress> told = new ArrayList<>();
        Plan plan = planner(2, 1)
                .reportingTo(progress -> {
                    told.add(progress);
                    if (told.size() == 2) {
                        CompletableFuture.runAsync(budget::stop);
                    }
                })
                .plan(hub(trucks), Strategy.INTEGRATED, budget);
        assertThat(plan.content().cost().total())
                .isLessThanOrEqualTo(told.get(1).cost())
                .isLessThan(told.get(0).cost());
    }

    /** This dock is too large for CP-SAT: the search itself must see that it has reached the bound. */
    @Test
    @Timeout(120)
    void aLargeSolveEndsOnceItIsProven() {
        HubGenerator roomy = new HubGenerator(600, 200, 1);
        Problem problem = roomy.generate("h", hour(6).atZone(ZoneOffset.UTC), Prices.of(0, 50, 100), 1);
        assertThat(planner(2, 1)
                        .plan(problem, Strategy.INTEGRATED, Budget.of(Duration.ofDays(1)))
                        .proof()
                        .optimal())
                .isTrue();
    }
}
