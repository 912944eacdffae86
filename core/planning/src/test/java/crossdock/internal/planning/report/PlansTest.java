package crossdock.internal.planning.report;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Span;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Repair;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlansTest {
    private static Plan.Content fcfs(Problem problem) {
        ProblemData data = new ProblemData(problem);
        return Plans.of(data, Repair.fcfs(data), Strategy.FCFS).content();
    }

    @Test
    void anOverrunNamesTheShortageOfDoors() {
        assertThat(fcfs(aProblem(aSite("io"), inbound("A", 1, 3, 1), inbound("B", 1, 3, 1), inbound("C", 1, 3, 1)))
                        .overruns())
                .containsExactly(new Plan.Overrun(
                        "C",
                        1,
                        "too few doors: from 2026-03-02 01:00 to 2026-03-02 03:00, 3 inbound trucks need 3 door periods, and the 1 door for them can give 2",
                        new Span(hour(1), hour(3))));
    }

    @Test
    void anOverrunNamesAShortWindowOrALateFeeder() {
        Problem problem = new Problem(
                aSite("io"), hour(0), hour(3), List.of(inbound("A", 2, 9, 2, "X:1"), outbound("X", 0, 9, 1)), null);
        assertThat(fcfs(problem).overruns())
                .extracting(Plan.Overrun::reason)
                .containsExactly(
                        "too little time: docking at 2026-03-02 02:00, it cannot end before 2026-03-02 04:00, but must by 2026-03-02 03:00",
                        "a late load: A has it ready at 2026-03-02 04:00, but this truck must end by 2026-03-02 03:00");
    }

    @Test
    void aTruckThatNoDoorServesIsListedAndItsLoadsAreStored() {
        Plan.Content plan = fcfs(aProblem(aSite("i"), inbound("A", 0, 9, 1, "X:2"), outbound("X", 0, 9, 1)));
        assertThat(plan.unplanned())
                .containsExactly(new Plan.Unplanned("X", "the site has no outbound or flexible door"));
        assertThat(plan.moves())
                .containsExactly(new Plan.Move(
                        "A",
                        "X",
                        null,
                        2,
                        Plan.Route.STORAGE,
                        "D0",
                        null,
                        null,
                        "X is not planned: the site has no outbound or flexible door",
                        null));
        assertThat(plan.cost().total()).isEqualTo("100");
        assertThat(plan.warnings()).containsExactly("Loads for X are priced as storage: no such truck is in the plan.");
    }

    @Test
    void storageBelowTravelGetsOneWarning() {
        assertThat(fcfs(aProblem(aSite("iooooo"))).warnings()).isEmpty();
        assertThat(fcfs(aProblem(aSite("iooooooo"))).warnings())
                .singleElement()
                .asString()
                .contains("Storage (50 a unit)", "(70 a unit)");
    }

    @Test
    void aDueTimeBeforeTheArrivalGetsAWarning() {
        assertThat(fcfs(aProblem(aSite("o"), outbound("X", 5, 4, 1))).warnings())
                .containsExactly("Due before arriving, so late in any plan: X.");
    }

    @Test
    void invalidStaysNeverBecomeAPlan() {
        ProblemData data = new ProblemData(aProblem(aSite("i"), inbound("A", 0, 9, 1)));
        assertThatThrownBy(() -> Plans.of(data, new Stays(1), Strategy.FCFS)).hasMessageContaining("A is not planned");
    }
}
