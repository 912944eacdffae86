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
public final class Shares {
    private Shares() {}

    public static Cost ofLoad(Dock dock, Stays stays, Transfer load) {
        return Pricing.isDirect(stays, load)
                ? new Score(0, Pricing.load(dock, stays, load), 0, 0, 0, 0).cost(dock.tariff())
                : stored(dock, load.units(), Pricing.isMissed(stays, load));
    }

    public static Cost ofLoad(Dock dock, Cargo.Stranded stranded) {
        return stored(dock, stranded.load().units(), stranded.cause().isMiss());
    }

    private static Cost stored(Dock dock, long units, boolean missed) {
        Tariff tariff = dock.tariff();
        return new Score(0, 0, units * tariff.storage(), 0, missed ? units * tariff.missed() : 0, 0).cost(tariff);
    }

    public static Cost ofDelay(Dock dock, Stays stays, int truck) {
        return new Score(0, 0, 0, Pricing.delay(dock, truck, stays.end(truck)), 0, 0).cost(dock.tariff());
    }

    /** By the id of each truck that has a stay: its delay, and the loads that it brings or takes. A load counts for both. */
    public static Map<String, Cost> byTruck(Problem problem, List<Assignment> plan) {
        Dock dock = new Dock(problem);
        Stays stays = Stays.of(dock, plan);
        Map<String, Cost> costs = new HashMap<>();
        BiConsumer<Integer, Cost> charge =
                (truck, cost) -> costs.merge(dock.truck(truck).id(), cost, Cost::plus);
        stays.byStart().forEach(truck -> charge.accept(truck, ofDelay(dock, stays, truck)));
        for (Transfer load : dock.cargo().transfers()) {
            if (stays.isPlaced(load.from()) && stays.isPlaced(load.to())) {
                Cost cost = ofLoad(dock, stays, load);
                charge.accept(load.from(), cost);
                charge.accept(load.to(), cost);
            }
        }
        dock.cargo().stranded().stream()
                .filter(stranded -> stays.isPlaced(stranded.from()))
                .forEach(stranded -> charge.accept(stranded.from(), ofLoad(dock, stranded)));
        return costs;
    }

    /** A valid plan's total, split by the local day on which each truck comes. A load goes with its inbound truck. */
    public static Map<LocalDate, BigDecimal> byDay(Dock dock, List<Assignment> plan) {
        Stays stays = Stays.of(dock, plan);
        Map<LocalDate, BigDecimal> days = new TreeMap<>();
        BiConsumer<Integer, BigDecimal> charge = (truck, cost) ->
                days.merge(dock.problem().site().dateAt(dock.truck(truck).comesAt()), cost, BigDecimal::add);
        for (int truck = 0; truck < dock.trucks(); truck++) {
            long cost = dock.isInbound(truck) ? Pricing.share(dock, stays, truck) : Pricing.own(dock, stays, truck);
            charge.accept(truck, dock.tariff().decimal(cost));
        }
        dock.cargo()
                .stranded()
                .forEach(stranded ->
                        charge.accept(stranded.from(), ofLoad(dock, stranded).total()));
        return days;
    }
}
