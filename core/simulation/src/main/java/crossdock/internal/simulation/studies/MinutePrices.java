package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Punctuality;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.TimeCharges;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.studies.Review;
import crossdock.internal.planning.Loading;
import crossdock.internal.planning.report.Plans;
import crossdock.internal.solver.exact.Reallocation;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Prices the trucks of a log at any stays, by the minute and whatever rules those break. The log and its replays all go through this. */
final class MinutePrices {
    /** With the cost of each local day. */
    record Priced(Review.Outcome outcome, NavigableMap<LocalDate, BigDecimal> days) {}

    private final ProblemData data;
    private final int periodMinutes;

    MinutePrices(GateLog log) {
        Site site = log.site();
        periodMinutes = site.grid().periodMinutes();
        Prices prices = site.prices();
        Site open = site.withLive(new Grid(Instant.EPOCH, 1), site.live().withPunctuality(Punctuality.UNSTATED))
                .withDoors(
                        site.doors().stream()
                                .map(door -> new Door(door.id(), DoorMode.FLEXIBLE, door.x(), door.y()))
                                .toList(),
                        List.of())
                // A truck can leave without its load in a log, whatever the site allows a plan.
                .withPrices(prices.withTime(hourly(prices.delay(), site), prices.detention())
                        .with(requireNonNullElse(prices.missedPerUnit(), BigDecimal.ZERO), null));
        List<Truck> trucks = log.passages().stream()
                .map(passage -> {
                    Truck truck = passage.asItTurnedOut()
                            .withHandling(passage.handling())
                            .withRequires(Set.of());
                    Rate delay = truck.terms().delay();
                    return truck.withTerms(
                            truck.terms().withLateness(null).withDelay(delay == null ? null : hourly(delay, site)));
                })
                .toList();
        data = new ProblemData(new Problem(open, Problem.defaultStart(open, trucks), null, trucks, null));
    }

    private static Rate hourly(Rate rate, Site site) {
        return Rate.perHour(rate.ofMinutes(site.grid(), 60));
    }

    Priced price(List<Assignment> given) {
        Stays timed = Stays.of(data, given);
        data.trailers().seconds().forEach(second -> joinToFirst(timed, second));
        // A log does not say which truck took what for a destination, so all get the best that their times allow.
        Stays stays = Reallocation.of(data, timed).orElseGet(() -> Loading.filled(data, timed));
        return new Priced(
                outcome(data.under(stays), stays),
                new TreeMap<>(CostBreakdown.byDay(data, Plans.assignments(data, stays))));
    }

    /** A trailer that stays at its door is not shunted, though its two stays are minutes apart. */
    private void joinToFirst(Stays stays, int second) {
        int first = data.trailers().partner(second);
        if (stays.door(first) == stays.door(second)
                && stays.start(first) < stays.start(second)
                && stays.start(second) - stays.end(first) <= periodMinutes) {
            stays.set(first, stays.door(first), stays.start(first), stays.start(second));
        }
    }

    private static Review.Outcome outcome(ProblemData dock, Stays stays) {
        Grid grid = dock.problem().grid();
        long meters = 0;
        long stored = 0;
        long left = dock.cargo().stranded().stream()
                .mapToLong(each -> each.load().units())
                .sum();
        for (Transfer load : dock.cargo().transfers()) {
            if (dock.linkCosts().isDirect(load, stays)) {
                meters += Math.round(load.units()
                        * dock.problem()
                                .site()
                                .meters(stays.door(load.from()), stays.door(load.to()))
                                .doubleValue());
            }
            stored += dock.linkCosts().isFetched(load, stays) ? load.units() : 0;
            left += dock.linkCosts().isMissed(load, stays) ? load.units() : 0;
        }
        return new Review.Outcome(
                Pricing.cost(dock, stays),
                sum(dock, truck -> dock.window(truck).overrun(stays.end(truck))),
                sum(
                        dock,
                        truck -> Math.min(
                                1,
                                dock.window(truck).overrun(stays.end(truck))
                                        + dock.window(truck).delay(stays.end(truck)))),
                Math.round((double) sum(
                                dock,
                                truck -> stays.end(truck)
                                        - grid.floor(dock.truck(truck).arrival()))
                        / dock.trucks()),
                Math.round((double) sum(
                                dock,
                                truck -> stays.start(truck)
                                        - grid.floor(dock.truck(truck).arrival()))
                        / dock.trucks()),
                sum(
                        dock,
                        truck -> TimeCharges.detention(dock.problem(), dock.truck(truck))
                                .map(charge -> Math.max(0, stays.end(truck) - grid.floor(charge.from())))
                                .orElse(0)),
                meters,
                stored,
                left,
                null);
    }

    private static long sum(ProblemData dock, IntUnaryOperator ofTruck) {
        return IntStream.range(0, dock.trucks()).map(ofTruck).asLongStream().sum();
    }
}
