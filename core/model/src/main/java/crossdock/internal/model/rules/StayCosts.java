package crossdock.internal.model.rules;

import crossdock.internal.model.CostPart;
import crossdock.internal.model.Grid;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What a stay costs apart from its loads: a price of its end, which never falls as the end gets later, and the price of
 * breaking a promise. Planners rely on the first: no truck gains by staying on, except through a load.
 */
public final class StayCosts {
    /** A price for each period by which a stay ends after {@code from}. The price of an end is a sum of these. */
    public record Ramp(CostPart part, int from, long perPeriod) {
        long at(int end) {
            return perPeriod * Math.max(0, end - from);
        }
    }

    private final Ramp[][] ramps;
    private final Promises promises;
    private final int chargeCount;

    StayCosts(Grid grid, List<List<TimeCharges.Charge>> charges, ScaledPrices prices, Promises promises) {
        this.promises = promises;
        chargeCount = charges.stream().mapToInt(List::size).sum();
        ramps = new Ramp[charges.size()][];
        for (int truck = 0; truck < ramps.length; truck++) {
            List<Ramp> own = new ArrayList<>();
            for (TimeCharges.Charge charge : charges.get(truck)) {
                addRamps(own, charge, grid, prices);
            }
            ramps[truck] = own.toArray(Ramp[]::new);
        }
    }

    /** A charge that begins within a period pays for the rest of that one, and in full for the later ones. */
    private static void addRamps(List<Ramp> own, TimeCharges.Charge charge, Grid grid, ScaledPrices prices) {
        int period = grid.floor(charge.from());
        long free = Duration.between(grid.instant(period), charge.from()).toSeconds();
        own.add(new Ramp(charge.part(), period, prices.ofSeconds(charge.rate(), 60L * grid.periodMinutes() - free)));
        if (free > 0) {
            own.add(new Ramp(charge.part(), period + 1, prices.ofSeconds(charge.rate(), free)));
        }
    }

    public long of(int truck, int door, int start, int end) {
        return ofEnd(truck, end) + promises.price(truck, door, start);
    }

    public long of(int truck, Stays stays) {
        return of(truck, stays.door(truck), stays.start(truck), stays.end(truck));
    }

    public long ofEnd(int truck, int end) {
        long price = 0;
        for (Ramp ramp : ramps[truck]) {
            price += ramp.at(end);
        }
        return price;
    }

    /** The array is shared and must not be changed. */
    public Ramp[] ramps(int truck) {
        return ramps[truck];
    }

    /** What a period costs under one charge, such as a truck's delay, on average. Zero if time is free. */
    public double meanPerPeriod() {
        return Arrays.stream(ramps)
                        .flatMap(Arrays::stream)
                        .mapToDouble(Ramp::perPeriod)
                        .sum()
                / Math.max(1, chargeCount);
    }

    /** The last end that costs at most so much more than the given one. It may be never. */
    public int latestEndWithin(int truck, int end, long extra) {
        long latest = Window.NEVER;
        for (Ramp ramp : ramps[truck]) {
            if (ramp.perPeriod() > 0) {
                latest = Math.min(latest, Math.max(ramp.from(), end) + extra / ramp.perPeriod());
            }
        }
        return (int) latest;
    }

    /** Adds {@link #of the stay's cost} to a bill, part by part. */
    void charge(Bill bill, int truck, Stays stays) {
        for (Ramp ramp : ramps[truck]) {
            bill.add(ramp.part(), ramp.at(stays.end(truck)));
        }
        bill.add(CostPart.CHANGE, promises.price(truck, stays.door(truck), stays.start(truck)));
    }
}
