package crossdock.internal.simulation;

import static crossdock.internal.model.Fixtures.aProblem;
import static crossdock.internal.model.Fixtures.aSite;
import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.inbound;
import static crossdock.internal.model.Fixtures.outbound;
import static crossdock.internal.model.Fixtures.reported;
import static crossdock.internal.model.Fixtures.withDetention;
import static crossdock.internal.model.Fixtures.withoutDue;
import static org.assertj.core.api.Assertions.assertThat;

import crossdock.internal.generators.CrewGenerator;
import crossdock.internal.generators.DriversGenerator;
import crossdock.internal.generators.HubGenerator;
import crossdock.internal.generators.LanesGenerator;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Capacity;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Load;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WeeklySpan;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final Simulation.Observer NO_ONE = new Simulation.Observer() {};
    private static final Disturbances ROUGH = new Disturbances(30, 20, 5, 2, 1);

    private static Problem hub(int trucksPerDay, int days, String firstMorning) {
        HubGenerator hub = new HubGenerator(trucksPerDay * days, HubGenerator.usualDoors(trucksPerDay, 1), days);
        return hub.generate(
                "s", LocalDateTime.parse(firstMorning).atZone(ZoneId.of("Europe/Amsterdam")), hub.usualPrices(), 1);
    }

    private static Problem drivers(int trucksPerDay, int days, long seed) {
        HubGenerator hub = new HubGenerator(trucksPerDay * days, HubGenerator.usualDoors(trucksPerDay, 1), days);
        Prices prices = Prices.STARTER.withTime(Prices.STARTER.delay(), new DetentionTerms(BigDecimal.valueOf(60), 45));
        return new DriversGenerator(hub)
                .generate("s", ZonedDateTime.parse("2026-03-02T18:00+01:00[Europe/Amsterdam]"), prices, seed);
    }

    /** Over a clock change, with a small floor, and with handling by the pallet for every other truck. */
    private static Problem crew(int trucksPerDay, int days, long seed) {
        HubGenerator hub = new HubGenerator(trucksPerDay * days, HubGenerator.usualDoors(trucksPerDay, 1), days);
        Problem drawn = new CrewGenerator(hub)
                .generate(
                        "s",
                        ZonedDateTime.parse("2026-03-27T18:00+01:00[Europe/Amsterdam]"),
                        CrewGenerator.PRICES,
                        seed);
        Site site = drawn.site();
        return drawn.with(
                site.withHandling(new HandlingRule(10, BigDecimal.ONE))
                        .withCapacity(new Capacity(site.capacity().shifts(), List.of(), 10)),
                drawn.trucks().stream()
                        .map(truck -> truck.id().hashCode() % 2 == 0 ? truck.withHandling(null) : truck)
                        .toList());
    }

    private static Simulation.Setup briefly(Strategy strategy) {
        return new Simulation.Setup(strategy, 8_000);
    }

    /** The gateway prices stays bit by bit as it forgets them, and the ledger all at once. */
    @ParameterizedTest
    @CsvSource({"2, hub", "1, drivers", "1, crew", "2, crew"})
    void theDaysTotalsAddUpToWhatTheRunReallyCost(int seed, String kind) {
        Problem days =
                switch (kind) {
                    case "hub" -> hub(40, 3, "2026-03-02T18:00");
                    case "drivers" -> drivers(40, 3, seed);
                    default -> crew(40, 3, seed);
                };
        Problem priced = days.with(
                days.site().withPrices(days.site().prices().with(seed == 1 ? null : BigDecimal.TEN, null)),
                days.trucks());
        Auditor auditor = new Auditor();
        Simulation.play(priced, new Disturbances(30, 20, 5, 2, seed), briefly(Strategy.INTEGRATED), auditor);
        List<Event> log = new ArrayList<>(auditor.log);
        for (int day = 1; day <= 3; day++) {
            log.add(new Event(
                    "later-" + day,
                    "s",
                    log.get(log.size() - 1).at().plus(Duration.ofDays(1)),
                    new Event.ClockAdvanced()));
        }

        Map<LocalDate, Dockings> dockings = new TreeMap<>();
        Realised realised = Simulation.replay(log, briefly(Strategy.FCFS), new Simulation.Observer() {
            @Override
            public void tallied(DayTotals totals) {
                dockings.put(totals.date(), totals.dockings());
            }
        });

        Dockings all = dockings.values().stream().reduce(Dockings.NONE, Dockings::plus);
        assertThat(all.cost()).isEqualTo(realised.cost());
        assertThat(all.cost().get(CostPart.DETENTION).signum()).isEqualTo(kind.equals("hub") ? 0 : 1);
        assertThat(List.of(CostPart.LABOUR, CostPart.OVERFLOW))
                .allMatch(part -> all.cost().get(part).signum() == (kind.equals("crew") ? 1 : 0));
        assertThat(List.of(all.trucks(), all.overrunPeriods(), all.figures().lateTrucks()))
                .containsExactly((long) realised.trucks(), realised.overrunPeriods(), (long) realised.lateTrucks());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void anUndisturbedDayCostsWhatItsPlanSaid(int seed) {
        Problem day = seed == 0 ? hub(40, 1, "2026-03-02T06:00") : drivers(40, 1, seed);
        List<Plan> whole = new ArrayList<>();
        Realised realised = Simulation.play(
                day, new Disturbances(0, 0, 0, 0, 1), briefly(Strategy.FCFS), new Simulation.Observer() {
                    @Override
                    public void checked(SiteView view, Plan plan) {
                        whole.add(plan);
                    }
                });
        Plan morning = whole.stream()
                .filter(plan -> plan.assignments().size() == 40)
                .findFirst()
                .orElseThrow();
        assertThat(realised.cost()).isEqualTo(morning.content().cost());
        assertThat(realised).extracting(Realised::trucks, Realised::moves).containsExactly(40, 0L);
    }

    @ParameterizedTest
    @EnumSource(names = {"INTEGRATED", "SEQUENTIAL", "FCFS"})
    void aDisturbedDayServesEveryTruckThatComesAndItsLogReplaysAtTheSameCost(Strategy strategy) {
        Auditor auditor = new Auditor();
        Realised played = Simulation.play(hub(50, 1, "2026-03-02T06:00"), ROUGH, briefly(strategy), auditor);
        assertThat(played.trucks())
                .isEqualTo(auditor.all(Event.TruckArrived.class).count())
                .isLessThan(50);
        assertThat(played.unserved()).isEqualTo(50 - played.trucks());
        assertThat(played.moves()).isGreaterThanOrEqualTo(played.shortNotice()).isPositive();
        Realised replayed = Simulation.replay(auditor.log, briefly(Strategy.FCFS), new Auditor());
        assertThat(replayed)
                .extracting(Realised::cost, Realised::trucks)
                .containsExactly(played.cost(), played.trucks());
        assertThat(Simulation.replay(Simulation.withoutDockings(auditor.log), briefly(Strategy.FCFS), NO_ONE)
                        .trucks())
                .isEqualTo(50);
    }

    @Test
    void aReplayCountsTheTrucksThatNeverCameOrLeftAndTheirUnits() {
        List<Event> log = new ArrayList<>();
        BiConsumer<Double, Event.Fact> at = (time, fact) -> log.add(new Event("e" + log.size(), "s", hour(time), fact));
        at.accept(0.0, new Event.SiteConfigured(reported(aSite("ioo"))));
        Stream.of(inbound("A", 1, 9, 1, "X:3"), outbound("X", 1, 9, 1), outbound("Y", 1, 9, 1), outbound("Z", 1, 9, 1))
                .forEach(truck -> at.accept(0.0, new Event.TruckAnnounced(truck)));
        at.accept(0.5, new Event.TruckCancelled("Z"));
        at.accept(1.0, new Event.TruckDocked("A", "D0"));
        at.accept(1.0, new Event.TruckDocked("Y", "D1"));
        at.accept(2.0, new Event.TruckDeparted("A"));
        at.accept(2.5, new Event.TruckDeparted("Y"));
        at.accept(3.0, new Event.Retracted("e" + (log.size() - 1)));
        assertThat(Simulation.replay(log, briefly(Strategy.FCFS), NO_ONE))
                .extracting(Realised::trucks, Realised::unserved, Realised::missedUnits)
                .containsExactly(1, 2, 3L);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onARoughDayKeptDoorsAreKeptAndNoLoadLeavesBeforeItHasCrossedTheFloor(int seed) {
        Problem drawn = drivers(40, 1, seed);
        Problem day = drawn.with(drawn.site().withPrices(drawn.site().prices().with(null, null)), drawn.trucks());
        Auditor auditor = new Auditor();
        Simulation.play(day, new Disturbances(30, 20, 0, 0, seed), briefly(Strategy.INTEGRATED), auditor);
        Map<String, Instant> docked = auditor.times(Event.TruckDocked.class);
        Map<String, Instant> left = auditor.times(Event.TruckDeparted.class);
        assertThat(day.trucks())
                .filteredOn(truck -> truck.terms().keepsDoor())
                .isNotEmpty()
                .allSatisfy(truck -> assertThat(left.get(truck.id())).isAfterOrEqualTo(truck.due()));
        assertThat(day.trucks()).filteredOn(Truck::isInbound).allSatisfy(feeder -> {
            Instant ready = docked.get(feeder.id())
                    .plus(Duration.ofMinutes(
                            feeder.handlingMinutes() + day.site().transferMinutes()));
            feeder.loads().forEach(load -> assertThat(left.get(load.to())).isAfterOrEqualTo(ready));
        });
    }

    @Test
    void aDriverWhoIsThereBeforeTheDayStartsIsPaidForThatWait() {
        Problem day = aProblem(withDetention(aSite("i")), withoutDue(inbound("A", -1.5, 9, 1)));
        assertThat(Simulation.play(day, new Disturbances(0, 0, 0, 0, 1), briefly(Strategy.FCFS), NO_ONE)
                        .cost()
                        .total())
                .isEqualTo("120");
    }

    /** The free half hour runs from 1:00, from 1:15, and from the docking at 1:45. */
    @ParameterizedTest
    @CsvSource({"0.5, 90", "1.25, 75", ", 45"})
    void aReplayPaysEachVisitOfATruckWithoutADueTimeFromTheLaterOfBookingAndArrival(Double arrived, int detention) {
        List<Event> log = new ArrayList<>();
        BiConsumer<Double, Event.Fact> at = (time, fact) -> log.add(new Event("e" + log.size(), "s", hour(time), fact));
        at.accept(0.0, new Event.SiteConfigured(withDetention(reported(aSite("i")))));
        for (double day : List.of(0.0, 24.0)) {
            at.accept(day, new Event.TruckAnnounced(withoutDue(inbound("A", day + 1, 99, 1))));
            if (arrived != null) {
                at.accept(day + arrived, new Event.TruckArrived("A"));
            }
            at.accept(day + 1.75, new Event.TruckDocked("A", "D0"));
            at.accept(day + 3, new Event.TruckDeparted("A"));
            at.accept(day + 5, new Event.ClockAdvanced());
        }
        Realised realised = Simulation.replay(log, briefly(Strategy.FCFS), NO_ONE);
        assertThat(List.of(
                        realised.trucks(),
                        realised.unserved(),
                        realised.cost().get(CostPart.DETENTION).intValueExact()))
                .containsExactly(2, 0, 2 * detention);
    }

    @Test
    void whereProgressIsAssumedADriverComesAtTheLatestEstimate() {
        List<Event> log = List.of(
                new Event("1", "s", hour(0), new Event.SiteConfigured(withDetention(aSite("i")))),
                new Event("2", "s", hour(0), new Event.TruckAnnounced(withoutDue(inbound("A", 1, 9, 1)))),
                new Event("3", "s", hour(0.5), new Event.EtaUpdated("A", hour(2.25))));
        assertThat(Simulation.replay(log, briefly(Strategy.FCFS), NO_ONE).cost().total())
                .isEqualTo("75");
    }

    /** Freight that still waits at the end is in the run's cost, and in no day's. */
    @Test
    void overRoughDaysFreightIsCountedOnceAndNoTrailerIsLoadedBeforeItIsEmpty() {
        HubGenerator hub = new HubGenerator(120, HubGenerator.usualDoors(40, 1), 3);
        Problem days = new LanesGenerator(hub)
                .generate(
                        "s", ZonedDateTime.parse("2026-03-02T18:00+01:00[Europe/Amsterdam]"), LanesGenerator.PRICES, 1);
        Auditor auditor = new Auditor();
        Simulation.play(days, ROUGH, briefly(Strategy.SEQUENTIAL), auditor);
        Map<String, Instant> docked = auditor.times(Event.TruckDocked.class);
        Map<String, Instant> left = auditor.times(Event.TruckDeparted.class);
        assertThat(days.trucks())
                .filteredOn(truck -> docked.containsKey(truck.id())
                        && left.containsKey(truck.haul().after()))
                .isNotEmpty()
                .allSatisfy(truck -> assertThat(docked.get(truck.id()))
                        .isAfterOrEqualTo(left.get(truck.haul().after())));

        List<Event> log = new ArrayList<>(auditor.log);
        Stream.of(1, 2, 3)
                .forEach(day -> log.add(new Event(
                        "later-" + day,
                        "s",
                        log.get(log.size() - 1).at().plus(Duration.ofDays(1)),
                        new Event.ClockAdvanced())));
        Map<LocalDate, Dockings> dockings = new TreeMap<>();
        List<Plan> plans = new ArrayList<>();
        Realised realised = Simulation.replay(log, briefly(Strategy.FCFS), new Simulation.Observer() {
            @Override
            public void tallied(DayTotals totals) {
                dockings.put(totals.date(), totals.dockings());
            }

            @Override
            public void checked(SiteView view, Plan plan) {
                plans.add(plan);
            }
        });
        Dockings all = dockings.values().stream().reduce(Dockings.NONE, Dockings::plus);
        long waiting = plans.get(plans.size() - 1).content().missed().stream()
                .mapToLong(Plan.Missed::units)
                .sum();
        long brought = days.trucks().stream()
                .filter(truck -> docked.containsKey(truck.id()))
                .flatMap(truck -> truck.loads().stream())
                .filter(load -> !load.isForStock())
                .mapToLong(Load::units)
                .sum();
        assertThat(all.pallets() + waiting).isEqualTo(brought);
        Stream.of(CostPart.TRAVEL, CostPart.DETENTION, CostPart.DELAY, CostPart.LABOUR, CostPart.SHUNT)
                .forEach(part -> assertThat(all.cost().get(part))
                        .as("%s", part)
                        .isEqualTo(realised.cost().get(part)));
    }

    @Test
    void aRunRepeatsAndPlanningPays() {
        Problem day = hub(50, 1, "2026-03-02T06:00");
        Realised planned = Simulation.play(day, Disturbances.USUAL, briefly(Strategy.INTEGRATED), NO_ONE);
        assertThat(Simulation.play(day, Disturbances.USUAL, briefly(Strategy.INTEGRATED), NO_ONE))
                .isEqualTo(planned);
        assertThat(planned.cost().total())
                .isLessThan(Simulation.play(day, Disturbances.USUAL, briefly(Strategy.FCFS), NO_ONE)
                        .cost()
                        .total());
    }

    /** Night shifts across each change of the clocks, with set hours or without. */
    @ParameterizedTest
    @CsvSource({"2026-03-12T18:00, true", "2026-10-08T18:00, false"})
    void theHorizonRollsForFourWeeksAndTheStateDoesNotGrow(String firstEvening, boolean closes) {
        Problem month = hub(24, 28, firstEvening);
        WeeklySpan night = new WeeklySpan(EnumSet.allOf(DayOfWeek.class), LocalTime.of(17, 0), LocalTime.of(10, 0));
        Site site = month.site().withDoors(month.site().doors(), closes ? List.of(night) : List.of());
        Auditor auditor = new Auditor();
        Realised realised = Simulation.play(month.with(site, month.trucks()), ROUGH, briefly(Strategy.FCFS), auditor);
        assertThat(realised.trucks())
                .isEqualTo(auditor.all(Event.TruckArrived.class).count());
        if (closes) {
            assertThat(auditor.all(Event.TruckDocked.class)
                            .map(event -> event.at().atZone(site.zone()).getHour()))
                    .allMatch(hour -> hour >= 17 || hour < 10);
        }
        IntFunction<Integer> peakOfWeek = week -> Collections.max(auditor.stored
                .subMap(
                        month.start().plus(Duration.ofDays(7L * week - 7)),
                        month.start().plus(Duration.ofDays(7L * week)))
                .values());
        assertThat(peakOfWeek.apply(4)).isLessThan(peakOfWeek.apply(2) * 11 / 10);
    }
}
