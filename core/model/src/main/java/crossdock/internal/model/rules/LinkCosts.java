package crossdock.internal.model.rules;

import crossdock.internal.model.CostPart;
import crossdock.internal.model.Rate;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a load costs, given the stays of its two trucks. It is driven straight across, or stored, or stored and left
 * behind. The search calls {@link #perUnit} in its innermost loop, where a branch would be mispredicted half the time, so
 * its conditions are masks: all ones for true.
 */
public final class LinkCosts {
    private final ScaledPrices prices;
    private final long storage;
    private final long missed;

    /** The periods for which a unit that is left behind counts as lying on the floor. */
    private final int day;

    /** By inbound truck, the price of one of its units on the floor for one period. */
    private final long[] lying;

    /** Where trucks must wait for their loads, each counts as in time, so that a plan under repair has a price too. */
    private final int alwaysInTime;

    LinkCosts(Site site, List<Truck> trucks, ScaledPrices prices) {
        this.prices = prices;
        storage = prices.storage();
        missed = prices.missed();
        day = Cargo.periodsLeftBehind(site);
        alwaysInTime = site.prices().missedPerUnit() == null ? -1 : 0;
        Map<Rate, Long> byRate = new HashMap<>();
        lying = trucks.stream()
                .mapToLong(truck -> byRate.computeIfAbsent(site.prices().work().storageFor(truck), prices::ofPeriod))
                .toArray();
    }

    /**
     * The price of one unit.
     *
     * @param ready the first end with which the outbound truck takes the load
     * @param travel the price of driving a unit straight between the two doors
     * @param detour the same for a stored unit
     * @param perPeriod the feeder's price for {@link #lying}
     */
    public long perUnit(
            int feederStart,
            int ready,
            int feederEnd,
            int takerStart,
            int takerEnd,
            long travel,
            long detour,
            long perPeriod) {
        long stored = storage + detour + perPeriod * (takerStart - feederStart);
        long taken = stored + ((travel - stored) & meet(takerStart, feederEnd));
        long left = storage + missed + perPeriod * day;
        return left + ((taken - left) & inTime(ready, takerEnd));
    }

    /** A load lies on the floor from its feeder's start until this period, which for a direct one is that start. */
    public int liesUntil(int feederStart, int ready, int feederEnd, int takerStart, int takerEnd) {
        int taken = takerStart + ((feederStart - takerStart) & meet(takerStart, feederEnd));
        int left = feederStart + day;
        return left + ((taken - left) & inTime(ready, takerEnd));
    }

    public int liesUntil(Transfer load, Stays stays) {
        return liesUntil(
                stays.start(load.from()),
                load.ready(stays),
                stays.end(load.from()),
                stays.start(load.to()),
                stays.end(load.to()));
    }

    /** Whether the load is driven straight across. */
    private int direct(int ready, int feederEnd, int takerStart, int takerEnd) {
        return meet(takerStart, feederEnd) & inTime(ready, takerEnd);
    }

    /** A truck that stays until its load is ready meets the feeder exactly if it docks before the feeder leaves. */
    public static int meet(int takerStart, int feederEnd) {
        return (takerStart - feederEnd) >> (Integer.SIZE - 1);
    }

    public int inTime(int ready, int takerEnd) {
        return ((ready - 1 - takerEnd) >> (Integer.SIZE - 1)) | alwaysInTime;
    }

    /** The price of one of this truck's units on the floor for one period. */
    public long lying(int feeder) {
        return lying[feeder];
    }

    public int periodsLeftBehind() {
        return day;
    }

    public long of(Transfer load, Stays stays) {
        return atDoors(load, stays, stays.door(load.from()), stays.door(load.to()));
    }

    /** At the times of these stays, and at other doors. */
    public long atDoors(Transfer load, Stays stays, int fromDoor, int toDoor) {
        return of(
                load,
                fromDoor,
                stays.start(load.from()),
                stays.end(load.from()),
                toDoor,
                stays.start(load.to()),
                stays.end(load.to()));
    }

    /** If one of its two trucks had this stay, and the other the one that it has. */
    public long withStay(Transfer load, Stays stays, int truck, int door, int start, int end) {
        int other = load.partnerOf(truck);
        return truck == load.from()
                ? of(load, door, start, end, stays.door(other), stays.start(other), stays.end(other))
                : of(load, stays.door(other), stays.start(other), stays.end(other), door, start, end);
    }

    private long of(Transfer load, int fromDoor, int start, int end, int toDoor, int takerStart, int takerEnd) {
        return load.units()
                * perUnit(
                        start,
                        start + load.readyAfter(),
                        end,
                        takerStart,
                        takerEnd,
                        prices.travel(fromDoor, toDoor),
                        prices.storedTravel(fromDoor, toDoor),
                        lying[load.from()]);
    }

    /** If it goes through storage to a truck with these times, apart from its drive. That needs no doors. */
    public long viaStorage(Transfer load, Stays stays, int takerStart, int takerEnd) {
        int start = stays.start(load.from());
        return load.units()
                * perUnit(
                        start,
                        load.ready(stays),
                        start,
                        Math.max(start, takerStart),
                        takerEnd,
                        0,
                        0,
                        lying[load.from()]);
    }

    /** The least that it costs at any times, where driving a unit straight across has this price. */
    public long least(Transfer load, long travel) {
        return load.units() * Math.min(travel, storage);
    }

    /** Whether a load between these doors costs less if it is put down for a moment. */
    public boolean isStorageCheaper(int fromDoor, int toDoor) {
        return prices.travel(fromDoor, toDoor) > storage + prices.storedTravel(fromDoor, toDoor);
    }

    public long leftBehind(Transfer load) {
        return load.units() * (storage + missed + lying[load.from()] * day);
    }

    public long of(Cargo.Stranded stranded) {
        return stranded.load().units()
                * (storage
                        + lying[stranded.from()] * stranded.periods()
                        + (stranded.cause().isMiss() ? missed : 0));
    }

    public boolean isMissed(Transfer load, Stays stays) {
        return inTime(load.ready(stays), stays.end(load.to())) == 0;
    }

    public boolean isDirect(Transfer load, Stays stays) {
        return direct(load.ready(stays), stays.end(load.from()), stays.start(load.to()), stays.end(load.to())) != 0;
    }

    /** Whether it goes through storage, and leaves on its truck. */
    public boolean isFetched(Transfer load, Stays stays) {
        return !isDirect(load, stays) && !isMissed(load, stays);
    }

    /** Adds the load's cost to a bill, part by part. */
    void charge(Bill bill, Transfer load, Stays stays) {
        long leftBehind = isMissed(load, stays) ? load.units() * missed : 0;
        long detour = isFetched(load, stays)
                ? load.units() * prices.storedTravel(stays.door(load.from()), stays.door(load.to()))
                : 0;
        bill.add(CostPart.MISSED, leftBehind);
        bill.add(CostPart.TRAVEL, detour);
        bill.add(isDirect(load, stays) ? CostPart.TRAVEL : CostPart.STORAGE, of(load, stays) - leftBehind - detour);
    }

    void charge(Bill bill, Cargo.Stranded stranded) {
        long leftBehind = stranded.cause().isMiss() ? stranded.load().units() * missed : 0;
        bill.add(CostPart.STORAGE, of(stranded) - leftBehind);
        bill.add(CostPart.MISSED, leftBehind);
    }
}
