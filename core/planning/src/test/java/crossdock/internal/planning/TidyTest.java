package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import java.util.List;
import org.junit.jupiter.api.Test;

class TidyTest {
    @Test
    void aStayShrinksToWhatItsLoadsNeed() {
        ProblemData data = new ProblemData(aProblem(
                aSite("io"), inbound("A", 0, 9, 1, "X:1"), inbound("B", 5, 9, 1, "X:1"), outbound("X", 0, 9, 1)));
        Stays slack = Validator.check(data, List.of(stay("A", 0, 0, 3), stay("B", 0, 5, 8), stay("X", 1, 0, 9)))
                .stays();
        assertThat(Plans.assignments(data, Tidy.of(data, slack)))
                .containsExactlyInAnyOrder(stay("A", 0, 0, 1), stay("B", 0, 5, 6), stay("X", 1, 0, 6));
    }

    @Test
    void trucksThatMeetDockAsEarlyAsTheyBothCan() {
        ProblemData data = new ProblemData(aProblem(aSite("io"), inbound("A", 0, 9, 1, "X:1"), outbound("X", 1, 9, 1)));
        Stays late = Validator.check(data, List.of(stay("A", 0, 7, 8), stay("X", 1, 7, 8)))
                .stays();
        assertThat(Plans.assignments(data, Tidy.of(data, late)))
                .containsExactly(stay("A", 0, 1, 2), stay("X", 1, 1, 2));
    }

    @Test
    void noShorterStayIsAsGoodAndNothingGetsWorse() {
        for (int seed = 0; seed < 2_000; seed++) {
            ProblemData data = new ProblemData(RandomProblems.draw(seed, 10, 5, 6));
            Stays slack = Repair.of(
                    data,
                    Plans.assignments(data, Repair.fcfs(data)).stream()
                            .map(stay -> new Assignment(
                                    stay.truck(),
                                    stay.door(),
                                    stay.start().plusSeconds(10_800),
                                    stay.end().plusSeconds(18_000)))
                            .toList());
            Stays tidy = Tidy.of(data, slack);
            assertThat(Validator.faults(data, tidy)).as("seed %s", seed).isEmpty();
            assertThat(Pricing.score(data, tidy)).as("seed %s", seed).isLessThanOrEqualTo(Pricing.score(data, slack));
            for (int truck = 0; truck < data.trucks(); truck++) {
                for (int cut = 1; cut < tidy.end(truck) - tidy.start(truck); cut++) {
                    assertThat(isAsGood(data, tidy, truck, cut, 0) || isAsGood(data, tidy, truck, 0, cut))
                            .as("seed %s", seed)
                            .isFalse();
                }
            }
        }
    }

    private static boolean isAsGood(ProblemData data, Stays stays, int truck, int later, int sooner) {
        Stays shorter = stays.copy();
        shorter.set(truck, stays.door(truck), stays.start(truck) + later, stays.end(truck) - sooner);
        return Validator.faults(data, shorter).isEmpty()
                && Pricing.score(data, shorter).total()
                        <= Pricing.score(data, stays).total();
    }
}
