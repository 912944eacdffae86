package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.atHour;
import static crossdock.internal.model.Fixtures.hour;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.DetentionTerms;
import crossdock.internal.model.Door;
import crossdock.internal.model.DueIs;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WeeklySpan;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.report.Plans;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds the rules of a running dock, of drivers and deadlines, of crew and floor, and of freight, to seeded problems, with no care for whether they agree with each other. */
public final class RandomRules {
    public enum Rule {
        FEATURES,
        CLOSURES,
        HOURS,
        MISSED,
        PRIORITY,
        PINS,
        DEADLINES,
        KEEPS_DOOR,
        DETENTION,
        TRANSFER,
        HOURLY_DELAY,
        CREW,
        FLOOR,
        STORAGE_TIME,
        STORED_TRAVEL,
        BY_PALLET,
        FREIGHT,
        TRAILERS,
        CALM,
        PRESENT
    }

    private final SplittableRandom random;
    private final int hours;
    private Problem problem;

    private RandomRules(long seed, int mostTrucks, int mostDoors, int hours) {
        this.hours = hours;
        random = new SplittableRandom(~seed);
        Problem drawn = RandomProblems.draw(seed, mostTrucks, mostDoors, hours);
        problem = new Problem(drawn.site(), drawn.start(), drawn.end(), drawn.trucks(), null);
    }

    public static Problem draw(long seed, Set<Rule> rules, int mostTrucks, int mostDoors, int hours) {
        RandomRules drawing = new RandomRules(seed, mostTrucks, mostDoors, hours);
        new TreeSet<>(rules).forEach(drawing::add);
        return drawing.problem;
    }

    /** With about half of the rules. */
    public static Problem mixed(long seed, int mostTrucks, int mostDoors, int hours) {
        SplittableRandom coins = new SplittableRandom(31 * seed);
        Set<Rule> rules =
                Stream.of(Rule.values()).filter(rule -> coins.nextBoolean()).collect(Collectors.toSet());
        return draw(seed, rules, mostTrucks, mostDoors, hours);
    }

    private void add(Rule rule) {
        switch (rule) {
            case FEATURES -> {
                doors(door -> door.with(random.nextBoolean() ? Set.of("reefer") : Set.of(), door.closed()));
                someTrucks(truck -> truck.withRequires(Set.of("reefer")));
            }
            case CLOSURES ->
                doors(door -> door.with(door.features(), random.nextInt(3) == 0 ? List.of() : List.of(closure())));
            case HOURS -> {
                int closes = 1 + random.nextInt(hours + 1);
                WeeklySpan opening = new WeeklySpan(
                        EnumSet.allOf(DayOfWeek.class),
                        LocalTime.of(closes + random.nextInt(2), 30),
                        LocalTime.of(closes, 0));
                site(problem.site().withDoors(problem.site().doors(), List.of(opening)));
            }
            case MISSED -> costs(price(0, 10, 40, 400), null);
            case PRIORITY ->
                someTrucks(truck -> truck.withTerms(truck.terms().withDelay(Rate.perPeriod(price(0, 5, 300, 2_000)))));
            case PINS -> someTrucks(truck -> truck.withPin(pin(truck)));
            case DEADLINES -> trucks(2, this::withOtherDeadline);
            case KEEPS_DOOR ->
                trucks(
                        2,
                        truck -> truck.withTerms(
                                truck.terms().withDue(truck.terms().dueIs(), truck.due() != null)));
            case DETENTION -> detention();
            case TRANSFER -> site(problem.site().withTransfer(random.nextInt(1, 100)));
            case HOURLY_DELAY ->
                timePrices(
                        Rate.perHour(price(7, 50, 400)), problem.site().prices().detention());
            case FREIGHT -> problem = new RandomFreight(random, problem).byDestination();
            case TRAILERS -> problem = new RandomFreight(random, problem).reloaded();
            case CALM -> calm();
            case PRESENT -> present();
            default -> problem = new RandomWork(random, hours, problem).with(rule);
        }
    }

    private Truck withOtherDeadline(Truck truck) {
        return random.nextBoolean()
                ? truck.withBooking(truck.arrival(), null)
                : truck.withTerms(truck.terms().withDue(truck.isInbound() ? DueIs.SOFT : DueIs.HARD, false));
    }

