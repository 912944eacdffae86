package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class CostBreakdownTest {
    private final Problem problem = aProblem(
            aSite("ioo"),
            inbound("A", 0, 9, 1, "X:2", "Y:3", "UNKNOWN:1"),
            outbound("X", 0, 9, 1),
            outbound("Y", 0, 3, 1));
    private final Assignment[] stays = {stay("A", 0, 0, 1), stay("X", 2, 0, 1), stay("Y", 1, 4, 5)};

    @Test
    void aTruckCostsItsDelayAndItsLoads() {
        Map<String, Cost> prices = CostBreakdown.byTruck(problem, List.of(stays));
        assertThat(Stream.of("A", "X", "Y")
                        .map(prices::get)
                        .map(cost -> cost.get(CostPart.TRAVEL) + " " + cost.get(CostPart.STORAGE) + " "
                                + cost.get(CostPart.DELAY)))
                .containsExactly("40 200 0", "40 0 0", "0 150 200");
    }

    @Test
    void palletMetersFollowTheSitesDistancesAndNotItsPrices() {
        List<BigDecimal> row = Stream.of("0", "1", "7.5").map(BigDecimal::new).toList();
        Plan plan = PlanFixtures.planOf(problem, Strategy.MANUAL, stays);
        assertThat(Figures.of(problem.site().withPrices(Prices.of(0, 0, 0)), plan))
                .isEqualTo(new Figures(BigDecimal.valueOf(40), 4, 1));
        assertThat(Figures.of(problem.site().withDistances(List.of(row, row, row)), plan)
                        .palletMeters())
                .isEqualTo("15");
    }

    @Test
    void theDaysAddUpToTheTotalUnderEveryRule() {
        for (int seed = 0; seed < 200; seed++) {
            ProblemData data = new ProblemData(RandomRules.mixed(seed, 10, 4, 6));
            Plan plan = Plans.of(data, Repair.fcfs(data), Strategy.FCFS);
            assertThat(CostBreakdown.byDay(data, plan.assignments()).values().stream()
                            .reduce(BigDecimal.ZERO, BigDecimal::add))
                    .isCloseTo(plan.content().cost().total(), Offset.offset(new BigDecimal("0.000002")));
        }
    }
}
