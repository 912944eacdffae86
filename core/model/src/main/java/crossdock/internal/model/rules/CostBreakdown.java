package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** The cost function by load and by truck, in its parts. Where {@link Pricing} has totals, this explains them. */
public final class CostBreakdown {
    private CostBreakdown() {}

    public static Cost ofLoad(ProblemData data, Stays stays, Transfer load) {
        return cost(data, bill -> data.linkCosts().charge(bill, load, stays));
    }

    public static Cost ofLoad(ProblemData data, Cargo.Stranded stranded) {
        return cost(data, bill -> data.linkCosts().charge(bill, stranded));
    }

    /** What a truck pays for its time, and an outbound one for a shunt. The price of a change is left out: it only steers the planner. */
    public static Cost ofStay(ProblemData data, Stays stays, int truck) {
        return cost(data, bill -> {
                    data.stayCosts().charge(bill, truck, stays);
                    bill.add(CostPart.SHUNT, data.isInbound(truck) ? 0 : Pricing.shunt(data, stays, truck));
                })
                .without(CostPart.CHANGE);
    }

    private static Cost cost(ProblemData data, Consumer<Bill> charge) {
        Bill bill = new Bill();
        charge.accept(bill);
        return bill.cost(data.prices());
    }

    /** By the id of each truck that has a stay: its time, and the loads that it brings or takes. A load counts for both. */
    public static Map<String, Cost> byTruck(Problem problem, List<Assignment> plan) {
        ProblemData unallocated = new ProblemData(problem);
        Stays stays = Stays.of(unallocated, plan);
        ProblemData data = unallocated.under(stays);
        Map<String, Cost> costs = new HashMap<>();
        BiConsumer<Integer, Cost> charge =
                (truck, cost) -> costs.merge(data.truck(truck).id(), cost, Cost::plus);
        stays.byStart().forEach(truck -> charge.accept(truck, ofStay(data, stays, truck)));
        for (Transfer load : data.cargo().transfers()) {
            if (stays.isPlaced(load.from()) && stays.isPlaced(load.to())) {
                Cost cost = ofLoad(data, stays, load);
                charge.accept(load.from(), cost);
                charge.accept(load.to(), cost);
            }
        }
        data.cargo().stranded().stream()
                .filter(stranded -> stays.isPlaced(stranded.from()))
                .forEach(stranded -> charge.accept(stranded.from(), ofLoad(data, stranded)));
        return costs;
    }

    /** A valid plan's total, split by the local day on which each truck comes. A load goes with its inbound truck, and a shortage with the day on which it is. */
    public static Map<LocalDate, BigDecimal> byDay(ProblemData unallocated, List<Assignment> plan) {
        Stays stays = Stays.of(unallocated, plan);
        ProblemData data = unallocated.under(stays);
        Map<LocalDate, Long> scaled = new HashMap<>();
        BiConsumer<Integer, Long> charge = (truck, cost) ->
                scaled.merge(data.problem().site().dateAt(data.truck(truck).comesAt()), cost, Long::sum);
        for (int truck = 0; truck < data.trucks(); truck++) {
            charge.accept(
                    truck,
                    data.isInbound(truck)
                            ? Pricing.share(data, stays, truck)
                            : data.stayCosts().of(truck, stays));
        }
        data.cargo()
                .stranded()
                .forEach(stranded ->
                        charge.accept(stranded.from(), data.linkCosts().of(stranded)));
        Site site = data.problem().site();
        Grid grid = data.problem().grid();
        for (Resource resource : Resource.ALL) {
            Supply supply = data.supply(resource);
            if (supply.isPriced()) {
                data.demand()
                        .of(resource, stays)
                        .forEach((from, until, needed) ->
                                LocalDays.split(site, grid, from, until, (date, first, last) -> {
                                    long price = supply.priceOf(first, last, needed);
                                    if (price > 0) {
                                        scaled.merge(date, price, Long::sum);
                                    }
                                }));
                if (supply.unavoidable() > 0) {
                    scaled.merge(
                            site.dateAt(requireNonNull(data.problem().present()).now()),
                            supply.unavoidable(),
                            Long::sum);
                }
            }
        }
        Map<LocalDate, BigDecimal> days = new TreeMap<>();
        scaled.forEach((date, cost) -> days.put(date, data.prices().decimal(cost)));
        return days;
    }
}
