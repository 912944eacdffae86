package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.SampleDay;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Workload;
import crossdock.internal.solver.budget.Budget;
import java.time.ZoneOffset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SampleDayTest {
    /** It begins with whichever quarter of an hour follows its opening. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 8.25, 14.5, 21.75})
    void aGoodPlanStillHasALateTruckAndAShortageButNoOverrun(double start) {
        Problem day = SampleDay.of("sample", hour(start).atZone(ZoneOffset.UTC));
        Plan.Content plan = new Planner(new Settings(1, 1, false))
                .plan(day, Strategy.INTEGRATED, Budget.ofMoves(500_000))
                .content();
        assertThat(plan.late()).extracting(Plan.Late::cause).contains(Plan.Cause.ARRIVAL);
        assertThat(plan.workload().shortages())
                .extracting(Workload.Shortage::resource)
                .contains(Resource.CREW);
        assertThat(plan.overrunPeriods()).isZero();
    }
}
