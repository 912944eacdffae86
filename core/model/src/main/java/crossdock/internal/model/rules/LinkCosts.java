package crossdock.internal.model.rules;

import crossdock.internal.model.CostPart;

/**
 * What a load costs, given the stays of its two trucks. It is driven straight across, or stored, or stored and left
 * behind. The search calls {@link #perUnit} in its innermost loop, where a branch would be mispredicted half the time, so
 * its conditions are masks: all ones for true.
 */
public final class LinkCosts {
    private final ScaledPrices prices;
    private final long storage;
    private final long missed;
    /** Where trucks must wait for their loads, each counts as in time, so that a plan under repair has a price too. */
    private final int alwaysInTime;

    LinkCosts(ScaledPrices prices, boolean mayMiss) {
        this.prices = prices;
        storage = prices.storage();
        missed = prices.missed();
        alwaysInTime = mayMiss ? 0 : -1;
    }

    /**
     * The price of one unit.
     *
     * @param ready the first end with which the outbound truck takes the load
     * @param travel the price of driving a unit between the two doors
     */
    public long perUnit(int ready, int feederEnd, int takerStart, int takerEnd, long travel) {
        return storage
                + ((travel - storage) & direct(ready, feederEnd, takerStart, takerEnd))
                + (missed & ~inTime(ready, takerEnd));
    }

    /** Whether the load is driven straight across. Only then do the doors matter to its price. */
    public int direct(int ready, int feederEnd, int takerStart, int takerEnd) {
        return meet(takerStart, feederEnd) & inTime(ready, takerEnd);
    }

    /** A truck that stays until its load is ready meets the feeder exactly if it docks before the feeder leaves. */
    public static int meet(int takerStart, int feederEnd) {
        return (takerStart - feederEnd) >> (Integer.SIZE - 1);
    }

    private int inTime(int ready, int takerEnd) {
        return ((ready - 1 - takerEnd) >> (Integer.SIZE - 1)) | alwaysInTime;
    }

    public long of(Transfer load, Stays stays) {
        return atDoors(load, stays, stays.door(load.from()), stays.door(load.to()));
    }

    /** At the times of these stays, and at other doors. */
    public long atDoors(Transfer load, Stays stays, int fromDoor, int toDoor) {
        int to = load.to();
        return load.units()
                * perUnit(
                        load.ready(stays),
                        stays.end(load.from()),
                        stays.start(to),
                        stays.end(to),
                        prices.travel(fromDoor, toDoor));
    }

    /** If one of its two trucks had this stay, and the other the one that it has. */
    public long withStay(Transfer load, Stays stays, int truck, int door, int start, int end) {
        int other = load.partnerOf(truck);
        return load.units()
                * (truck == load.from()
                        ? perUnit(
                                start + load.readyAfter(),
                                end,
                                stays.start(other),
                                stays.end(other),
                                prices.travel(door, stays.door(other)))
                        : perUnit(
                                load.ready(stays),
                                stays.end(other),
                                start,
                                end,
                                prices.travel(stays.door(other), door)));
    }

    /** If it goes through storage to a truck with this end. That needs no doors. */
    public long viaStorage(Transfer load, Stays stays, int takerEnd) {
        return load.units() * perUnit(load.ready(stays), 0, 0, takerEnd, 0);
    }

    /** The least that it costs at any times, where driving a unit has this price. */
    public long least(Transfer load, long travel) {
        return load.units() * Math.min(travel, storage);
    }

    public long leftBehind(Transfer load) {
        return load.units() * (storage + missed);
    }

    public long of(Cargo.Stranded stranded) {
        return stranded.load().units() * (storage + (stranded.cause().isMiss() ? missed : 0));
    }

    public boolean isMissed(Transfer load, Stays stays) {
        return inTime(load.ready(stays), stays.end(load.to())) == 0;
    }

    public boolean isDirect(Transfer load, Stays stays) {
        return direct(load.ready(stays), stays.end(load.from()), stays.start(load.to()), stays.end(load.to())) != 0;
    }

    /** Adds the load's cost to a bill, part by part. */
    void charge(Bill bill, Transfer load, Stays stays) {
        long leftBehind = isMissed(load, stays) ? load.units() * missed : 0;
        bill.add(CostPart.MISSED, leftBehind);
        bill.add(isDirect(load, stays) ? CostPart.TRAVEL : CostPart.STORAGE, of(load, stays) - leftBehind);
    }

    void charge(Bill bill, Cargo.Stranded stranded) {
        long stored = stranded.load().units() * storage;
        bill.add(CostPart.STORAGE, stored);
        bill.add(CostPart.MISSED, of(stranded) - stored);
    }
}
