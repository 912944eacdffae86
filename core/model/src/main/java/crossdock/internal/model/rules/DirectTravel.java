package crossdock.internal.model.rules;

/**
 * The range of prices per unit over every direct move that the doors allow. Two trucks that meet are at different
 * doors. Where no such move exists, the least prices are the largest long.
 */
public record DirectTravel(long least, long leastAboveZero, double mean, long most) {
    static DirectTravel of(ScaledPrices prices, int[] inboundDoors, int[] outboundDoors) {
        long least = Long.MAX_VALUE;
        long leastAboveZero = Long.MAX_VALUE;
        long most = 0;
        double sum = 0;
        int pairs = 0;
        for (int from : inboundDoors) {
            for (int to : outboundDoors) {
                if (from != to) {
                    long price = prices.travel(from, to);
                    least = Math.min(least, price);
                    leastAboveZero = price > 0 ? Math.min(leastAboveZero, price) : leastAboveZero;
                    most = Math.max(most, price);
                    sum += (double) price;
                    pairs++;
                }
            }
        }
        return new DirectTravel(least, leastAboveZero, sum / Math.max(1, pairs), most);
    }
}
