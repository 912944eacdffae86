package crossdock.internal.model.rules;

import java.util.function.IntFunction;

/**
 * The range of prices per unit over every drive of one kind that the doors allow. Where there is no such drive, the
 * least prices are the largest long.
 */
public record TravelRange(long least, long leastAboveZero, double mean, long most) {
    /** Two trucks that meet are at different doors. */
    static TravelRange direct(ScaledPrices prices, int[] inboundDoors, int[] outboundDoors) {
        return of(prices::travelFrom, inboundDoors, outboundDoors, false);
    }

    static TravelRange stored(ScaledPrices prices, int[] inboundDoors, int[] outboundDoors) {
        return of(prices::storedTravelFrom, inboundDoors, outboundDoors, true);
    }

    private static TravelRange of(
            IntFunction<long[]> pricesFrom, int[] inboundDoors, int[] outboundDoors, boolean sameDoor) {
        long least = Long.MAX_VALUE;
        long leastAboveZero = Long.MAX_VALUE;
        long most = 0;
        double sum = 0;
        int pairs = 0;
        for (int from : inboundDoors) {
            long[] prices = pricesFrom.apply(from);
            for (int to : outboundDoors) {
                if (from != to || sameDoor) {
                    long price = prices[to];
                    least = Math.min(least, price);
                    leastAboveZero = price > 0 ? Math.min(leastAboveZero, price) : leastAboveZero;
                    most = Math.max(most, price);
                    sum += (double) price;
                    pairs++;
                }
            }
        }
        return new TravelRange(least, leastAboveZero, sum / Math.max(1, pairs), most);
    }
}
