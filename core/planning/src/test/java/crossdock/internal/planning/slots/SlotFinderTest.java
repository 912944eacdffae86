package crossdock.internal.planning.slots;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Fixtures;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.RandomRules;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SlotFinderTest {
    private static Suggestions suggest(Problem problem, Truck truck, Assignment... standing) {
        return SlotFinder.suggest(atHour(0, problem, List.of(standing)), truck, 3);
    }

    @Test
    void theBestSlotMeetsThePartnerAtTheNearestDoor() {
        Suggestions found = suggest(
                aProblem(aSite("iio"), outbound("X", 3, 9, 1)), inbound("N", 1, 6, 1, "X:2"), stay("X", 2, 3, 4));
        assertThat(found.slots()).hasSize(3);
        assertThat(found.slots().get(0).stay().door()).isEqualTo("D1");
        assertThat(found.slots().get(0).stay().end()).isEqualTo(hour(4));
        assertThat(found.slots().get(0).added().total()).isEqualTo("20");
    }

    @Test
    void aSlotNamesTheTrucksThatItKeepsWaiting() {
        Suggestions found = suggest(
                aProblem(aSite("io"), outbound("X", 1, 2, 1)), inbound("N", 2, 3, 1, "X:2"), stay("X", 1, 1, 2));
        assertThat(found.slots())
                .extracting(
                        Suggestions.Slot::stay, slot -> slot.added().total().intValue(), Suggestions.Slot::keepsWaiting)
                .containsExactly(tuple(stay("N", 0, 2, 3), 120, List.of("X")));
    }

    @Test
    void aTruckThatTakesLoadsOutOfStorageSaves() {
        Suggestions found = suggest(
                aProblem(aSite("io"), inbound("A", 1, 9, 1, "N:2")), outbound("N", 0, 9, 1), stay("A", 0, 1, 2));
        assertThat(found.slots().get(0).added().total()).isEqualTo("-80");
    }

    @Test
    void saysWhyThereIsNone() {
        Problem full = aProblem(aSite("i"), inbound("A", 1, 9, 3));
        Function<Truck, String> reason =
                truck -> suggest(full, truck, stay("A", 0, 1, 4)).reason();
        assertThat(reason.apply(inbound("N", 1, 3, 1)))
                .isEqualTo("no door for it is free in time. The first is free at 2026-03-02 04:00");
        assertThat(reason.apply(inbound("N", 5, 6, 2))).startsWith("it cannot end before 2026-03-02 07:00");
        assertThat(reason.apply(outbound("N", 1, 3, 1))).isEqualTo("the site has no outbound or flexible door");
        assertThat(reason.apply(inbound("N", 24 * 401, 24 * 402, 1))).endsWith("Check the year");
    }

    @Test
    void aTruckThatCouldHaveComeLongAgoGetsTheNextSlot() {
        Site site = Fixtures.reported(aSite("i")).withLiveDefaults();
        Suggestions found = SlotFinder.suggest(atHour(4.5, aProblem(site), List.of()), inbound("N", 0, 9, 1), 1);
        assertThat(found.slots()).extracting(Suggestions.Slot::stay).containsExactly(stay("N", 0, 5, 6));
    }

    /** An option that turns out not to be valid must leave its place to another. */
    private static List<Suggestions.Slot> fourSlots(Problem problem, Truck truck) {
        int all = SlotFinder.suggest(problem, truck, 50).slots().size();
        assertThat(SlotFinder.suggest(problem, truck, 1).slots()).hasSize(Math.min(1, all));
        List<Suggestions.Slot> slots = SlotFinder.suggest(problem, truck, 4).slots();
        assertThat(slots).hasSize(Math.min(4, all));
        return slots;
    }

    @Test
    void everySlotFitsThePlanAndAddsWhatItSays() {
        int offered = 0;
        for (int seed = 0; seed < 1_500; seed++) {
            Problem whole = RandomRules.mixed(seed, 12, 5, 6);
            Truck truck = whole.trucks().isEmpty()
                    ? null
                    : whole.trucks().get(seed % whole.trucks().size());
            if (truck == null || whole.present() == null || truck.actuals().hasCome()) {
                continue;
            }
            List<Truck> others = whole.trucks().stream()
                    .filter(other -> !other.equals(truck))
                    .toList();
            ProblemData first = new ProblemData(Problem.running(whole.site(), others, whole.present()));
            Plan standing = Plans.of(first, Repair.of(first, whole.previous()), Strategy.REPAIR)
                    .inForce(List.of());
            Present present = Present.under(whole.present().now(), standing);
            ProblemData before = new ProblemData(Problem.running(whole.site(), others, present));
            BigDecimal cost = Plans.of(before, Repair.mend(before, standing.assignments()), Strategy.REPAIR)
                    .content()
                    .cost()
                    .total();
            for (Suggestions.Slot slot : fourSlots(before.problem(), truck)) {
                Truck booking =
                        truck.withPin(new Pin(slot.stay().door(), slot.stay().start()));
                assertThat(SlotFinder.suggest(before.problem(), booking, 1).slots())
                        .as("seed %s, when it is booked", seed)
                        .isNotEmpty();

                ProblemData after = new ProblemData(Problem.running(
                        whole.site(),
                        Stream.concat(others.stream(), Stream.of(truck)).toList(),
                        present));
                List<Assignment> booked = Stream.concat(standing.assignments().stream(), Stream.of(slot.stay()))
                        .toList();
                Plan plan = Plans.of(after, Repair.mend(after, booked), Strategy.REPAIR);
                // A solver's start lets a truck wait for freight, and a live plan's repair does not.
                assertThat(
                                after.freight().exists()
                                        ? plan.assignments()
                                        : Plans.assignments(after, Repair.of(after, booked)))
                        .as("seed %s", seed)
                        .map(Assignment::withoutTakes)
                        .contains(slot.stay().withoutTakes());
                assertThat(plan.content().cost().total().subtract(cost))
                        .as("seed %s", seed)
                        .isLessThanOrEqualTo(slot.added().total());
                offered++;
            }
        }
        assertThat(offered).isGreaterThan(500);
    }
}