    /** Free time mostly ends within a period, and a minute's price is no finite decimal. */
    private void detention() {
        timePrices(
                problem.site().prices().delay(),
                new DetentionTerms(price(0, 10, 70, 500), random.nextInt(4) == 0 ? null : random.nextInt(150)));
        someTrucks(truck -> truck.withTerms(truck.terms()
                .withDriver(
                        random.nextInt(3) == 0,
                        new DetentionTerms(
                                random.nextBoolean() ? null : price(0, 25, 1_000),
                                random.nextBoolean() ? null : random.nextInt(200)))));
    }

    private void timePrices(Rate delay, DetentionTerms detention) {
        site(problem.site().withPrices(problem.site().prices().withTime(delay, detention)));
    }

    private Span closure() {
        double from = random.nextInt(2 * hours + 4) / 2.0;
        return new Span(hour(from), random.nextInt(6) == 0 ? Span.ENDLESS : hour(from + random.nextInt(1, 5) / 2.0));
    }

    private Pin pin(Truck truck) {
        int kind = random.nextInt(3);
        return new Pin(
                kind == 0 ? null : anyDoor(),
                kind == 1 ? null : truck.arrival().plus(Duration.ofHours(random.nextInt(3))));
    }

    /** The previous plan knew nothing of a third of today's arrival times. */
    private void calm() {
        List<Assignment> previous = fcfs();
        someTrucks(truck -> truck.withNews(
                truck.arrival().plus(Duration.ofHours(random.nextInt(-1, 2))), truck.pin(), Actuals.NONE));
        costs(problem.site().prices().missedPerUnit(), price(5, 60, 60, 1_000));
        LiveSettings live = problem.site().live();
        site(problem.site()
                .withLive(new LiveSettings(
                        live.clock(),
                        live.solveTime(),
                        Tracking.REPORTED,
                        live.policy(),
                        Duration.ofHours(random.nextInt(hours + 2)),
                        null,
                        null,
                        Map.of(),
                        List.of(),
                        live.steadiness(),
                        live.punctuality(),
                        live.trialArms())));
        problem = atHour(0, problem, previous);
    }

    /** Trucks have mostly followed a plan, but some came late, took any door, stayed on, or were not reported. */
    private void present() {
        List<Assignment> plan = fcfs();
        Map<String, Assignment> stays = Assignment.byTruck(plan);
        double now = random.nextInt(4 * hours + 4) / 4.0;
        site(problem.site().withLive(problem.site().live().withProgress(Tracking.values()[random.nextInt(2)])));
        List<Truck> trucks = problem.trucks().stream()
                .map(truck ->
                        truck.withNews(truck.arrival(), truck.pin(), actuals(truck, stays.get(truck.id()), hour(now))))
                .toList();
        problem = RandomWork.withLeftovers(atHour(now, problem.with(problem.site(), trucks), plan), random);
    }

    private Actuals actuals(Truck truck, Assignment stay, Instant now) {
        UnaryOperator<Instant> reported = time -> time.isAfter(now) || random.nextInt(6) == 0 ? null : time;
        if (stay == null) {
            return Actuals.NONE;
        }
        Instant docked = reported.apply(stay.start().plus(Duration.ofMinutes(20L * random.nextInt(3))));
        return new Actuals(
                reported.apply(Collections.min(List.of(truck.arrival(), stay.start()))),
                docked,
                docked == null ? null : random.nextInt(4) == 0 ? anyDoor() : stay.door(),
                reported.apply(stay.end().plus(Duration.ofMinutes(20L * random.nextInt(-1, 3)))));
    }

    private List<Assignment> fcfs() {
        ProblemData data = new ProblemData(problem);
        return Plans.assignments(data, Repair.fcfs(data));
    }

    private String anyDoor() {
        return "D" + random.nextInt(problem.site().doors().size());
    }

    private BigDecimal price(int... choices) {
        return BigDecimal.valueOf(choices[random.nextInt(choices.length)]);
    }

    private void costs(BigDecimal missed, BigDecimal change) {
        site(problem.site().withPrices(problem.site().prices().with(missed, change)));
    }

    private void site(Site site) {
        problem = problem.with(site, problem.trucks());
    }

    private void doors(UnaryOperator<Door> change) {
        site(problem.site()
                .withDoors(
                        problem.site().doors().stream().map(change).toList(),
                        problem.site().openingHours()));
    }

    private void someTrucks(UnaryOperator<Truck> change) {
        trucks(3, change);
    }

    private void trucks(int oneIn, UnaryOperator<Truck> change) {
        problem = problem.with(
                problem.site(),
                problem.trucks().stream()
                        .map(truck -> random.nextInt(oneIn) == 0 ? change.apply(truck) : truck)
                        .toList());
    }
}
