package crossdock.internal.planning;

import static crossdock.internal.model.Fixtures.hour;
import static crossdock.internal.model.Fixtures.shift;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.WorkPrices;
import java.math.BigDecimal;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** Adds one rule of crew and floor to a seeded problem. */
public final class RandomWork {
    /** From this hour until midnight, a tiny problem has its largest crew, so that no truck gains by waiting past it. */
    public static final int FULL_CREW_FROM = 6;

    private final SplittableRandom random;
    private final int hours;
    private final Problem problem;
    private final Site site;
    private final WorkPrices prices;

    RandomWork(SplittableRandom random, int hours, Problem problem) {
        this.random = random;
        this.hours = hours;
        this.problem = problem;
        site = problem.site();
        prices = site.prices().work();
    }

    Problem with(RandomRules.Rule rule) {
        return switch (rule) {
            case CREW -> crew();
            case FLOOR -> floor();
            case STORAGE_TIME -> storageTime();
            case STORED_TRAVEL ->
                problem.with(
                        priced(new WorkPrices(
                                prices.storagePerUnitHour(),
                                price(1, 1, 4),
                                prices.extraWorkerPerHour(),
                                prices.overflowPerUnitHour())),
                        problem.trucks());
            case BY_PALLET ->
                problem.with(
                        site.withHandling(new HandlingRule(random.nextInt(60), new BigDecimal("2.5"))),
                        some(truck -> truck.withHandling(null)));
            default -> throw new IllegalArgumentException(rule + " is no rule of crew and floor");
        };
    }

    /** Shifts overlap, run over midnight, begin within a period or have no workers. */
    private Problem crew() {
        int last = Math.max(FULL_CREW_FROM, hours);
        int most = random.nextInt(1, 4);
        int first = random.nextInt(most);
        int change = random.nextInt(last);
        List<Shift> shifts = List.of(
                shift(23.5, random.nextInt(1, 2 * last) / 2.0, first),
                shift(random.nextInt(2 * last - 1) / 2.0, last - 0.5, random.nextInt(most - first + 1)),
                shift(last, 23.5, most));
        List<CrewChange> changes = random.nextInt(3) > 0
                ? List.of()
                : List.of(new CrewChange(
                        new Span(hour(change), hour(Math.min(last, change + 1.5))), random.nextBoolean() ? 1 : -2));
        return problem.with(
                priced(new WorkPrices(
                                prices.storagePerUnitHour(),
                                prices.storedTravelPerUnitMeter(),
                                price(0, 7, 60, 400),
                                prices.overflowPerUnitHour()))
                        .withCapacity(
                                new Capacity(shifts, changes, site.capacity().floorUnits())),
                some(truck -> truck.withTerms(
                        truck.terms().withWork(random.nextInt(3), truck.terms().storagePerUnitHour()))));
    }

    /** It gets an end: a truck could otherwise gain by waiting out the day of a load that is left behind. */
    private Problem floor() {
        Site limited = priced(new WorkPrices(
                        prices.storagePerUnitHour(),
                        prices.storedTravelPerUnitMeter(),
                        prices.extraWorkerPerHour(),
                        price(1, 9, 80)))
                .withCapacity(
                        new Capacity(site.capacity().shifts(), site.capacity().crewChanges(), random.nextInt(12)));
        return new Problem(
                limited, problem.start(), requireNonNullElse(problem.end(), hour(hours + 5)), problem.trucks(), null);
    }

    private Problem storageTime() {
        return problem.with(
                priced(new WorkPrices(
                        price(0, 1, 7),
                        prices.storedTravelPerUnitMeter(),
                        prices.extraWorkerPerHour(),
                        prices.overflowPerUnitHour())),
                some(truck -> truck.withTerms(
                        truck.terms().withWork(truck.terms().workers(), truck.isInbound() ? price(0, 30) : null))));
    }

    /** At a running dock with a limit on its floor, earlier trucks may have left pallets. */
    static Problem withLeftovers(Problem running, SplittableRandom random) {
        if (running.site().capacity().floorUnits() == null || random.nextBoolean()) {
            return running;
        }
        Leftover left = new Leftover(
                "gone",
                "missed",
                random.nextInt(1, 12),
                hour(-2),
                random.nextBoolean() ? null : running.present().now());
        return new Problem(
                running.site(),
                running.start(),
                running.end(),
                running.trucks(),
                running.present().withLeftovers(List.of(left)));
    }

    private Site priced(WorkPrices work) {
        return site.withPrices(site.prices().withWork(work));
    }

    private BigDecimal price(int... choices) {
        return BigDecimal.valueOf(choices[random.nextInt(choices.length)]);
    }

    private List<Truck> some(UnaryOperator<Truck> change) {
        return problem.trucks().stream()
                .map(truck -> random.nextBoolean() ? change.apply(truck) : truck)
                .toList();
    }
}
