package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.did;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.hours;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.limited;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.shift;
import static crossdock.internal.model.Fixtures.stay;
import static crossdock.internal.model.Fixtures.withDetention;
import static crossdock.internal.model.Fixtures.withoutDue;
import static crossdock.internal.planning.PlanFixtures.planOf;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WeeklySpan;
import crossdock.internal.model.WorkPrices;
import crossdock.internal.model.Workload;
import crossdock.internal.model.rules.Allocation;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ShortageCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Supply;
import crossdock.internal.planning.report.Plans;
import crossdock.internal.planning.slots.SlotFinder;
import crossdock.internal.planning.slots.Suggestions;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of crew and floor, with exact figures. */
class CrewAndFloorTest {
    private static Plan.Content priced(Problem problem, Assignment... stays) {
        return planOf(problem, Strategy.MANUAL, stays).content();
    }

    private static Truck needing(int workers, Truck truck) {
        return truck.withTerms(truck.terms().withWork(workers, null));
    }

    private static Site storing(Site site, int perHour, int perMeter) {
        return site.withPrices(site.prices()
                .withWork(new WorkPrices(BigDecimal.valueOf(perHour), BigDecimal.valueOf(perMeter), null, null)));
    }

    private static Site mayMiss(Site site) {
        return site.withPrices(site.prices().with(BigDecimal.valueOf(40), null));
    }

    @Test
    void anInboundTruckTakesItsWorkersFirstAndAnOutboundOneLast() {
        Problem problem = aProblem(
                limited(aSite("io"), null, shift(0, 0, 2)),
                needing(2, inbound("A", 0, 9, 2)),
                needing(3, outbound("X", 0, 9, 2)));
        Plan.Content plan = priced(problem, stay("A", 0, 0, 5), stay("X", 1, 0, 3));
        assertThat(plan.visits())
                .extracting(Plan.Visit::work)
                .containsExactly(new Plan.Work(hours(0, 2), 2), new Plan.Work(hours(1, 3), 3));
        assertThat(plan.workload().crew())
                .containsExactly(
                        new Workload.CrewStep(hours(0, 1), 2, 2),
                        new Workload.CrewStep(hours(1, 2), 5, 2),
                        new Workload.CrewStep(hours(2, 3), 3, 2),
                        new Workload.CrewStep(hours(3, 24), 0, 2));
        assertThat(plan.workload().shortages())
                .containsExactly(new Workload.Shortage(
                        Resource.CREW, hours(1, 3), 3, 2, BigDecimal.valueOf(240), List.of("X", "A")));
        assertThat(plan.cost().get(CostPart.LABOUR)).isEqualByComparingTo("240");
    }

    @Test
    void aSiteWithoutLimitsStillSeesItsWorkload() {
        Plan.Content plan = priced(
                aProblem(aSite("io"), inbound("A", 0, 9, 1, "X:7"), outbound("X", 0, 9, 1)),
                stay("A", 0, 0, 1),
                stay("X", 1, 3, 4));
        assertThat(plan.workload().crew())
                .extracting(Workload.CrewStep::needed, Workload.CrewStep::available)
                .containsExactly(tuple(1L, null), tuple(0L, null), tuple(1L, null), tuple(0L, null));
        assertThat(plan.workload().floor()).containsExactly(new Workload.FloorStep(hours(0, 3), 7));
        assertThat(plan.workload().shortages()).isEmpty();
    }

    @Test
    void shiftsOverlapRunOverMidnightAndMayHaveNoWorkers() {
        Shift sundayNight =
                new Shift(new WeeklySpan(Set.of(DayOfWeek.SUNDAY), LocalTime.of(22, 0), LocalTime.of(2, 0)), 4);
        Site site = limited(aSite("i"), null, sundayNight, shift(1, 3.5, 1), shift(6, 8, 0));
        site = site.withCapacity(site.capacity()
                .plus(List.of(new CrewChange(hours(2.5, 7), -3), new CrewChange(hours(6, 9), 2))));
        Supply crew = new ProblemData(aProblem(site)).supply(Resource.CREW);
        assertThat(IntStream.range(-3, 10).map(crew::limit)).containsExactly(0, 4, 4, 4, 5, 1, 0, 0, 0, 0, 2, 2, 0);
        assertThat(crew.limit(24)).isZero();
        assertThat(crew.limit(7 * 24)).isEqualTo(4);
    }

