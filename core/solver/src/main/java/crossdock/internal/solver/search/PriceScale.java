package crossdock.internal.solver.search;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.TravelRange;

/**
 * The range of a dock's prices, which sets the temperatures that annealing cools through.
 *
 * @param large about what a typical load can gain or lose; zero where nothing has a price
 * @param travel about what its doors alone can gain or lose it
 * @param small about the least difference that matters
 * @param leftBehind what a typical part of the freight costs on no truck; zero where no trucks are chosen
 */
public record PriceScale(double large, double travel, double small, double leftBehind) {
    public static PriceScale of(ProblemData data, Freedom freedom) {
        double storage = (double) data.prices().storage();
        double time = data.stayCosts().meanPerPeriod();
        double units = data.cargo().transfers().stream()
                .mapToInt(Transfer::units)
                .average()
                .orElse(1);
        TravelRange travel =
                data.storedTravel().mean() > data.directTravel().mean() ? data.storedTravel() : data.directTravel();
        double large = units * travel.mean();
        double direct = freedom == Freedom.DOORS_ONLY
                ? large
                : Math.min(large, units * (storage + data.storedTravel().mean()));
        double small = travel.most() > 0 ? units * (double) travel.leastAboveZero() : Double.POSITIVE_INFINITY;
        if (freedom == Freedom.TIMES_AND_DOORS) {
            large = Math.max(large, Math.max(units * storage, time));
            small = storage > 0 ? Math.min(small, storage) : small;
            small = time > 0 ? Math.min(small, time) : small;
            for (double price : pricesOfWork(data, units)) {
                large = Math.max(large, price);
                small = price > 0 ? Math.min(small, price) : small;
            }
        }
        if (large == 0) {
            large = Math.max(units * (double) data.prices().missed(), (double) Math.max(
                    data.promises().exist() ? data.prices().change() : 0,
                    data.trailers().exist() ? data.prices().shunt() : 0));
        }
        boolean choosesTrucks =
                freedom == Freedom.TIMES_AND_DOORS && data.freight().exists();
        return new PriceScale(
                large,
                direct,
                Math.min(small, large / 4),
                choosesTrucks ? units * (double) data.prices().missed() : 0);
    }

    /** For one period: a worker too many, a typical load too many on the floor, and the storage of one. */
    private static double[] pricesOfWork(ProblemData data, double units) {
        double lying = data.cargo().transfers().stream()
                .mapToLong(load -> data.linkCosts().lying(load.from()))
                .average()
                .orElse(0);
        return new double[] {
            (double) data.supply(Resource.CREW).price(),
            units * (double) data.supply(Resource.FLOOR).price(),
            units * lying
        };
    }

    public boolean isFree() {
        return large == 0;
    }

    /** A value that changes by the same factor in each equal step, with the same bits on every machine. */
    public static double between(double from, double to, double fraction) {
        return from * StrictMath.pow(to / from, fraction);
    }
}
