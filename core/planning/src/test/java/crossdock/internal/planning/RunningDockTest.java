package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.closed;
import static crossdock.internal.model.Fixtures.did;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.stay;
import static crossdock.internal.model.Fixtures.withDoor;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Capacity;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WeeklySpan;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule of a running dock, on a problem small enough to work out by hand. */
class RunningDockTest {
    private static Plan.Content repaired(Problem problem) {
        ProblemData data = new ProblemData(problem);
        return Plans.of(data, Repair.of(data, problem.previous()), Strategy.REPAIR)
                .content();
    }

    private static List<Assignment> stays(Problem problem) {
        return repaired(problem).visits().stream().map(Plan.Visit::stay).toList();
    }

    private static List<String> faults(Problem problem, Assignment... stays) {
        return Validator.check(new ProblemData(problem), List.of(stays)).faults();
    }

    private static Site priced(String modes, Integer missed, Integer change) {
        Function<Integer, BigDecimal> price = amount -> amount == null ? null : BigDecimal.valueOf(amount);
        return aSite(modes, Prices.of(1, 50, 100).with(price.apply(missed), price.apply(change)));
    }

    @Test
    void aTruckNeedsADoorWithAllThatItRequires() {
        Site site = withDoor(aSite("ii"), 1, door -> door.with(Set.of("reefer", "ramp"), List.of()));
        Problem problem = aProblem(
                site,
                inbound("A", 0, 9, 1).withRequires(Set.of("reefer")),
                inbound("B", 0, 9, 1).withRequires(Set.of("reefer", "crane")));
        assertThat(stays(problem)).containsExactly(stay("A", 1, 0, 1));
        assertThat(repaired(problem).unplanned())
                .containsExactly(
                        new Plan.Unplanned("B", "the site has no inbound or flexible door with crane and reefer"));
        assertThat(faults(problem, stay("A", 0, 0, 1))).containsExactly("A requires reefer, which door D0 lacks");
    }

    @Test
    void aPeriodThatIsPartlyClosedIsClosed() {
        Problem problem = aProblem(closed(aSite("o"), 0, 1.5, 2.2), outbound("X", 0, 2, 2));
        assertThat(stays(problem)).containsExactly(stay("X", 0, 3, 5));
        assertThat(faults(problem, stay("X", 0, 0, 2)))
                .contains("X is at door D0, which is closed at 2026-03-02 01:00");
        assertThat(repaired(problem).late()).extracting(Plan.Late::cause).containsExactly(Plan.Cause.CLOSED);
    }

    @Test
    void trucksThatDoNotAllFitBeforeTheLastDoorClosesForGoodAreListed() {
        Site site = withDoor(aSite("i"), 0, door -> door.with(Set.of(), List.of(new Span(hour(3), Span.ENDLESS))));
        Plan.Content plan =
                repaired(aProblem(site, inbound("A", 0, 9, 2), inbound("B", 1, 9, 2), inbound("C", 4, 9, 1)));
        assertThat(plan.visits()).hasSize(1);
        assertThat(plan.unplanned())
                .containsExactlyInAnyOrder(
                        new Plan.Unplanned("B", "every door for it closes for good before one is free"),
                        new Plan.Unplanned("C", "no door for it is open for as long as its handling takes"));
    }

    /** Saturday's night shift, 22:00 to 06:00, has seven hours in spring and nine in autumn. */
    @ParameterizedTest
    @CsvSource({"2026-03-21T21:00:00Z, 8", "2026-03-28T21:00:00Z, 7", "2026-10-24T20:00:00Z, 9"})
    void overnightHoursFollowTheClocks(Instant opens, int hours) {
        Site plain = aSite("o");
        WeeklySpan night = new WeeklySpan(Set.of(DayOfWeek.SATURDAY), LocalTime.of(22, 0), LocalTime.of(6, 0));
        Site site = new Site(
                "s",
                ZoneId.of("Europe/Amsterdam"),
                plain.grid(),
                plain.prices(),
                plain.doors(),
                List.of(),
                plain.live(),
                List.of(night),
                0,
                null,
                Capacity.UNLIMITED,
                null);
        Instant friday = opens.minus(Duration.ofDays(1));
        List<Truck> trucks = IntStream.range(0, 10)
                .mapToObj(number ->
                        new Truck("X" + number, Direction.OUTBOUND, friday, friday, 60, List.of(), null, null))
                .toList();
        List<Assignment> stays = stays(new Problem(site, friday, null, trucks, null));
        assertThat(stays.get(0).start()).isEqualTo(opens);
        assertThat(repaired(new Problem(site, friday, null, trucks, null))
                        .late()
                        .get(0)
                        .reason())
                .startsWith("the site is outside its opening hours at");
        assertThat(stays.get(hours - 1).end()).isEqualTo(opens.plus(Duration.ofHours(hours)));
        assertThat(stays.get(hours).start())
                .isEqualTo(opens.atZone(site.zone()).plusWeeks(1).toInstant());
    }