    /** The truck is handled from 00:00 UTC for five hours. One shift ends at 02:30, and the next begins at 03:30. */
    @ParameterizedTest
    @CsvSource({"2026-03-29T00:00:00Z, 30", "2026-10-25T00:00:00Z, 90", "2026-03-22T00:00:00Z, 60"})
    void shiftsGoByTheClockOnTheWallWhenItChanges(Instant start, int minutesShort) {
        Site utc =
                limited(aSite("i"), null, shift(22, 2.5, 1), shift(3.5, 12, 1)).withPeriod(30);
        Site site = new Site(
                        "s",
                        ZoneId.of("Europe/Amsterdam"),
                        utc.grid(),
                        utc.prices(),
                        utc.doors(),
                        List.of(),
                        utc.live())
                .withCapacity(utc.capacity());
        Problem problem =
                new Problem(site, start, null, List.of(inbound("A", 0, 0, 5).withBooking(start, null)), null);
        Plan.Content plan = priced(problem, new Assignment("A", "D0", start, start.plus(Duration.ofHours(5))));
        assertThat(plan.cost().get(CostPart.LABOUR).intValueExact()).isEqualTo(minutesShort);
    }

    @Test
    void aStoredUnitPaysForItsHoursAndItsDriveAndOneLeftBehindForADay() {
        Truck chilled = inbound("B", 0, 9, 1, "X:2", "Y:3");
        Problem problem = aProblem(
                mayMiss(storing(aSite("iioo"), 1, 2)),
                inbound("A", 0, 9, 1, "X:5"),
                chilled.withTerms(chilled.terms().withWork(null, BigDecimal.TEN)),
                outbound("X", 0, 9, 1),
                outbound("Y", 0, 9, 1));
        Cost cost = priced(problem, stay("A", 0, 0, 1), stay("B", 1, 2, 3), stay("X", 2, 4, 5), stay("Y", 3, 0, 1))
                .cost();
        assertThat(cost.get(CostPart.STORAGE).intValueExact()).isEqualTo(10 * 50 + 5 * 4 + 2 * 2 * 10 + 3 * 24 * 10);
        assertThat(cost.get(CostPart.TRAVEL).intValueExact()).isEqualTo(2 * (5 * 20 + 2 * 10));
        assertThat(cost.get(CostPart.MISSED).intValueExact()).isEqualTo(3 * 40);
    }

    @Test
    void eachUnitBeyondTheFloorPaysByTheHour() {
        Problem problem = aProblem(
                limited(aSite("io"), 8),
                inbound("A", 0, 9, 1, "X:6"),
                inbound("B", 0, 9, 1, "X:5"),
                outbound("X", 0, 9, 1));
        Plan.Content plan = priced(problem, stay("A", 0, 0, 1), stay("B", 0, 1, 2), stay("X", 1, 4, 5));
        assertThat(plan.workload().shortages())
                .containsExactly(new Workload.Shortage(
                        Resource.FLOOR, hours(1, 4), 3, 8, BigDecimal.valueOf(36), List.of("A", "B")));
        assertThat(plan.cost().get(CostPart.OVERFLOW)).isEqualByComparingTo("36");
    }

    @Test
    void palletsThatWaitToBeClearedTakeFloorWithoutEndAndArePricedUntilTomorrowIsOver() {
        Problem running = atHour(
                0,
                aProblem(limited(aSite("io"), 8), inbound("A", 60, 69, 1, "X:6"), outbound("X", 0, 69, 1)),
                List.of());
        Leftover old = new Leftover("B", "Y", 9, hour(-5), null);
        Problem problem = new Problem(
                running.site(),
                running.start(),
                null,
                running.trucks(),
                running.present().withLeftovers(List.of(old)));
        Plan.Content plan = priced(problem, stay("A", 0, 60, 61), stay("X", 1, 62, 63));
        assertThat(plan.workload().floor())
                .containsExactly(
                        new Workload.FloorStep(hours(-5, 60), 9),
                        new Workload.FloorStep(hours(60, 62), 15),
                        new Workload.FloorStep(new Span(hour(62), Span.ENDLESS), 9));
        assertThat(plan.cost().get(CostPart.OVERFLOW).intValueExact()).isEqualTo(4 * (48 + 2 * 6));
        assertThat(plan.workload().leftBehind()).containsExactly(old);
    }

    @Test
    void aTruckThatIsBeingLoadedKeepsItsWorkersHoweverLongItStays() {
        Site site = reported(limited(aSite("io"), null, shift(0, 0, 1)));
        Problem problem = atHour(
                1.5,
                aProblem(site, did(outbound("X", 0, 9, 3), 0.0, 0.0, 1, null), inbound("A", 2, 9, 1)),
                List.of(stay("X", 1, 0, 3)));
        Plan.Content putOff = priced(problem, stay("X", 1, 0, 6), stay("A", 0, 2, 3));
        assertThat(putOff.visits().get(0).work().span()).isEqualTo(hours(0, 6));
        assertThat(putOff.cost().get(CostPart.LABOUR)).isEqualByComparingTo("60");
        ProblemData data = new ProblemData(problem);
        assertThat(Plans.assignments(data, Repair.mend(data, problem.previous())))
                .containsExactly(stay("X", 1, 0, 3), stay("A", 0, 3, 4));
    }

