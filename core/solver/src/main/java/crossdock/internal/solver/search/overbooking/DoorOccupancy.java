package crossdock.internal.solver.search.overbooking;

/**
 * Who holds each door in each period, and what it costs to join them. That price is the slot's rent, which follows
 * demand, plus a fine for each truck that is already there. Rents make a truck leave a good door to one that needs it
 * more, so the fine can stay low, and trucks can still pass through each other on their way to a better place.
 */
final class DoorOccupancy {
    static final int NOBODY = -1;

    /** A slot holds its number of trucks in the low bits, and the sum of their numbers in the high ones. */
    private static final int COUNT_BITS = 16;

    private static final int COUNT = (1 << COUNT_BITS) - 1;

    private final int periods;
    private final int[] holders;
    private final float[] rents;
    private final float[] prices;
    private float fine;

    private int overbooked;

    DoorOccupancy(int doors, int periods) {
        this.periods = periods;
        holders = new int[doors * periods];
        rents = new float[holders.length];
        prices = new float[holders.length];
    }

    void book(int truck, int door, int start, int end) {
        int mark = (truck << COUNT_BITS) + 1;
        for (int slot = door * periods + start; slot < door * periods + end; slot++) {
            overbooked += Math.min(1, holders[slot] & COUNT);
            holders[slot] += mark;
            prices[slot] = rents[slot] + fine * (holders[slot] & COUNT);
        }
    }

    void release(int truck, int door, int start, int end) {
        int mark = (truck << COUNT_BITS) + 1;
        for (int slot = door * periods + start; slot < door * periods + end; slot++) {
            holders[slot] -= mark;
            overbooked -= Math.min(1, holders[slot] & COUNT);
            prices[slot] = rents[slot] + fine * (holders[slot] & COUNT);
        }
    }

    /** What a truck pays for a span that it does not hold yet. */
    float priceToJoin(int door, int start, int end) {
        float price = 0;
        for (int slot = door * periods + start; slot < door * periods + end; slot++) {
            price += prices[slot];
        }
        return price;
    }

    /** What a truck saves by giving up a span that it holds. */
    float priceToStay(int door, int start, int end) {
        return priceToJoin(door, start, end) - fine * Math.max(0, end - start);
    }

    /** What it costs a truck to hold a span at another door. */
    float priceToChange(int door, int otherDoor, int start, int end) {
        float price = 0;
        for (int period = start; period < end; period++) {
            price += prices[otherDoor * periods + period] - prices[door * periods + period] + fine;
        }
        return price;
    }

    /** What it costs for two doors to trade all their trucks in a span. Fines travel with the trucks; rents do not. */
    float priceToTrade(int door, int otherDoor, int start, int end) {
        float price = 0;
        for (int period = start; period < end; period++) {
            price += (count(door, period) - count(otherDoor, period))
                    * (rents[otherDoor * periods + period] - rents[door * periods + period]);
        }
        return price;
    }

    int count(int door, int period) {
        return holders[door * periods + period] & COUNT;
    }

    /** The truck that has the slot to itself, or {@link #NOBODY}. */
    int soleHolder(int door, int period) {
        return count(door, period) == 1 ? holders[door * periods + period] >>> COUNT_BITS : NOBODY;
    }

    boolean isShared(int door, int start, int end) {
        for (int period = start; period < end; period++) {
            if (count(door, period) > 1) {
                return true;
            }
        }
        return false;
    }

    /** The number of bookings that are too many, over all slots. */
    int overbooked() {
        return overbooked;
    }

    /** Raises the rent of each overbooked slot and lowers that of each empty one. */
    void reprice(AnnealingParameters parameters) {
        fine = parameters.fine();

        float rise = parameters.rentRise();
        float fall = parameters.rentFall();
        for (int slot = 0; slot < holders.length; slot++) {
            int count = holders[slot] & COUNT;
            if (count > 0 || rents[slot] > 0) {
                float rent = count == 0 ? rents[slot] - fall : rents[slot] + rise * (count - 1);
                rents[slot] = rent > 0 ? rent : 0;
                prices[slot] = rents[slot] + fine * count;
            }
        }
    }
}
