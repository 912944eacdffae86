package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.Score;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PricingTest {
    private static Plan.Content price(Problem problem, Assignment... stays) {
        return PlanFixtures.planOf(problem, Strategy.MANUAL, stays).content();
    }

    private static Cost cost(String travel, String storage, String delay) {
        return new Cost(Map.of(
                CostPart.TRAVEL,
                new BigDecimal(travel),
                CostPart.STORAGE,
                new BigDecimal(storage),
                CostPart.DELAY,
                new BigDecimal(delay)));
    }

    @Test
    void overlappingStaysTravelAndOthersAreStored() {
        Problem problem = aProblem(
                aSite("ioo"), inbound("A", 0, 2, 1, "X:3", "Y:4"), outbound("X", 0, 9, 1), outbound("Y", 0, 9, 1));
        assertThat(price(problem, stay("A", 0, 0, 2), stay("X", 2, 1, 2), stay("Y", 1, 2, 3))
                        .cost())
                .isEqualTo(cost("60", "200", "0"));
    }

    @Test
    void dueTimesRoundDownAndOnlyOutboundTrucksPayDelay() {
        Plan.Content plan = price(
                aProblem(aSite("io"), inbound("A", 0, 1.9, 1), outbound("X", 0, 2.9, 1)),
                stay("A", 0, 2, 4),
                stay("X", 1, 3, 4));
        assertThat(plan.cost()).isEqualTo(cost("0", "0", "200"));
        assertThat(plan.overrunPeriods()).isEqualTo(3);
    }

    @Test
    void everyTruckOverrunsPastTheEnd() {
        Problem problem = new Problem(
                aSite("io"), hour(0), hour(2.5), List.of(inbound("A", 0, 9, 1), outbound("X", 0, 9, 1)), null);
        assertThat(price(problem, stay("A", 0, 2, 3), stay("X", 1, 3, 4)).overrunPeriods())
                .isEqualTo(1 + 2);
    }

    @Test
    void theInboundDoorPicksTheRowOfTheDistancesAndDecimalsAreExact() {
        Site base = aSite("ff", new Prices(new BigDecimal("0.1"), BigDecimal.TEN, BigDecimal.ONE));
        List<List<BigDecimal>> distances = List.of(
                List.of(BigDecimal.ZERO, new BigDecimal("7")), List.of(new BigDecimal("0.003"), BigDecimal.ZERO));
        Site site = new Site("s", base.zone(), base.grid(), base.prices(), base.doors(), distances, base.live());
        Problem problem = aProblem(site, inbound("A", 0, 9, 1, "X:3"), outbound("X", 0, 9, 1));
        assertThat(price(problem, stay("A", 1, 0, 1), stay("X", 0, 0, 1)).cost())
                .isEqualTo(cost("0.0009", "0", "0"));
    }

    @Test
    void theLargestPricesDoNotOverflow() {
        Prices dear = new Prices(
                new BigDecimal("0.000001"), BigDecimal.valueOf(Limits.PRICE), BigDecimal.valueOf(Limits.PRICE));
        Problem problem = aProblem(aSite("io", dear), inbound("A", 0, 9, 1, "X:100000"), outbound("X", 1, -400_000, 1));
        assertThat(price(problem, stay("A", 0, 0, 1), stay("X", 1, 1, 2)).cost())
                .isEqualTo(cost("0", "1e14", "400002e9"));
    }

    @Test
    void lessOverrunRanksBeforeLessCost() {
        assertThat(new Score(0, 900, 0)).isLessThan(new Score(1, 1, 0)).isGreaterThan(new Score(0, 899, 895));
    }
}
