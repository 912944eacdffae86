package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.bringing;
import static crossdock.internal.model.Fixtures.goingTo;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static crossdock.internal.model.Fixtures.withMisses;
import static crossdock.internal.model.Fixtures.withoutDue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Fixtures;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Take;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import crossdock.internal.planning.slots.SlotFinder;
import crossdock.internal.planning.slots.Suggestions;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FreightTest {
    private static final Site SITE = withMisses(aSite("iof"));

    private static Plan.Content fcfs(Problem problem) {
        ProblemData data = new ProblemData(problem);
        return Plans.of(data, Repair.fcfs(data), Strategy.FCFS).content();
    }

    private static List<String> faults(Problem problem, Assignment... stays) {
        return Validator.check(new ProblemData(problem), List.of(stays)).faults();
    }

    private static Assignment taking(Assignment stay, String destination, int units) {
        return stay.withTakes(List.of(new Take("A", destination, units)));
    }

    @Test
    void firstInGoesFirstAfterTheLoadsThatAreBookedOnTheTruck() {
        Plan.Content plan = fcfs(aProblem(
                SITE,
                bringing("B", 1, "N:5"),
                bringing("A", 0, "N:5"),
                inbound("C", 2, 9, 1, "X:3"),
                goingTo("X", 4, 10, "N")));
        assertThat(plan.moves())
                .extracting(Plan.Move::from, Plan.Move::to, Plan.Move::units)
                .containsExactlyInAnyOrder(
                        tuple("A", "X", 5), tuple("B", "X", 2), tuple("B", null, 3), tuple("C", "X", 3));
        assertThat(plan.missed()).extracting(Plan.Missed::reason).containsExactly("X is full");
        assertThat(plan.cost().total()).isEqualByComparingTo(BigDecimal.valueOf(13 * 50 + 3 * 500));
    }

    @Test
    void freightComesAndGoesWithTrucksThatLeftFromNoKnownDoor() {
        Plan.Content plan = fcfs(atHour(
                5,
                aProblem(
                        SITE,
                        Fixtures.did(bringing("A", 0, "N:5"), 0.0, null, 0, 1.0),
                        Fixtures.did(bringing("B", 0, "N:1"), null, null, 0, 1.0),
                        Fixtures.did(goingTo("X", 1, 4, "N"), 1.0, null, 0, 3.0),
                        goingTo("Y", 6, 4, "N")),
                List.of()));
        assertThat(plan.unplanned()).isEmpty();
        assertThat(plan.moves())
                .extracting(Plan.Move::from, Plan.Move::to, Plan.Move::units)
                .containsExactlyInAnyOrder(tuple("A", "X", 4), tuple("A", "Y", 1), tuple("B", "Y", 1));
    }

    @Test
    void stockCostsNothingAndTakesNoFloor() {
        Plan.Content plan = fcfs(aProblem(SITE, bringing("A", 0).withLoads(List.of(Load.toStock(9)))));
        assertThat(plan.moves()).extracting(Plan.Move::route).containsExactly(Plan.Route.STOCK);
        assertThat(plan.cost().total()).isZero();
        assertThat(plan.workload().floor()).isEmpty();
    }

    @Test
    void aPlanMayNotOverfillATruckOrSendFreightElsewhereOrMakeMoreOfIt() {
        Problem problem = aProblem(SITE, bringing("A", 0, "N:5", "S:2"), goingTo("X", 1, 4, "N"));
        Assignment feeder = stay("A", 0, 0, 1);
        Assignment taker = stay("X", 1, 1, 2);
        assertThat(faults(problem, feeder, taking(taker, "N", 4))).isEmpty();
        assertThat(faults(problem, feeder, taking(taker, "N", 5)))
                .containsExactly("X carries more than its capacity of 4");
        assertThat(faults(problem, feeder, taking(taker, "N", 6)))
                .containsExactly("A does not have 6 units for N to put on X");
        assertThat(faults(problem, feeder, taking(taker, "S", 1))).containsExactly("X does not go to S");
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 0", "2, 2, 20", "1, 1, 20"})
    void aTrailerIsShuntedUnlessItIsLoadedAtOnceWhereItStands(int door, int start, int shunt) {
        Problem problem = aProblem(
                SITE.withPrices(SITE.prices().withShunt(BigDecimal.valueOf(20))),
                inbound("A", 0, 9, 1),
                outbound("X", 0, 9, 1).withHaul(new Haul(Set.of(), null, "A")));
        assertThat(PlanFixtures.planOf(problem, Strategy.MANUAL, stay("A", 2, 0, 1), stay("X", door, start, start + 1))
                        .content()
                        .cost()
                        .total())
                .isEqualByComparingTo(BigDecimal.valueOf(shunt));
        assertThat(faults(problem, stay("A", 2, 0, 1), stay("X", 1, 0, 1)))
                .anyMatch(fault -> fault.contains("its trailer is A until"));
    }

    @Test
    void aSlotForATruckThatTakesWaitingFreightCountsWhatThatSaves() {
        Problem running = atHour(0, aProblem(SITE, bringing("A", 3, "N:5")), List.of(stay("A", 0, 3, 4)));
        Suggestions.Slot best = SlotFinder.suggest(running, withoutDue(goingTo("X", 0, 4, "N")), 3)
                .slots()
                .get(0);
        assertThat(best.stay().takes()).containsExactly(new Take("A", "N", 4));
        assertThat(best.added().total()).isEqualByComparingTo(BigDecimal.valueOf(4 * (10 - 550)));
    }

    @Test
    void aSlotForATrailersSecondStayComesAfterItsFirst() {
        Problem running = atHour(0, aProblem(SITE, inbound("A", 0, 9, 1)), List.of(stay("A", 2, 3, 4)));
        assertThat(SlotFinder.suggest(running, outbound("X", 0, 9, 1).withHaul(new Haul(Set.of(), null, "A")), 5)
                        .slots())
                .isNotEmpty()
                .allSatisfy(slot -> assertThat(slot.stay().start()).isAfterOrEqualTo(hour(4)));
    }
}
