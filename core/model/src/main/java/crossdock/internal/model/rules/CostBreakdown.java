package crossdock.internal.model.rules;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Problem;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The cost function by load and by truck, in its parts. Where {@link Pricing} has totals, this explains them. */
public final class CostBreakdown {
    private CostBreakdown() {}

    public static Cost ofLoad(ProblemData data, Stays stays, Transfer load) {
        return Pricing.isDirect(stays, load)
                ? new Score(0, Pricing.load(data, stays, load), 0, 0, 0, 0).cost(data.prices())
                : stored(data, load.units(), Pricing.isMissed(stays, load));
    }

    public static Cost ofLoad(ProblemData data, Cargo.Stranded stranded) {
        return stored(data, stranded.load().units(), stranded.cause().isMiss());
    }

    private static Cost stored(ProblemData data, long units, boolean missed) {
        ScaledPrices prices = data.prices();
        return new Score(0, 0, units * prices.storage(), 0, missed ? units * prices.missed() : 0, 0).cost(prices);
    }

    public static Cost ofDelay(ProblemData data, Stays stays, int truck) {
        return new Score(0, 0, 0, Pricing.delay(data, truck, stays.end(truck)), 0, 0).cost(data.prices());
    }

    /** By the id of each truck that has a stay: its delay, and the loads that it brings or takes. A load counts for both. */
    public static Map<String, Cost> byTruck(Problem problem, List<Assignment> plan) {
        ProblemData data = new ProblemData(problem);
        Stays stays = Stays.of(data, plan);
        Map<String, Cost> costs = new HashMap<>();
        BiConsumer<Integer, Cost> charge =
                (truck, cost) -> costs.merge(data.truck(truck).id(), cost, Cost::plus);
        stays.byStart().forEach(truck -> charge.accept(truck, ofDelay(data, stays, truck)));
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

    /** A valid plan's total, split by the local day on which each truck comes. A load goes with its inbound truck. */
    public static Map<LocalDate, BigDecimal> byDay(ProblemData data, List<Assignment> plan) {
        Stays stays = Stays.of(data, plan);
        Map<LocalDate, BigDecimal> days = new TreeMap<>();
        BiConsumer<Integer, BigDecimal> charge = (truck, cost) ->
                days.merge(data.problem().site().dateAt(data.truck(truck).comesAt()), cost, BigDecimal::add);
        for (int truck = 0; truck < data.trucks(); truck++) {
            long cost = data.isInbound(truck) ? Pricing.share(data, stays, truck) : Pricing.own(data, stays, truck);
            charge.accept(truck, data.prices().decimal(cost));
        }
        data.cargo()
                .stranded()
                .forEach(stranded ->
                        charge.accept(stranded.from(), ofLoad(data, stranded).total()));
        return days;
    }
}
