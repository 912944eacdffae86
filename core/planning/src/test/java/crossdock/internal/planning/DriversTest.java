package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.closed;
import static crossdock.internal.model.Fixtures.did;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.stay;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Direction;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Load;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of drivers and deadlines, with exact figures. */
class DriversTest {
    private static Site withDetention(Site site, int perHour, Integer freeMinutes) {
        return site.withPrices(site.prices().withTime(site.prices().delay(), terms(perHour, freeMinutes)));
    }

    private static DetentionTerms terms(Integer perHour, Integer freeMinutes) {
        return new DetentionTerms(perHour == null ? null : BigDecimal.valueOf(perHour), freeMinutes);
    }

    private static Truck agreed(Truck truck, DueIs dueIs, boolean keepsDoor) {
        return truck.withTerms(truck.terms().withDue(dueIs, keepsDoor));
    }

    private static Truck undated(Truck truck) {
        return truck.withBooking(truck.arrival(), null);
    }

    private static Plan.Content priced(Problem problem, Assignment... stays) {
        return PlanFixtures.planOf(problem, Strategy.MANUAL, stays).content();
    }

    private static Plan fcfs(Problem problem) {
        ProblemData data = new ProblemData(problem);
        return Plans.of(data, Repair.of(data, problem.previous()), Strategy.FCFS);
    }

    private static List<String> faults(Problem problem, Assignment... stays) {
        return Validator.check(new ProblemData(problem), List.of(stays)).faults();
    }

    @Test
    void withoutADueTimeOnlyTheEndIsADeadline() {
        Problem open = aProblem(aSite("io"), undated(inbound("A", 0, 0, 1)), undated(outbound("X", 0, 0, 1)));
        Assignment[] stays = {stay("A", 0, 8, 9), stay("X", 1, 9, 10)};
        assertThat(priced(open, stays))
                .extracting(Plan.Content::overrunPeriods, Plan.Content::cost)
                .containsExactly(0L, Cost.ZERO);
        assertThat(priced(new Problem(open.site(), open.start(), hour(8), open.trucks(), null), stays)
                        .overrunPeriods())
                .isEqualTo(3);
    }

    @Test
    void aSoftDueTimeCostsDelayAndAHardOneIsOverrun() {
        Plan.Content plan = priced(
                aProblem(
                        aSite("io"),
                        agreed(inbound("A", 0, 1, 1), DueIs.SOFT, false),
                        agreed(outbound("X", 0, 1, 1), DueIs.HARD, false)),
                stay("A", 0, 2, 3),
                stay("X", 1, 3, 4));
        assertThat(plan.cost().get(CostPart.DELAY)).isEqualTo("200");
        assertThat(plan.overruns())
                .extracting(Plan.Overrun::truck, Plan.Overrun::periods)
                .containsExactly(tuple("X", 3));
    }

    @Test
    void anHourlyDelayIsPaidForWholePeriods() {
        Site site = aSite("o").withPeriod(20);
        Problem problem = aProblem(
                site.withPrices(site.prices().withTime(Rate.perHour(BigDecimal.TEN), DetentionTerms.UNSTATED)),
                outbound("X", 0, 0.9, 1));
        assertThat(priced(problem, stay("X", 0, 0, 1)).cost().total()).isEqualTo("3.333333");
    }

    @Test
    void aTruckThatKeepsItsDoorHoldsItUntilItIsDue() {
        Problem problem = aProblem(aSite("o"), agreed(outbound("X", 0, 3.5, 1), null, true), outbound("Y", 1, 9, 1));
        assertThat(fcfs(problem).assignments()).containsExactly(stay("X", 0, 0, 3), stay("Y", 0, 3, 4));
        assertThat(faults(problem, stay("X", 0, 0, 2), stay("Y", 0, 2, 3)))
                .containsExactly("X keeps its door until 2026-03-02 03:30, but leaves at 2026-03-02 02:00");
    }

    @Test
    void itDocksAfterAClosureThatItCouldNotOutstay() {
        Problem problem = aProblem(closed(aSite("o"), 0, 2, 3), agreed(outbound("X", 0, 5, 1), null, true));
        assertThat(fcfs(problem).assignments()).containsExactly(stay("X", 0, 3, 5));
    }

