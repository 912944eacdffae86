package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.RandomProblems;
import crossdock.internal.planning.Repair;
import crossdock.internal.solver.budget.Budget;
import crossdock.internal.solver.budget.ThreadTeam;
import crossdock.internal.solver.search.Cooling;
import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.Freedom;
import crossdock.internal.solver.search.Goal;
import crossdock.internal.solver.search.Part;
import crossdock.internal.solver.search.PriceScale;
import crossdock.internal.solver.search.overbooking.Overbooking;
import crossdock.internal.solver.search.strict.Annealer;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The search by itself, under limits on work so that every run is the same. */
class SearchTest {
    private static Problem hub(int trucks, int doors, int days) {
        HubGenerator hub = new HubGenerator(trucks, doors, days);
        return hub.generate("h", hour(6).atZone(ZoneOffset.UTC), hub.usualPrices(), 1);
    }

    private static Score search(ProblemData data, int threads, long moves) {
        Incumbent best = new Incumbent(data, Repair.fcfs(data), Progress.Stage.INTEGRATED, progress -> {});
        new Search(best, new Settings(threads, 1, false), Outset.COLD).improve(Budget.ofMoves(moves), Long.MAX_VALUE);
        assertThat(Validator.faults(data, best.stays())).isEmpty();
        return Pricing.score(data, best.stays());
    }

    private static double shareOfFcfs(ProblemData data, Score found) {
        return (double) found.total() / Pricing.score(data, Repair.fcfs(data)).total();
    }

    @ParameterizedTest
    @EnumSource
    void theStrictSearchKeepsEveryRuleAndNeverLosesGround(Freedom freedom) {
        for (int seed = 0; seed < 400; seed++) {
            ProblemData data = new ProblemData(RandomProblems.draw(seed, 24, 7, 8));
            Stays start = Repair.fcfs(data);
            Stays found = new Annealer(data, freedom, PriceScale.of(data, freedom))
                    .cool(start, cooling(16_000), new Goal(0, 0), new SplittableRandom(seed));
            assertThat(Validator.faults(data, found)).as("seed %s", seed).isEmpty();
            assertThat(Pricing.score(data, found)).as("seed %s", seed).isLessThanOrEqualTo(Pricing.score(data, start));
        }
    }

    /** Most of these coolings are too short to settle, so the mending is tried too. */
    @ParameterizedTest
    @CsvSource({"TIMES_AND_DOORS, 1", "TIMES_AND_DOORS, 3", "DOORS_ONLY, 1", "DOORS_ONLY, 3"})
    void overbookingEndsWithAValidPlan(Freedom freedom, int threads) {
        int improved = 0;
        try (ThreadTeam team = new ThreadTeam(threads)) {
            for (int seed = 0; seed < 400; seed++) {
                ProblemData data = new ProblemData(RandomProblems.draw(seed, 24, 7, 8 + seed % 3 * 100));
                Stays start = Repair.fcfs(data);
                Overbooking overbooking = overbooking(data, freedom);
                if (overbooking.suits(start, threads) && data.trucks() >= 3 * threads) {
                    Stays found = overbooking.cool(
                            start,
                            cooling(1L << (seed % 14)),
                            new Goal(0, 0),
                            team,
                            new SplittableRandom(seed),
                            stays -> {});
                    assertThat(Validator.faults(data, found))
                            .as("seed %s", seed)
                            .isEmpty();
                    assertThat(freedom == Freedom.TIMES_AND_DOORS || haveSameTimes(data, start, found))
                            .as("seed %s", seed)
                            .isTrue();
                    improved += Pricing.score(data, found).compareTo(Pricing.score(data, start)) < 0 ? 1 : 0;
                }
            }
        }
        assertThat(improved).isGreaterThan(12);
    }

    private static Overbooking overbooking(ProblemData data, Freedom freedom) {
        return new Overbooking(
                data, new DoorGeometry(data), freedom, PriceScale.of(data, freedom), EnumSet.allOf(Part.class));
    }

    private static Cooling cooling(long moves) {
        return new Cooling(1, Budget.ofMoves(moves), moves);
    }

    private static boolean haveSameTimes(ProblemData data, Stays one, Stays other) {
        return IntStream.range(0, data.trucks())
                .allMatch(truck -> one.start(truck) == other.start(truck) && one.end(truck) == other.end(truck));
    }

    @Test
    void withoutPricesItRemovesMostOfALargeOverload() {
        ProblemData data = new ProblemData(hub(200, 10, 1).withoutPrices());
        assertThat(Pricing.score(data, Repair.fcfs(data)).overrun()).isEqualTo(87);
        assertThat(search(data, 1, 1_600_000).overrun()).isLessThanOrEqualTo(17);
    }

    @Test
    void fourThreadsThatSplitTheDayBeatOneWithMoreMoves() {
        ProblemData data = new ProblemData(hub(1_000, 160, 1));
        assertThat(search(data, 4, 700_000)).isLessThan(search(data, 1, 1_000_000));
    }

    @Test
    void idleYearsCostNothing() {
        Problem day = hub(100, 22, 1);
        Duration century = Duration.ofDays(36_500);
        List<Truck> trucks = new ArrayList<>(day.trucks());
        trucks.add(new Truck(
                "far",
                Direction.OUTBOUND,
                day.start().plus(century),
                day.start().plus(century),
                null,
                List.of(),
                null,
                null));
        ProblemData data = new ProblemData(new Problem(day.site(), day.start(), null, trucks, null));
        Freedom freedom = Freedom.TIMES_AND_DOORS;
        assertThat(overbooking(data, freedom).suits(Repair.fcfs(data), 1)).isTrue();
        assertThat(shareOfFcfs(data, search(data, 1, 1_000_000))).isLessThan(0.34);
    }

    @Test
    void aStayOfYearsLeavesTheDockToTheStrictSearch() {
        Problem day = hub(100, 22, 1);
        List<Truck> trucks = new ArrayList<>(day.trucks());
        Instant later = day.start().plus(Duration.ofDays(3_650));
        trucks.add(new Truck("waits", Direction.OUTBOUND, day.start(), later, null, List.of(), null, null));
        trucks.add(new Truck(
                "late",
                Direction.INBOUND,
                later,
                later.plusSeconds(900),
                null,
                List.of(new Load("waits", 1)),
                null,
                null));
        ProblemData data = new ProblemData(new Problem(day.site(), day.start(), null, trucks, null));
        Freedom freedom = Freedom.TIMES_AND_DOORS;
        assertThat(overbooking(data, freedom).suits(Repair.fcfs(data), 1)).isFalse();
        assertThat(shareOfFcfs(data, search(data, 1, 2_000_000))).isLessThan(0.36);
    }
}