    @Test
    void hoursThatCoverTheWeekCloseNothing() {
        WeeklySpan allDay = new WeeklySpan(EnumSet.allOf(DayOfWeek.class), LocalTime.MIDNIGHT, LocalTime.MIDNIGHT);
        Site site = aSite("o").withDoors(aSite("o").doors(), List.of(allDay));
        assertThat(stays(aProblem(site, outbound("X", 20, 200, 168)))).containsExactly(stay("X", 0, 20, 188));
    }

    @Test
    void aMissedLoadIsStoredAndPaysItsPriceOnTop() {
        Truck[] trucks = {inbound("A", 5, 9, 1, "X:2"), outbound("X", 0, 1, 1)};
        Plan.Content cheap = repaired(aProblem(priced("io", 30, null), trucks));
        assertThat(cheap.cost())
                .extracting(
                        cost -> cost.get(CostPart.STORAGE),
                        cost -> cost.get(CostPart.MISSED),
                        cost -> cost.get(CostPart.DELAY))
                .map(Object::toString)
                .containsExactly("100", "60", "0");
        assertThat(cheap.missed())
                .containsExactly(new Plan.Missed(
                        "A", "X", null, 2, "X leaves at 2026-03-02 01:00, and the load is ready at 2026-03-02 06:00"));
        Plan.Content dear = repaired(aProblem(priced("io", 300, null), trucks));
        assertThat(dear.missed()).isEmpty();
        assertThat(dear.late())
                .extracting(Plan.Late::cause, Plan.Late::heldBy, Plan.Late::periods)
                .containsExactly(tuple(Plan.Cause.FEEDER, "A", 5));
    }

    @Test
    void aTrucksOwnDelayPriceReplacesTheSites() {
        Plan.Content plan = repaired(aProblem(
                aSite("o"),
                outbound("X", 0, 0, 1),
                outbound("Y", 0, 1, 1).withTerms(Terms.USUAL.withDelay(Rate.perPeriod(new BigDecimal("0.25"))))));
        assertThat(plan.cost().get(CostPart.DELAY)).isEqualTo("100.25");
        assertThat(plan.late())
                .extracting(Plan.Late::cause, Plan.Late::heldBy)
                .containsExactly(tuple(Plan.Cause.ARRIVAL, null), tuple(Plan.Cause.NO_FREE_DOOR, "X"));
    }

    @Test
    void aPinStandsAndOthersMakeWay() {
        Problem problem = aProblem(
                aSite("oo"),
                outbound("X", 0, 2, 1).withPin(new Pin("D1", hour(3))),
                outbound("Y", 3, 4, 1).withPin(new Pin("D1", null)));
        assertThat(stays(problem)).containsExactly(stay("X", 1, 3, 4), stay("Y", 1, 4, 5));
        assertThat(repaired(problem).late()).extracting(Plan.Late::cause).containsOnly(Plan.Cause.PINNED);
        assertThat(faults(problem, stay("X", 1, 2, 3), stay("Y", 0, 3, 4)))
                .containsExactly(
                        "X is pinned to 2026-03-02 03:00, but docks at 2026-03-02 02:00",
                        "Y is pinned to door D1, but is at D0");
    }

    @Test
    void aPinThatCannotHoldGivesWayWithAWarning() {
        Problem problem = aProblem(
                aSite("io"),
                inbound("A", 0, 9, 2).withPin(new Pin("D0", hour(1))),
                inbound("B", 0, 9, 1).withPin(new Pin("D0", hour(2))),
                outbound("X", 0, 9, 1).withPin(new Pin("D0", null)));
        assertThat(stays(problem)).containsExactly(stay("X", 1, 0, 1), stay("A", 0, 1, 3), stay("B", 0, 3, 4));
        assertThat(repaired(problem).visits()).extracting(Plan.Visit::pinned).containsExactly(false, true, false);
        assertThat(repaired(problem).warnings())
                .containsExactly(
                        "These pins cannot hold: X (door D0 is for inbound trucks), B (no door for it is free at 2026-03-02 02:00).");
    }

    @Test
    void onlyATruckInTheYardMayTakeTheRunningPeriod() {
        Problem problem =
                aProblem(reported(aSite("ii")), inbound("A", 0, 9, 1), did(inbound("B", 5, 9, 1), 1.2, null, 0, null));
        assertThat(stays(atHour(1.5, problem, List.of()))).containsExactly(stay("B", 0, 1, 2), stay("A", 0, 2, 3));
    }

    @ParameterizedTest
    @CsvSource({"o, 0, 3", "oo, 1, 2"})
    void anOverstayPushesTheNextTruckOnOrToAnotherDoor(String modes, int door, int start) {
        Problem problem = aProblem(
                reported(aSite(modes)),
                did(outbound("X", 0, 2, 2), null, 0.1, 0, null),
                did(outbound("Y", 0, 9, 1), 1.0, null, 0, null));
        Problem running = atHour(2, problem, List.of(stay("X", 0, 0, 2), stay("Y", 0, 2, 3)));
        assertThat(stays(running)).containsExactly(stay("X", 0, 0, 3), stay("Y", door, start, start + 1));
        assertThat(repaired(running).late()).extracting(Plan.Late::cause).containsExactly(Plan.Cause.OVERSTAY);
    }