    @Test
    void onceDockedItKeepsItsDoorUntilItIsDueOrReportedGone() {
        Truck route = agreed(outbound("X", 0, 5, 1), null, true);
        assertThat(fcfs(atHour(2, aProblem(aSite("o"), did(route, null, 0.0, 0, null)), List.of()))
                        .assignments())
                .containsExactly(stay("X", 0, 0, 5));
        assertThat(fcfs(atHour(2, aProblem(aSite("o"), did(route, null, 0.0, 0, 1.5)), List.of()))
                        .assignments())
                .containsExactly(stay("X", 0, 0, 2));
    }

    @Test
    void aFixedDepartureLeavesALateLoadBehind() {
        Site site = aSite("io", Prices.of(1, 50, 100).with(BigDecimal.valueOf(1_000), null));
        Plan plan =
                fcfs(aProblem(site, inbound("A", 2, 9, 1, "X:2"), agreed(outbound("X", 0, 2, 1), DueIs.HARD, true)));
        assertThat(plan.assignments()).contains(stay("X", 1, 0, 2));
        assertThat(plan.content().cost().get(CostPart.MISSED)).isEqualTo("2000");
    }

    @Test
    void detentionRunsByTheMinuteFromTheExactArrival() {
        Plan.Content plan =
                priced(aProblem(withDetention(aSite("i"), 70, null), inbound("A", 0.25, 9, 1)), stay("A", 0, 3, 4));
        assertThat(plan.visits().get(0).detention())
                .isEqualTo(new Plan.Detention(hour(2.25), 105, new BigDecimal("122.5")));
        assertThat(plan.cost()).isEqualTo(new Cost(Map.of(CostPart.DETENTION, new BigDecimal("122.5"))));
    }

    @Test
    void aTrucksOwnTermsComeFirstAndADropTrailerPaysNone() {
        Problem problem = aProblem(
                withDetention(aSite("iii"), 60, 30),
                inbound("rate", 0, 9, 2).withTerms(Terms.USUAL.withDriver(false, terms(100, null))),
                inbound("free", 0, 9, 2).withTerms(Terms.USUAL.withDriver(false, terms(null, 200))),
                inbound("drop", 0, 9, 2).withTerms(Terms.USUAL.withDriver(true, terms(100, 0))));
        assertThat(priced(problem, stay("rate", 0, 0, 2), stay("free", 1, 0, 2), stay("drop", 2, 0, 2))
                        .visits())
                .extracting(Plan.Visit::detention)
                .containsExactly(
                        new Plan.Detention(hour(0.5), 90, new BigDecimal("150")),
                        new Plan.Detention(hour(200 / 60.0), 0, BigDecimal.ZERO),
                        null);
    }

    /** The appointment is at 2, the present at 3.5, and no time is free. */
    @ParameterizedTest
    @CsvSource({
        "REPORTED, 2, 1.0, , 2",
        "REPORTED, 2, 2.5, , 2.5",
        "REPORTED, 2, , 3.0, 3",
        "REPORTED, 2, , , 4",
        "REPORTED, 5, , , 5",
        "ASSUMED, 1, , , 2",
        "ASSUMED, 2, , 3.0, 2"
    })
    void theClockStartsAtTheLaterOfAppointmentAndArrival(
            Tracking progress, double expected, Double arrived, Double docked, double starts) {
        Site site = withDetention(aSite("i"), 60, 0);
        Truck truck =
                did(inbound("A", 2, 9, 1).withNews(hour(expected), Pin.NONE, Actuals.NONE), arrived, docked, 0, null);
        Plan.Visit visit = fcfs(atHour(
                        3.5, aProblem(site.withLive(site.live().withProgress(progress)), truck), List.of()))
                .content()
                .visits()
                .get(0);
        assertThat(visit.appointment()).isEqualTo(hour(2));
        assertThat(visit.detention().freeUntil()).isEqualTo(hour(starts));
    }

    @Test
    void aLoadIsReadyAfterTheTransferRoundedUp() {
        Problem problem = aProblem(aSite("io").withTransfer(61), inbound("A", 0, 1, 1, "X:2"), outbound("X", 0, 2, 1));
        assertThat(fcfs(problem).content().late())
                .extracting(Plan.Late::reason)
                .containsExactly("it waits for A, whose load is ready at 2026-03-02 03:00");
        assertThat(priced(problem, stay("A", 0, 0, 1), stay("X", 1, 0, 3))
                        .cost()
                        .get(CostPart.TRAVEL))
                .isEqualTo("20");
        assertThat(faults(problem, stay("A", 0, 0, 1), stay("X", 1, 0, 2)))
                .containsExactly("X leaves at 2026-03-02 02:00, before its load from A is ready at 2026-03-02 03:00");
    }

