package crossdock.internal.solver.search.overbooking;

/**
 * Who holds each door in each period, and what it costs to join them. That price is the slots' rent, which follows
 * demand, plus a fine for each period shared with another truck, plus a fee for each such truck. Rents make a truck leave a good door to one that needs it
 * more, so the fine can stay low, and trucks can still pass through each other on their way to a better place. The fee keeps
 * a clash of one minute from looking cheap, when it is as hard to undo as a long one.
 */
final class DoorOccupancy {
    static final int NOBODY = -1;

    /** A slot holds its number of trucks in the low bits, and the sum of their numbers in the high ones. */
    private static final int COUNT_BITS = 16;

    private static final int COUNT = (1 << COUNT_BITS) - 1;

    /** An empty slot keeps this much of its rent in each round, before its fall. */
    private static final float RENT_KEPT = 0.98f;

    private final int periods;
    private final int[] holders;

    /** How many of a slot's trucks begin their stays in it. */
    private final short[] arrivals;

    private final float[] rents;

    /** With the fees for the slot's arrivals. */
    private final float[] prices;

    private float fine;
    private float fee;
    private int overbooked;

    DoorOccupancy(int doors, int periods) {
        this.periods = periods;
        holders = new int[doors * periods];
        arrivals = new short[holders.length];
        rents = new float[holders.length];
        prices = new float[holders.length];
    }

    void book(int truck, int door, int start, int end) {
        arrive(door * periods + start, 1);
        hold(truck, door, start, end);
    }

    /** Books a truck's stay in place of its old one. */
    void rebook(int truck, int door, int start, int end, int newDoor, int newStart, int newEnd) {
        arrive(door * periods + start, -1);
        arrive(newDoor * periods + newStart, 1);
        if (door != newDoor || newStart >= end || newEnd <= start) {
            release(truck, door, start, end);
            hold(truck, newDoor, newStart, newEnd);
        } else {
            release(truck, door, start, newStart);
            release(truck, door, newEnd, end);
            hold(truck, door, newStart, start);
            hold(truck, door, end, newEnd);
        }
    }

    private void arrive(int slot, int more) {
        arrivals[slot] = (short) (arrivals[slot] + more);
        price(slot);
    }

    private void hold(int truck, int door, int start, int end) {
        int mark = (truck << COUNT_BITS) + 1;
        for (int slot = door * periods + start; slot < door * periods + end; slot++) {
            overbooked += Math.min(1, holders[slot] & COUNT);
            holders[slot] += mark;
            price(slot);
        }
    }

    private void release(int truck, int door, int start, int end) {
        int mark = (truck << COUNT_BITS) + 1;
        for (int slot = door * periods + start; slot < door * periods + end; slot++) {
            holders[slot] -= mark;
            overbooked -= Math.min(1, holders[slot] & COUNT);
            price(slot);
        }
    }

    private void price(int slot) {
        prices[slot] = rents[slot] + fine * (holders[slot] & COUNT) + fee * arrivals[slot];
    }

    /** What a truck pays for a stay at a door that is not its own. Once that is above the limit, any price above it. */
    float priceToJoin(int door, int start, int end, float limit) {
        float price = feesOnArrival(door, start);
        for (int slot = door * periods + start; slot < door * periods + end && price <= limit; slot++) {
            price += prices[slot];
        }
        return price;
    }

    /** What a truck pays for the stay that it holds. */
    float priceToStay(int door, int start, int end) {
        return feesOnArrival(door, start) + sum(door, start, end) - fine * (end - start) - fee;
    }

    /** What a truck pays more for another stay than for the one that it holds. */
    float priceToMove(int door, int start, int end, int newDoor, int newStart, int newEnd) {
        if (newDoor != door || newStart >= end || newEnd <= start) {
            return feesOnArrival(newDoor, newStart) + sum(newDoor, newStart, newEnd) - priceToStay(door, start, end);
        }
        return priceToReplace(door, start, end, newStart, newEnd);
    }

    /** What a stay pays more than the one whose place it takes, and with which it has a period in common. */
    float priceToReplace(int door, int start, int end, int newStart, int newEnd) {
        return feesOnArrival(door, newStart)
                - feesOnArrival(door, start)
                + (newStart < start
                        ? sum(door, newStart, start)
                        : fine * (newStart - start) - sum(door, start, newStart))
                + (newEnd > end ? sum(door, end, newEnd) : fine * (end - newEnd) - sum(door, newEnd, end));
    }

    /** For the trucks that were at the door before. */
    private float feesOnArrival(int door, int period) {
        return fee * (count(door, period) - arrivals[door * periods + period]);
    }

    private float sum(int door, int start, int end) {
        float price = 0;
        for (int slot = door * periods + start; slot < door * periods + end; slot++) {
            price += prices[slot];
        }
        return price;
    }

    private int count(int door, int period) {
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
        fee = parameters.fee();
        float rise = parameters.rentRise();
        float fall = parameters.rentFall();
        for (int slot = 0; slot < holders.length; slot++) {
            int count = holders[slot] & COUNT;
            if (count > 0 || rents[slot] > 0) {
                float rent = count == 0 ? RENT_KEPT * rents[slot] - fall : rents[slot] + rise * (count - 1);
                rents[slot] = rent > 0 ? rent : 0;
                price(slot);
            }
        }
    }
}