    @Test
    void aTruckAtTheWrongDoorIsPlannedFromThere() {
        Problem problem = aProblem(
                reported(closed(aSite("io"), 1, 0, 1)),
                did(inbound("A", 0, 9, 2), null, 0.2, 1, null),
                outbound("X", 1, 9, 1));
        Plan.Content plan = repaired(atHour(0.5, problem, List.of(stay("A", 0, 0, 2), stay("X", 1, 1, 2))));
        assertThat(plan.visits())
                .extracting(Plan.Visit::stay, Plan.Visit::planned)
                .containsExactly(tuple(stay("A", 1, 0, 2), stay("A", 0, 0, 2)), tuple(stay("X", 1, 2, 3), null));
        assertThat(plan.warnings())
                .containsExactly(
                        "Docked at a door of the wrong mode or without a required feature: A at D1.",
                        "Docked at another door than planned: A at D1 for D0.");
    }

    @Test
    void aDockingShowsThatTheTruckBeforeHasGone() {
        Problem problem = aProblem(
                reported(aSite("o")),
                did(outbound("X", 0, 9, 1), null, 0.0, 0, null),
                did(outbound("Y", 0, 9, 1), null, 2.1, 0, null));
        Plan.Content plan = repaired(atHour(2.5, problem, List.of()));
        assertThat(plan.visits()).extracting(Plan.Visit::stay).containsExactly(stay("X", 0, 0, 2), stay("Y", 0, 2, 3));
        assertThat(plan.warnings())
                .singleElement()
                .asString()
                .startsWith("Taken as gone")
                .endsWith(": X.");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1, 2, 2.5, 4})
    void aTruckThatWaitedForItsDoorHasTheSameReasonAllDay(double now) {
        Problem problem = aProblem(aSite("o"), outbound("X", 0, 2, 2), outbound("Y", 0, 2, 1));
        assertThat(repaired(atHour(now, problem, List.of(stay("X", 0, 0, 2), stay("Y", 0, 2, 3))))
                        .late())
                .containsExactly(new Plan.Late(
                        "Y",
                        1,
                        Plan.Cause.NO_FREE_DOOR,
                        "X",
                        "it waits for a door until 2026-03-02 02:00, and follows X at door D0",
                        null));
    }

    @Test
    void aTruckPinnedToAStartLeavesItsFeederTheDoorThatThatIsPinnedTo() {
        Problem problem = aProblem(
                aSite("ff"),
                outbound("X", 0, 9, 1).withPin(new Pin(null, hour(0))),
                inbound("A", 2, 9, 1, "X:2").withPin(new Pin("D0", null)));
        assertThat(repaired(problem).missed()).isEmpty();
    }

    @Test
    void twoStaysInOnePeriodCountAsTwoAndTheReasonKeepsTheReportedTime() {
        Problem problem = aProblem(
                reported(aSite("o")),
                did(outbound("X", 0, 1, 1), null, 0.0, 0, 0.25),
                did(outbound("Y", 0, 1, 1), null, 0.5, 0, 0.75));
        assertThat(repaired(atHour(3, problem, List.of())).late())
                .containsExactly(new Plan.Late(
                        "Y",
                        1,
                        Plan.Cause.NO_FREE_DOOR,
                        "X",
                        "it docked at 2026-03-02 00:30, in a period that counts for X",
                        null));
    }

    @Test
    void aDockedTruckLeavesWithoutALoadThatComesAfterItsDoorCloses() {
        Problem problem = aProblem(
                reported(closed(aSite("io"), 1, 3, 9)),
                inbound("A", 4, 9, 1, "X:2"),
                did(outbound("X", 0, 9, 1), null, 0.0, 1, null));
        assertThat(repaired(atHour(0.5, problem, List.of())).missed())
                .containsExactly(new Plan.Missed(
                        "A", "X", null, 2, "the truck cannot wait, as its door closes or is needed first"));
    }

    @Test
    void onlyANewDoorOrStartWithinTheNoticeTimeHasAPrice() {
        Problem problem = atHour(
                0,
                aProblem(
                        priced("oooo", null, 7),
                        outbound("W", 0, 9, 1),
                        outbound("X", 0, 9, 1),
                        outbound("Y", 0, 9, 1),
                        outbound("Z", 0, 9, 1)),
                List.of(stay("W", 0, 1, 2), stay("X", 1, 1, 2), stay("Y", 2, 1, 2), stay("Z", 3, 2, 3)));
        Plan plan = PlanFixtures.planOf(
                problem,
                Strategy.MANUAL,
                stay("W", 0, 1, 5),
                stay("X", 1, 2, 3),
                stay("Y", 3, 1, 2),
                stay("Z", 2, 4, 5));
        assertThat(plan.content().cost().get(CostPart.CHANGE)).isEqualTo("14");
        assertThat(plan.content().cost().total()).isEqualTo("14");
    }
}
