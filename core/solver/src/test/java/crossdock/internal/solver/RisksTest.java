package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import crossdock.internal.generators.HubGenerator;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Lateness;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Punctuality;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.PlanFixtures;
import crossdock.internal.solver.budget.Budget;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RisksTest {
    private static final Lateness OFTEN = new Lateness(40, 60);

    /** A clash costs half of the 100 for a change. X waits for A's load, and Y wants a door when X should have left. */
    private static Problem dock(Punctuality punctuality, UnaryOperator<Truck> feeder) {
        Site site = aSite("ioo", Prices.of(1, 50, 100));
        return aProblem(
                site.withLive(site.live().withPunctuality(punctuality)),
                feeder.apply(inbound("A", 0, 9, 1, "X:1")),
                outbound("X", 0, 9, 1),
                outbound("Y", 1, 2, 1));
    }

    private static Truck own(Truck truck) {
        return truck.withTerms(truck.terms().withLateness(OFTEN));
    }

    private static Plan backToBack(Problem problem) {
        return PlanFixtures.planOf(
                problem, Strategy.MANUAL, stay("A", 0, 0, 1), stay("X", 1, 0, 1), stay("Y", 1, 1, 2));
    }

    private static double risk(Plan plan) {
        return plan.content().cost().get(CostPart.CHANGE).doubleValue();
    }

    @Test
    void aStayPaysForTheChanceThatItRunsIntoTheNext() {
        Plan feederOnly = backToBack(dock(Punctuality.UNSTATED, RisksTest::own));
        Plan everyTruck = backToBack(dock(new Punctuality(OFTEN, Map.of()), truck -> truck));
        Plan anHourApart = PlanFixtures.planOf(
                dock(Punctuality.UNSTATED, RisksTest::own),
                Strategy.MANUAL,
                stay("A", 0, 0, 1),
                stay("X", 1, 0, 1),
                stay("Y", 1, 2, 3));

        assertThat(risk(feederOnly)).isEqualTo(50 * 0.4);
        assertThat(risk(everyTruck)).isEqualTo(32); // 50 * (1 - 0.6 * 0.6)
        assertThat(risk(anHourApart)).isCloseTo(50 * 0.4 / Math.E, within(0.5));
        assertThat(feederOnly.content().moves())
                .extracting(Plan.Move::riskPercent)
                .containsExactly(40);
        assertThat(anHourApart.content().moves())
                .extracting(Plan.Move::riskPercent)
                .containsExactly(15);
    }

    @Test
    void aTrucksOwnLatenessComesBeforeItsCarriersAndThatBeforeTheSites() {
        Punctuality site = new Punctuality(new Lateness(1, 1), Map.of("Slow", OFTEN, "Prompt", new Lateness(0, 1)));
        Function<String, Truck> of =
                carrier -> new Truck("A", Direction.INBOUND, hour(0), null, null, List.of(), carrier, null);

        assertThat(site.of(of.apply("Other"))).contains(new Lateness(1, 1));
        assertThat(site.of(of.apply("Slow"))).contains(OFTEN);
        assertThat(site.of(of.apply("Prompt"))).isEmpty();
        assertThat(site.of(own(of.apply("Prompt")))).contains(OFTEN);
    }

    @Test
    void aTruckThatHasGivenALaterEtaIsExpectedThen() {
        Plan plan = backToBack(dock(
                Punctuality.UNSTATED,
                truck -> own(truck).withBooking(hour(-1), truck.due()).withNews(hour(0), Pin.NONE, Actuals.NONE)));

        assertThat(risk(plan)).isZero();
        assertThat(plan.content().moves().get(0).riskPercent()).isNull();
    }

    @ParameterizedTest
    @EnumSource(names = {"INTEGRATED", "SEQUENTIAL"})
    void theSearchKeepsADoorFreeAfterATruckThatMayRunOn(Strategy strategy) {
        Plan plan = new Planner(new Settings(1, 1, false))
                .plan(dock(Punctuality.UNSTATED, RisksTest::own), strategy, Budget.ofMoves(100_000));

        assertThat(risk(plan)).isZero();
        assertThat(plan.content().cost().total()).isEqualTo("10");
    }

    @Test
    void atAHubItTradesALittleCostForMuchRisk() {
        HubGenerator hub = new HubGenerator(120, 24, 1);
        Problem blind = hub.generate("s", ZonedDateTime.parse("2026-03-02T06:00Z"), hub.usualPrices(), 1);
        Problem wary = blind.with(
                blind.site().withLive(blind.site().live().withPunctuality(new Punctuality(OFTEN, Map.of()))),
                blind.trucks());
        Function<Problem, Plan> solved = problem -> PlanFixtures.planOf(
                wary,
                Strategy.MANUAL,
                new Planner(new Settings(1, 1, false, true))
                        .plan(problem, Strategy.INTEGRATED, Budget.ofMoves(2_000_000))
                        .assignments()
                        .toArray(Assignment[]::new));

        Plan careless = solved.apply(blind);
        Plan careful = solved.apply(wary);

        assertThat(risk(careful)).isLessThan(0.85 * risk(careless));
        assertThat(careful.content().cost().total())
                .isLessThan(careless.content().cost().total());
    }
}
