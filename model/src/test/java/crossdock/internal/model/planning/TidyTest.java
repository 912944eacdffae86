package crossdock.internal.model.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.RandomProblems;
import crossdock.internal.model.report.Plans;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import java.util.List;
import org.junit.jupiter.api.Test;

class TidyTest {
    @Test
    void aStayShrinksToWhatItsLoadsNeed() {
        Dock dock = new Dock(aProblem(
                aSite("io"), inbound("A", 0, 9, 1, "X:1"), inbound("B", 5, 9, 1, "X:1"), outbound("X", 0, 9, 1)));
        Stays slack = Validator.check(dock, List.of(stay("A", 0, 0, 3), stay("B", 0, 5, 8), stay("X", 1, 0, 9)))
                .stays();
        assertThat(Plans.assignments(dock, Tidy.of(dock, slack)))
                .containsExactlyInAnyOrder(stay("A", 0, 0, 1), stay("B", 0, 5, 6), stay("X", 1, 0, 6));
    }

    @Test
    void trucksThatMeetDockAsEarlyAsTheyBothCan() {
        Dock dock = new Dock(aProblem(aSite("io"), inbound("A", 0, 9, 1, "X:1"), outbound("X", 1, 9, 1)));
        Stays late = Validator.check(dock, List.of(stay("A", 0, 7, 8), stay("X", 1, 7, 8)))
                .stays();
        assertThat(Plans.assignments(dock, Tidy.of(dock, late)))
                .containsExactly(stay("A", 0, 1, 2), stay("X", 1, 1, 2));
    }

    @Test
    void noShorterStayIsAsGoodAndNothingGetsWorse() {
        for (int seed = 0; seed < 2_000; seed++) {
            Dock dock = new Dock(RandomProblems.draw(seed, 10, 5, 6));
            Stays slack = Repair.of(
                    dock,
                    Plans.assignments(dock, Repair.fcfs(dock)).stream()
                            .map(stay -> new Assignment(
                                    stay.truck(),
                                    stay.door(),
                                    stay.start().plusSeconds(10_800),
                                    stay.end().plusSeconds(18_000)))
                            .toList());
            Stays tidy = Tidy.of(dock, slack);
            assertThat(Validator.faults(dock, tidy)).as("seed %s", seed).isEmpty();
            assertThat(Pricing.score(dock, tidy)).as("seed %s", seed).isLessThanOrEqualTo(Pricing.score(dock, slack));
            for (int truck = 0; truck < dock.trucks(); truck++) {
                for (int cut = 1; cut < tidy.end(truck) - tidy.start(truck); cut++) {
                    assertThat(isAsGood(dock, tidy, truck, cut, 0) || isAsGood(dock, tidy, truck, 0, cut))
                            .as("seed %s", seed)
                            .isFalse();
                }
            }
        }
    }

    private static boolean isAsGood(Dock dock, Stays stays, int truck, int later, int sooner) {
        Stays shorter = stays.copy();
        shorter.set(truck, stays.door(truck), stays.start(truck) + later, stays.end(truck) - sooner);
        return Validator.faults(dock, shorter).isEmpty()
                && Pricing.score(dock, shorter).total()
                        <= Pricing.score(dock, stays).total();
    }
}