    @Test
    void theBoundKnowsThatATruckMustWaitOrMiss() {
        Site site = withDetention(aSite("io", Prices.of(0, 5, 0).with(BigDecimal.valueOf(40), null)), 60, 60);
        Plan plan = fcfs(
                aProblem(site, inbound("A", 1, 2, 1, "X:2"), inbound("B", 5, 6, 1, "X:1"), outbound("X", 0, 9, 1)));
        assertThat(plan.proof().lowerBound()).isEqualTo("105");
    }

    private static Truck minutes(String id, Direction direction, int arrival, int due, int handling, Load... loads) {
        return new Truck(id, direction, hour(arrival / 60.0), hour(due / 60.0), handling, List.of(loads), null, null);
    }

    @Test
    void latenessThatRoundingAloneCausesIsSaidWithThePeriodThatFits() {
        Plan.Content plan = fcfs(aProblem(
                        aSite("io").withPeriod(15),
                        minutes("first", Direction.INBOUND, 0, 30, 20),
                        minutes("queued", Direction.INBOUND, 0, 45, 20, new Load("fed", 1)),
                        minutes("fed", Direction.OUTBOUND, 0, 45, 15),
                        minutes("odd", Direction.INBOUND, 62, 92, 30),
                        minutes("slow", Direction.INBOUND, 125, 150, 30)))
                .content();
        assertThat(plan.late())
                .extracting(Plan.Late::truck, Plan.Late::fitsPeriodMinutes)
                .containsExactlyInAnyOrder(tuple("queued", 5), tuple("fed", 5), tuple("odd", 1), tuple("slow", null));
        assertThat(plan.overruns().get(0).reason())
                .isEqualTo("rounding to periods of 15 minutes is the cause: in periods of 5 minutes it can be on time");
        assertThat(plan.warnings())
                .anyMatch(
                        warning -> warning.endsWith(
                                "Periods of 1 minute would fit: choose that as the site's period, and price delay by the hour."));
    }

    @Test
    void soIsALoadThatRoundingAloneLeavesBehind() {
        Site site = aSite("io", Prices.STARTER).withPeriod(15).withTransfer(5);
        Plan plan = fcfs(aProblem(
                site,
                minutes("A", Direction.INBOUND, 5, 200, 35, new Load("X", 20)),
                agreed(minutes("X", Direction.OUTBOUND, 0, 60, 30), DueIs.HARD, true)));
        assertThat(plan.content().warnings())
                .containsExactly(
                        "Left behind only through rounding to periods of 15 minutes: A for X. Periods of 5 minutes would fit: choose that as the site's period.");
    }

    @Test
    void aHandlingTimeThatAShortPeriodStandsInForIsWarnedOf() {
        Truck unstated = new Truck("A", Direction.INBOUND, hour(0), null, null, List.of(), null, null);
        assertThat(fcfs(aProblem(aSite("i").withPeriod(1), unstated)).content().warnings())
                .containsExactly("No handling time is given, so it is taken as 1 minute: A.");
    }

    @Test
    void noDriverWaitsForOneDoorWhileAnotherIsFree() {
        ProblemData data =
                new ProblemData(aProblem(aSite("ii"), undated(inbound("A", 0, 0, 2)), undated(inbound("B", 1, 0, 1))));
        Stays queued = Stays.of(data, List.of(stay("A", 0, 0, 2), stay("B", 0, 2, 3)));
        assertThat(Plans.assignments(data, Tidy.of(data, queued))).contains(stay("B", 1, 1, 2));
    }

    @Test
    void anAppointmentsSecondsCount() {
        Truck truck = inbound("A", 0, 9, 1).withBooking(hour(0).plusSeconds(50), null);
        assertThat(priced(aProblem(withDetention(aSite("i"), 75, 0), truck), stay("A", 0, 1, 2))
                        .cost()
                        .total())
                .isEqualTo("148.958333");
    }

    @ParameterizedTest
    @CsvSource({"30, 90, 45, 0, 15", "10, 90, 45, 0, 5", "30, 90, 20, 0, 5", "30, 90, 45, 10, 5", "30, 91, 45, 0, 1"})
    void aFileGetsTheCoarsestPeriodThatHoldsItsTimes(int arrival, int due, int handling, int transfer, int period) {
        Problem fitted = Periods.fitted(
                aProblem(aSite("i").withTransfer(transfer), minutes("A", Direction.INBOUND, arrival, due, handling)),
                null);
        assertThat(fitted.grid()).isEqualTo(new Grid(hour(arrival / 60.0), period));
    }
}
