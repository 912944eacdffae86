package crossdock.internal.solver.search;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Costs;
import crossdock.internal.model.Problem;
import crossdock.internal.model.RandomProblems;
import crossdock.internal.model.generate.HubGenerator;
import crossdock.internal.model.planning.Repair;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Score;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.solver.budget.Budget;
import java.time.Duration;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The search by itself, under limits on moves so that every run is the same. */
class SearchTest {
    private static Stays improve(Dock dock, Freedom freedom, long moves) {
        return new Search(dock, freedom, 1, 1).improve(Repair.fcfs(dock), Budget.of(Duration.ofDays(365)), moves);
    }

    @ParameterizedTest
    @EnumSource
    void keepsEveryRuleAndNeverLosesGround(Freedom freedom) {
        for (int seed = 0; seed < 1_000; seed++) {
            Dock dock = new Dock(RandomProblems.draw(seed, 24, 7, 8));
            Stays found = improve(dock, freedom, 4_000);
            assertThat(Validator.faults(dock, found)).as("seed %s", seed).isEmpty();
            assertThat(Pricing.score(dock, found))
                    .as("seed %s", seed)
                    .isLessThanOrEqualTo(Pricing.score(dock, Repair.fcfs(dock)));
        }
    }

    @Test
    void withoutPricesItRemovesMostOfALargeOverload() {
        Problem problem =
                new HubGenerator(200, 10, 1).generate("h", hour(6).atZone(ZoneOffset.UTC), Costs.of(1, 70, 300), 1);
        Dock dock = new Dock(problem.withoutPrices());
        assertThat(Pricing.score(dock, Repair.fcfs(dock)).overrun()).isEqualTo(87);
        assertThat(Pricing.score(dock, improve(dock, Freedom.TIMES_AND_DOORS, 400_000))
                        .overrun())
                .isLessThanOrEqualTo(17);
    }

    @Test
    void carriesALargeDock() {
        HubGenerator hub = new HubGenerator(300, HubGenerator.usualDoors(300, 1), 1);
        Dock dock = new Dock(hub.generate("h", hour(6).atZone(ZoneOffset.UTC), hub.usualCosts(), 1));
        Score found = Pricing.score(dock, improve(dock, Freedom.TIMES_AND_DOORS, 2_000_000));
        assertThat(found.overrun()).isZero();
        assertThat((double) found.total()
                        / Pricing.score(dock, Repair.fcfs(dock)).total())
                .isLessThan(0.32);
    }
}
