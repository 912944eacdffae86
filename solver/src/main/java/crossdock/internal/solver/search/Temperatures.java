package crossdock.internal.solver.search;

import crossdock.internal.model.rules.Bounds;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Transfer;

/**
 * The range that annealing cools through, in the dock's own prices.
 *
 * @param overrunPrice the least that the search pays for a period of overrun
 */
record Temperatures(double hot, double cold, double overrunPrice) {

    /** Hot enough to store a typical load now and then; cold enough to tell neighbouring doors apart. */
    static Temperatures of(Dock dock, Freedom freedom) {
        double storage = (double) dock.tariff().storage();
        double delay = (double) dock.tariff().delay();
        double units = dock.cargo().transfers().stream()
                .mapToInt(Transfer::units)
                .average()
                .orElse(1);
        double meanTravel = Bounds.travelPrices(dock).average().orElse(0);
        double leastTravel =
                Bounds.travelPrices(dock).filter(price -> price > 0).min().orElse(0);
        double large = units * meanTravel;
        double small = leastTravel > 0 ? units * leastTravel : Double.POSITIVE_INFINITY;
        if (freedom == Freedom.TIMES_AND_DOORS) {
            large = Math.max(large, Math.max(units * storage, delay));
            small = storage > 0 ? Math.min(small, storage) : small;
            small = delay > 0 ? Math.min(small, delay) : small;
        }
        if (large == 0) {
            // Nothing has a price, so overrun is all there is to anneal.
            return new Temperatures(1.5, 0.1, 1);
        }
        return new Temperatures(0.6 * large, 0.3 * Math.min(small, large / 4), 20 * large);
    }

    double at(double progress) {
        return hot * Math.pow(cold / hot, progress);
    }
}
