package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RepairTest {
    private static List<Assignment> repair(Problem problem, Assignment... earlier) {
        ProblemData data = new ProblemData(problem);
        return Plans.of(data, Repair.of(data, List.of(earlier)), Strategy.REPAIR)
                .assignments();
    }

    private static List<Assignment> repairAt(double now, Problem problem, Assignment... earlier) {
        return repair(atHour(now, problem, List.of(earlier)), earlier);
    }

    @Test
    void fcfsServesInOrderOfArrivalAtTheNearestFreeDoor() {
        Problem problem = aProblem(
                aSite("oooi"), inbound("B", 0.8, 9, 1), inbound("A", 0.2, 9, 2, "X:1"), outbound("X", 0, 9, 1));
        assertThat(repair(problem)).containsExactly(stay("A", 3, 1, 3), stay("X", 2, 2, 3), stay("B", 3, 3, 4));
    }

    @Test
    void fcfsLetsAFeederHaveTheOnlyDoorFirst() {
        assertThat(repair(aProblem(aSite("f"), outbound("X", 0, 9, 1), inbound("A", 2, 9, 1, "X:1"))))
                .containsExactly(stay("A", 0, 2, 3), stay("X", 0, 3, 4));
    }

    @Test
    void aNewTruckFitsAroundTheStaysThatStand() {
        Problem problem = aProblem(aSite("i"), inbound("A", 0, 9, 1), inbound("B", 0, 9, 2));
        assertThat(repair(problem, stay("A", 0, 1, 2))).containsExactly(stay("A", 0, 1, 2), stay("B", 0, 2, 4));
    }

    @Test
    void aDockedTruckWaitsForANewFeederAndTheNextTruckMovesOn() {
        Problem problem =
                aProblem(aSite("io"), outbound("X", 0, 9, 2), outbound("Y", 2, 9, 1), inbound("A", 3, 9, 1, "X:1"));
        assertThat(repairAt(0.5, problem, stay("X", 1, 0, 2), stay("Y", 1, 2, 3)))
                .containsExactly(stay("X", 1, 0, 4), stay("A", 0, 3, 4), stay("Y", 1, 4, 5));
    }

    @Test
    void aDockedTruckDoesNotWaitForAFeederThatNeedsItsDoor() {
        Problem problem = aProblem(aSite("f"), outbound("X", 0, 9, 2), inbound("A", 1, 9, 1, "X:1"));
        assertThat(repairAt(0.5, problem, stay("X", 0, 0, 2))).containsExactly(stay("X", 0, 0, 2), stay("A", 0, 2, 3));
    }

    @Test
    void aLaterArrivalOverrulesAnAssumedDocking() {
        assertThat(repairAt(1.5, aProblem(aSite("i"), inbound("A", 4, 9, 1)), stay("A", 0, 1, 2)))
                .containsExactly(stay("A", 0, 4, 5));
    }

    @Test
    void anyEarlierPlanYieldsAValidOneThatASecondRepairLeavesAlone() {
        for (int seed = 0; seed < 2_000; seed++) {
            ProblemData other = new ProblemData(RandomProblems.draw(-seed, 14, 4, 6));
            ProblemData data = new ProblemData(RandomProblems.draw(seed, 14, 4, 6));
            Stays repaired = Repair.of(data, Plans.assignments(other, Repair.fcfs(other)));
            assertThat(Validator.faults(data, repaired)).as("seed %s", seed).isEmpty();
            List<Assignment> once = Plans.assignments(data, repaired);
            assertThat(Plans.assignments(data, Repair.of(data, once)))
                    .as("seed %s", seed)
                    .isEqualTo(once);
        }
    }

    @Test
    void underEveryRuleAnyEarlierPlanYieldsAValidOneThatTidyingDoesNotWorsen() {
        IntStream.range(0, Integer.getInteger("seeds", 5_000)).parallel().forEach(seed -> {
            ProblemData other = new ProblemData(RandomRules.mixed(-seed, 14, 4, 6));
            ProblemData data = new ProblemData(RandomRules.mixed(seed, 14, 4, 6));
            Stays repaired = Repair.of(
                    data, seed % 2 == 0 ? data.problem().previous() : Plans.assignments(other, Repair.fcfs(other)));
            assertThat(Validator.faults(data, repaired)).as("seed %s", seed).isEmpty();
            Plan tidied = Plans.of(data, Tidy.of(data, repaired), Strategy.REPAIR);
            assertThat(Plan.RANK.compare(tidied, Plans.of(data, repaired, Strategy.REPAIR)))
                    .as("seed %s", seed)
                    .isNotPositive();
        });
    }
}
