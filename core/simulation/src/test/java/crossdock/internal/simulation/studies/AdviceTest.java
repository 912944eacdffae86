package crossdock.internal.simulation.studies;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.limited;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.shift;
import static crossdock.internal.model.Fixtures.withoutDue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.studies.Advice;
import crossdock.internal.model.studies.Scope;
import crossdock.internal.model.studies.Study;
import crossdock.internal.model.studies.WhatIf;
import crossdock.internal.solver.Planner;
import crossdock.internal.solver.Settings;
import crossdock.internal.solver.budget.Budget;
import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class AdviceTest {

    private static Advice ask(Study.Kind kind, Problem days, WhatIf change) {
        Workbench bench = new Workbench(1, kind == Study.Kind.ADVICE ? 0.6 : 0.2, () -> false, (stage, percent) -> {});
        return (Advice) bench.answer(new Study(kind, days, change, BigDecimal.valueOf(40), 50));
    }

    private static Advice.Curve curve(Advice advice, Advice.Question question) {
        return advice.curves().stream()
                .filter(curve -> curve.question() == question)
                .findFirst()
                .orElseThrow();
    }

    /** Four doors, and eight trucks in two waves. */
    private static Problem smallDock(int seed) {
        Random random = new Random(seed);
        List<Truck> trucks = new ArrayList<>();
        for (int number = 0; number < 4; number++) {
            trucks.add(withoutDue(inbound(
                    "I" + number,
                    random.nextInt(2),
                    0,
                    1,
                    "O" + number + ":" + (1 + random.nextInt(9)),
                    "O" + (number + 1 + random.nextInt(3)) % 4 + ":" + (1 + random.nextInt(9)))));
            trucks.add(outbound("O" + number, random.nextInt(2), 2 + random.nextInt(2), 1));
        }
        return aProblem(
                limited(aSite(seed % 2 == 0 ? "iioo" : "iooo"), 5, shift(0, 12, 2)), trucks.toArray(Truck[]::new));
    }

    /** The proven optimum, at a site that is changed here and not by the product. */
    private static double best(Problem days, Site site) {
        Plan plan = new Planner(new Settings(1, 7, true))
                .plan(days.with(site, days.trucks()), Strategy.INTEGRATED, Budget.ofMoves(100_000_000));
        assertThat(plan.proof().optimal()).isTrue();
        return plan.content().cost().total().doubleValue();
    }

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 1));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onASmallDockTheAdviceIsWhatTryingEveryChoiceFinds(int seed) {
        Problem days = smallDock(seed);
        Site site = days.site();
        double[] costs = IntStream.range(0, 1 << 4)
                .mapToDouble(set -> best(
                        days,
                        site.withDoors(
                                IntStream.range(0, 4)
                                        .mapToObj(index -> {
                                            Door door = site.doors().get(index);
                                            return (set >> index & 1) == 0
                                                    ? door
                                                    : new Door(door.id(), DoorMode.FLEXIBLE, door.x(), door.y());
                                        })
                                        .toList(),
                                List.of())))
                .toArray();
        Advice advice = ask(Study.Kind.ADVICE, days, WhatIf.NOTHING);

        int chosen = 0;
        for (Advice.Point step :
                curve(advice, Advice.Question.FLEXIBLE_DOORS).points().subList(1, 5)) {
            int before = chosen;
            chosen |= 1 << Integer.parseInt(step.door().substring(1));
            assertThat(step.total().doubleValue())
                    .isEqualTo(costs[chosen])
                    .isEqualTo(IntStream.range(0, 4)
                            .filter(door -> (before >> door & 1) == 0)
                            .mapToDouble(door -> costs[before | 1 << door])
                            .min()
                            .orElseThrow());
            assertThat(step.stepSaving().doubleValue()).isEqualTo(costs[before] - costs[chosen]);
        }
        assertThat(costs[chosen]).as("there was something to find").isLessThan(costs[0]);

        double leastWithWages = IntStream.rangeClosed(1, 6)
                .mapToDouble(workers -> best(days, limited(site, 5, shift(0, 12, workers))) + (workers - 2) * 12 * 40)
                .min()
                .orElseThrow();
        assertThat(curve(advice, Advice.Question.WORKERS).points())
                .filteredOn(Advice.Point::recommended)
                .extracting(point -> point.total().doubleValue())
                .containsExactly(leastWithWages);
        assertThat(curve(advice, Advice.Question.FLOOR).points())
                .hasSize(5)
                .allSatisfy(point -> assertThat(point.total().doubleValue())
                        .isEqualTo(best(days, limited(site, point.value(), shift(0, 12, 2)))));
        assertThat(curve(advice, Advice.Question.GROWTH).points())
                .extracting(Advice.Point::trucks)
                .containsExactly(8, 10, 12);
    }

    @Test
    void aNewDoorLiesAtTheEndOfTheRowWhetherDistancesAreListedOrNot() {
        Problem days = aProblem(aSite("iiooo"));
        Site site = days.site();
        Site listed = site.withDistances(IntStream.range(0, 5)
                .mapToObj(from -> IntStream.range(0, 5)
                        .mapToObj(to -> site.meters(from, to))
                        .toList())
                .toList());
        for (Site each : List.of(site, listed)) {
            Site grown = Changes.apply(
                            WhatIf.ofDoors(List.of(DoorMode.INBOUND, DoorMode.FLEXIBLE), List.of("D2")),
                            days.with(each, days.trucks()))
                    .site();
            assertThat(IntStream.range(0, 6).map(door -> grown.meters(5, door).intValue()))
                    .containsExactly(50, 40, 20, 10, 60, 0);
        }
    }

    @Test
    void aChangeThatChangesNothingAtALargeDockIsWithinTheNoiseAndARealOneIsNot() {
        HubGenerator hub = new HubGenerator(80, HubGenerator.usualDoors(80, 1), 1);
        Problem days = hub.generate("hub", ZonedDateTime.parse("2026-03-02T06:00Z"), hub.usualPrices(), 1);
        Function<WhatIf, Advice.Point> outcome = change ->
                ask(Study.Kind.WHAT_IF, days, change).curves().get(0).points().get(1);

        assertThat(outcome.apply(WhatIf.ofFloor(1_000_000)).withinNoise()).isTrue();
        Advice.Point busier = outcome.apply(WhatIf.ofGrowth(20));
        assertThat(busier.withinNoise()).isFalse();
        assertThat(busier.saving()).isNegative();
        assertThat(Scope.of(Changes.apply(WhatIf.ofGrowth(20), days)).pallets())
                .isCloseTo(Scope.of(days).pallets() * 12 / 10, within(60L));
    }

    @Test
    void aTruckWithoutADoorIsNeverASaving() {
        Advice advice = ask(Study.Kind.WHAT_IF, smallDock(1), WhatIf.ofDoors(List.of(), List.of("D0")));
        assertThat(advice.curves().get(0).points())
                .allMatch(point -> point.saving().signum() <= 0);
        assertThat(advice.curves().get(0).finding())
                .isEqualTo("The change leaves 4 trucks without a door, in place of 0.");
    }
}