    @Test
    void aRepairDoesNotWaitForWorkersPastADeadlineOrWhereWaitingCostsMore() {
        Site site = limited(aSite("ii"), null, shift(0, 0, 1));
        Truck second = inbound("B", 0, 9, 1);
        assertThat(startOfSecond(site, second)).isEqualTo(hour(2));
        assertThat(startOfSecond(site, inbound("B", 0, 2, 1))).isEqualTo(hour(0));
        assertThat(startOfSecond(withDetention(site), second)).isEqualTo(hour(0));
    }

    @Test
    void aLateTruckSaysThatItWaitsForWorkers() {
        Problem problem =
                aProblem(limited(aSite("oo"), null, shift(4, 12, 2)), outbound("X", 0, 2, 1), outbound("Y", 0, 2, 1));
        Plan.Content plan = priced(problem, stay("X", 0, 0, 5), stay("Y", 1, 4, 5));
        assertThat(plan.late())
                .hasSize(2)
                .allMatch(late -> late.reason().equals("it waits for workers until 2026-03-02 04:00")
                        && late.fitsPeriodMinutes() == null);
    }

    private static Instant startOfSecond(Site site, Truck second) {
        ProblemData data = new ProblemData(aProblem(site, inbound("A", 0, 9, 2), second));
        return Assignment.byTruck(Plans.assignments(data, Repair.of(data, List.of(stay("A", 0, 0, 2)))))
                .get("B")
                .start();
    }

    @Test
    void slotsPriceTheCrewAndOfferTheNextShiftFirst() {
        Problem problem = atHour(0, aProblem(limited(aSite("i"), null, shift(14, 22, 1))), List.of());
        List<Suggestions.Slot> slots = SlotFinder.suggest(problem, withoutDue(inbound("N", 1, 0, 2)), 30)
                .slots();
        assertThat(slots.get(0).stay()).isEqualTo(stay("N", 0, 14, 16));
        assertThat(slots.get(0).added().total()).isZero();
        assertThat(slots)
                .filteredOn(slot -> slot.stay().start().equals(hour(1)))
                .singleElement()
                .satisfies(slot -> assertThat(slot.added().get(CostPart.LABOUR)).isEqualByComparingTo("120"));
    }

    @Test
    void handlingByThePalletIsForTrucksWithoutATimeOfTheirOwn() {
        Site site = aSite("io").withPeriod(1).withHandling(new HandlingRule(10, new BigDecimal("1.5")));
        ProblemData data = new ProblemData(aProblem(
                site,
                inbound("A", 0, 9, 1, "X:7", "Y:4").withHandling(null),
                inbound("B", 0, 9, 1, "X:3"),
                outbound("X", 0, 9, 1).withHandling(null),
                outbound("Y", 0, 9, 2)));
        assertThat(IntStream.range(0, 4).map(truck -> data.window(truck).handling()))
                .containsExactly(27, 60, 25, 120);
    }

    @Test
    void aBookingWhosePalletsMakeTheirTruckTakeLongerStillGetsASlot() {
        Site site = aSite("io").withHandling(new HandlingRule(50, BigDecimal.TEN));
        Problem problem =
                atHour(0, aProblem(site, outbound("X", 4, 9, 1).withHandling(null)), List.of(stay("X", 1, 4, 5)));
        assertThat(SlotFinder.suggest(problem, inbound("N", 1, 9, 1, "X:12"), 1).slots())
                .hasSize(1);
    }

    @Test
    void followingAPlanStepByStepComesToItsPrice() {
        IntStream.range(0, 1_500).parallel().forEach(seed -> {
            ProblemData data = new ProblemData(RandomRules.mixed(seed, 14, 4, 6));
            // It follows times alone, so both plans leave all freight by destination behind.
            Stays first = Repair.fcfs(data).with(Allocation.NONE);
            Stays second = Tidy.of(
                            data,
                            Repair.of(
                                    data,
                                    Plans.assignments(data, first).stream()
                                            .map(stay -> new Assignment(
                                                    stay.truck(),
                                                    stay.door(),
                                                    stay.start().plusSeconds(7_200),
                                                    stay.end().plusSeconds(10_800)))
                                            .toList()))
                    .with(Allocation.NONE);
            ShortageCosts followed = new ShortageCosts(data.under(first), first);
            long change = IntStream.range(0, data.trucks())
                    .mapToLong(truck -> followed.move(truck, second))
                    .sum();
            assertThat(data.prices().decimal(change))
                    .as("seed %s", seed)
                    .isEqualByComparingTo(shortageOf(data, second).subtract(shortageOf(data, first)));
        });
    }

    /** The listed shortages must add up to the cost. */
    private static BigDecimal shortageOf(ProblemData data, Stays stays) {
        Plan.Content plan = Plans.of(data, stays, Strategy.MANUAL).content();
        BigDecimal listed = plan.workload().shortages().stream()
                .map(Workload.Shortage::cost)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(listed)
                .isEqualByComparingTo(
                        plan.cost().get(CostPart.LABOUR).add(plan.cost().get(CostPart.OVERFLOW)));
        return listed;
    }
}
