package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.TwoShiftGenerator;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.RandomRules;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.Tidy;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Part;
import crossdock.internal.solver.search.PriceScale;
import crossdock.internal.solver.search.queues.Queueing;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Docks whose doors are limited by their total time. */
class QueuesTest {
    private static Problem twoShifts(int pairs, int doors, int sparePercent, long seed) {
        return new TwoShiftGenerator(pairs, doors, sparePercent).generate("d", hour(6).atZone(ZoneOffset.UTC), seed);
    }

    private static Plan plan(Problem problem, Set<Part> parts, long moves) {
        return new Planner(new Settings(1, 1, false, true, parts))
                .plan(problem, Strategy.INTEGRATED, Budget.ofMoves(moves));
    }

    /** The least travel over every way to give each truck a door that has time for it. */
    private static long cheapest(ProblemData data, int[] doors, int[] minutesLeft, int truck) {
        if (truck == doors.length) {
            return data.cargo().transfers().stream()
                    .mapToLong(load -> load.units() * data.prices().storedTravel(doors[load.from()], doors[load.to()]))
                    .sum();
        }
        long least = Long.MAX_VALUE;
        for (int door : data.doorsFor(truck)) {
            doors[truck] = door;
            minutesLeft[door] -= data.window(truck).handling();
            least = minutesLeft[door] < 0 ? least : Math.min(least, cheapest(data, doors, minutesLeft, truck + 1));
            minutesLeft[door] += data.window(truck).handling();
        }
        return least;
    }

    @Test
    void smallFullDocksGetTheirOptimumAndABoundBelowIt() {
        int compared = 0;
        for (int seed = 0; seed < 12; seed++) {
            ProblemData data = new ProblemData(twoShifts(7, 3, 12, seed));
            int[] minutes = new int[data.doors()];
            Arrays.fill(minutes, data.window(0).deadline());
            long least = cheapest(data, new int[data.trucks()], minutes, 0);
            if (least < Long.MAX_VALUE) {
                Plan plan = plan(data.problem(), EnumSet.allOf(Part.class), 400_000);
                assertThat(plan.content().overrunPeriods()).as("seed %s", seed).isZero();
                assertThat(plan.content().cost().total())
                        .as("seed %s", seed)
                        .isEqualByComparingTo(data.prices().decimal(least));
                assertThat(data.prices().decimal(Bounds.cost(data, 0)))
                        .isPositive()
                        .isLessThan(data.prices().decimal(least));
                compared++;
            }
        }
        assertThat(compared).isGreaterThan(8);
    }

    @Test
    void aLargerOneIsPlannedBetterWithQueuesThanWithout() {
        Problem problem = twoShifts(40, 12, 8, 1);
        Plan with = plan(problem, EnumSet.allOf(Part.class), 1_000_000);
        assertThat(with.content().overrunPeriods()).isZero();
        assertThat(Plan.RANK.compare(with, plan(problem, EnumSet.complementOf(EnumSet.of(Part.QUEUES)), 1_000_000)))
                .isNegative();
    }

    private static Set<RandomRules.Rule> rules(long seed) {
        SplittableRandom coins = new SplittableRandom(seed);
        Set<RandomRules.Rule> rules = EnumSet.complementOf(EnumSet.of(
                RandomRules.Rule.CREW,
                RandomRules.Rule.FLOOR,
                RandomRules.Rule.TRAILERS,
                RandomRules.Rule.CALM,
                RandomRules.Rule.PRESENT));
        rules.removeIf(rule -> coins.nextInt(3) > 0);
        return rules;
    }

    /** Closures, pins, missed loads and storage by the hour all narrow what a stay may do. */
    @ParameterizedTest
    @EnumSource
    void pushingTrucksAlongNeverMakesTheirTimesDearer(Freedom freedom) {
        int improved = 0;
        for (int seed = 0; seed < 400; seed++) {
            ProblemData data = new ProblemData(RandomRules.draw(seed, rules(seed), 12, 8, 12));
            Stays start = Repair.fcfs(data);
            Score before = Pricing.score(data, start);
            PriceScale scale = PriceScale.of(data.under(start), freedom);

            if (data.trucks() > 0 && !scale.isFree() && before.overrun() == 0) {
                Stays found = new Queueing(data, new DoorGeometry(data), freedom, scale)
                        .cool(start, new Cooling(1, Budget.ofMoves(4_000), 4_000), new SplittableRandom(seed));
                assertThat(Validator.faults(data, found)).as("seed %s", seed).isEmpty();
                assertThat(Pricing.score(data, found).overrun())
                        .as("seed %s", seed)
                        .isZero();
                assertThat(Pricing.score(data, found).ofTimes())
                        .as("seed %s", seed)
                        .isLessThanOrEqualTo(Math.max(
                                before.ofTimes(),
                                Pricing.score(data, Tidy.of(data, start)).ofTimes()));
                improved += Pricing.score(data, found).total() < before.total() ? 1 : 0;
            }
        }
        assertThat(improved).isGreaterThan(3);
    }
}
