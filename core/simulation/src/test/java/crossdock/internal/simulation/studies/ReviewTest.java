package crossdock.internal.simulation.studies;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.did;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.withDetention;
import static crossdock.internal.model.Fixtures.withMisses;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Span;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.studies.Review;
import crossdock.internal.planning.RandomRules;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReviewTest {
    private static final ZonedDateTime MORNING = ZonedDateTime.parse("2026-03-02T06:00+01:00[Europe/Amsterdam]");

    private static Workbench bench(double effort) {
        return new Workbench(1, effort, () -> false, (stage, percent) -> {});
    }

    private static Problem hub(int trucks, long seed) {
        HubGenerator hub = new HubGenerator(trucks, HubGenerator.usualDoors(trucks, 1), 1);
        return hub.generate("hub", MORNING, hub.usualPrices(), seed);
    }

    /** The log of a dock that did just as planned. */
    private static Problem logOf(Problem problem, Plan plan) {
        Map<String, Assignment> stays = Assignment.byTruck(plan.assignments());
        return problem.with(
                problem.site(),
                problem.trucks().stream()
                        .map(truck -> {
                            Assignment stay = stays.get(truck.id());
                            return truck.withNews(
                                    truck.arrival(),
                                    Pin.NONE,
                                    new Actuals(truck.arrival(), stay.start(), stay.door(), stay.end()));
                        })
                        .toList());
    }

    @Test
    void whatHappenedIsPricedByTheMinuteThoughItOverlapsAndMissesALoad() {
        Problem log = aProblem(
                withMisses(withDetention(aSite("ioo"))),
                did(inbound("A", 1, 9, 1, "X:2", "Y:3"), 0.9, 1.1, 0, 2.3),
                did(inbound("B", 2, 9, 1, "X:1"), 2.1, 2.2, 0, 3.2),
                did(outbound("X", 1, 2, 1), 1.0, 1.5, 2, 2.6),
                did(outbound("Y", 4, 9, 1), 4.0, 4.0, 1, 4.4));
        Review review = Reviewer.review(log, bench(0.1));

        assertThat(review.actual().cost())
                .isEqualTo(new Cost(Map.of(
                        CostPart.TRAVEL, BigDecimal.valueOf(2 * 20),
                        CostPart.STORAGE, BigDecimal.valueOf((3 + 1) * 50),
                        CostPart.MISSED, BigDecimal.valueOf(500),
                        CostPart.DELAY, BigDecimal.valueOf(100 * 36 / 60),
                        CostPart.DETENTION, BigDecimal.valueOf(48 + 36 + 66))));
        assertThat(review.assumptions())
                .anyMatch(sentence -> sentence.contains("whose door was taken") && sentence.endsWith("(1 truck: A)."));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aLogThatFollowsOurPlanCostsWhatThatDoesAndShowsNoSaving(int seed) {
        Problem problem = hub(40, seed);
        Plan plan = bench(1).solve(problem, Strategy.INTEGRATED, 4_000_000, 3);
        Review review = Reviewer.review(logOf(problem, plan), bench(1));

        assertThat(review.actual().cost()).isEqualTo(plan.content().cost());
        assertThat(review.integrated().saving().percent().doubleValue()).isBetween(-6.0, 1.0);
        assertThat(review.finding().get(0)).contains("no clear saving");
    }

    @Test
    void aDockWithoutAPlannerSavesByPlanningAndNothingByFcfs() {
        Problem problem = hub(40, 1);
        Review review = Reviewer.review(logOf(problem, bench(1).solve(problem, Strategy.FCFS, 1, 1)), bench(0.3));

        assertThat(review.fcfs().saving().percent().doubleValue()).isBetween(-3.0, 3.0);
        assertThat(review.integrated().saving().percent().doubleValue()).isGreaterThan(20);
        assertThat(review.integrated().saving().clear()).isTrue();
    }

    @Test
    void noReplayKnowsWhatHappensLater() {
        Problem problem = hub(40, 1);
        Problem log = logOf(problem, bench(1).solve(problem, Strategy.FCFS, 1, 1));
        Instant noon = MORNING.plusHours(6).toInstant();
        Problem worse = log.with(
                log.site(),
                log.trucks().stream()
                        .map(truck -> {
                            Actuals was = truck.actuals();
                            // Far enough to be clear of every other stay.
                            UnaryOperator<Instant> later =
                                    time -> truck.arrival().isAfter(noon) ? time.plus(Duration.ofHours(20)) : time;
                            return truck.withNews(
                                    truck.arrival(),
                                    Pin.NONE,
                                    new Actuals(
                                            later.apply(was.arrivedAt()),
                                            later.apply(was.dockedAt()),
                                            was.door(),
                                            later.apply(was.departedAt())));
                        })
                        .toList());
        Function<Problem, List<Assignment>> replay = each ->
                new Replay(GateLog.of(each, new Assumptions()), Strategy.INTEGRATED, bench(0.1)).run(done -> {});
        UnaryOperator<List<Assignment>> morning = stays ->
                stays.stream().filter(stay -> stay.end().isBefore(noon)).toList();

        assertThat(morning.apply(replay.apply(worse)))
                .hasSizeGreaterThan(5)
                .isEqualTo(morning.apply(replay.apply(log)));
        assertThat(replay.apply(worse)).isNotEqualTo(replay.apply(log));
    }

    /** Under every rule, with times that are off the grid, missing or out of order. */
    @ParameterizedTest
    @EnumSource(names = {"INTEGRATED", "SEQUENTIAL", "FCFS"})
    void aReplayOfAnyLogServesEachTruckThatCameAtADoorOfItsOwn(Strategy strategy) {
        for (int seed = 0; seed < Integer.getInteger("seeds", 40); seed++) {
            Problem log = untidyLog(seed);
            GateLog whole = GateLog.of(log, new Assumptions());
            if (whole.passages().isEmpty()) {
                continue;
            }
            Map<String, Assignment> stays =
                    Assignment.byTruck(new Replay(whole, strategy, bench(0.02)).run(done -> {}));
            Map<String, List<Span>> atDoors = new HashMap<>();
            for (Passage real : whole.passages()) {
                Assignment stay = stays.get(real.id());
                Span atDoor = new Span(stay.start(), stay.end().minus(Duration.ofMinutes(real.exit())));
                assertThat(stay.start()).as("seed %d", seed).isAfterOrEqualTo(real.came());
                assertThat(atDoor.minutes()).as("seed %d", seed).isGreaterThanOrEqualTo(real.needed());
                if (!stay.equals(real.stay())) {
                    assertThat(atDoors.computeIfAbsent(stay.door(), door -> new ArrayList<>()))
                            .as("seed %d", seed)
                            .allMatch(other -> other.minutesWithin(atDoor) == 0);
                    atDoors.get(stay.door()).add(atDoor);
                }
            }
            assertThat(new MinutePrices(whole)
                            .price(List.copyOf(stays.values()))
                            .outcome()
                            .cost()
                            .total())
                    .isNotNegative();
        }
    }

    private static Problem untidyLog(int seed) {
        Random random = new Random(seed);
        Problem problem = RandomRules.mixed(seed, 20, 6, 12);
        return new Problem(
                problem.site(),
                problem.start(),
                null,
                problem.trucks().stream()
                        .map(truck -> {
                            Instant came = truck.appointment().plusSeconds(random.nextInt(-1_800, 12_000));
                            Instant docked = came.plusSeconds(random.nextInt(-200, 5_000));
                            UnaryOperator<Instant> gap = time -> random.nextInt(6) == 0 ? null : time;
                            return truck.withNews(
                                    truck.arrival(),
                                    truck.pin(),
                                    random.nextInt(10) == 0
                                            ? Actuals.NONE
                                            : new Actuals(
                                                    gap.apply(came),
                                                    gap.apply(docked),
                                                    problem.site()
                                                                    .doors()
                                                                    .get(random.nextInt(problem.site()
                                                                            .doors()
                                                                            .size()))
                                                                    .id()
                                                            + (random.nextInt(6) == 0 ? "?" : ""),
                                                    gap.apply(docked.plusSeconds(random.nextInt(-200, 9_000)))));
                        })
                        .toList(),
                null);
    }
}
