package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Load;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sorts the loads into those that have a truck to leave on and those that stay in storage. */
public final class Cargo {
    /** Why a load cannot leave. */
    public enum Cause {
        UNKNOWN_TRUCK,
        NOT_OUTBOUND,
        AFTER_PLANNING_WINDOW,
        ALREADY_LEFT,
        CANNOT_WAIT,
        NOT_TAKEN,
        /** Freight by destination that the allocation leaves. */
        NO_TRUCK,
        /** Freight by destination at a site that has no price for leaving it. */
        NO_PRICE;

        public boolean isMiss() {
            return this != UNKNOWN_TRUCK && this != NOT_OUTBOUND && this != AFTER_PLANNING_WINDOW;
        }
    }

    /**
     * A load that is priced as storage and holds no truck up.
     *
     * @param periods how long it counts as lying on the floor
     */
    public record Stranded(int from, Load load, Cause cause, int periods) {}

    private final List<Transfer> transfers = new ArrayList<>();
    private final List<Stranded> stranded = new ArrayList<>();

    private final int day;

    /** @param waiting by the id of each truck after the planning window, the period in which it comes */
    Cargo(
            Site site,
            List<Truck> trucks,
            Map<String, Integer> truckIndex,
            Window[] windows,
            Map<String, Integer> waiting,
            Freight freight) {
        day = periodsLeftBehind(site);
        boolean binding = site.prices().missedPerUnit() == null;
        for (int from = 0; from < trucks.size(); from++) {
            Window feeder = windows[from];
            int readyAfter = feeder.handling() + site.transferPeriods();
            Map<Integer, Integer> reported = new HashMap<>();
            for (Load load : trucks.get(from).loads()) {
                if (load.to() == null) {
                    if (binding && !load.isForStock()) {
                        stranded.add(new Stranded(from, load, Cause.NO_PRICE, day));
                    }
                    continue;
                }
                Integer to = truckIndex.get(load.to());
                if (to == null) {
                    Integer comes = waiting.get(load.to());
                    stranded.add(
                            comes == null
                                    ? new Stranded(from, load, Cause.UNKNOWN_TRUCK, day)
                                    : new Stranded(
                                            from,
                                            load,
                                            Cause.AFTER_PLANNING_WINDOW,
                                            Math.max(feeder.handling(), comes - feeder.earliestStart())));
                } else if (trucks.get(to).isInbound()) {
                    stranded.add(new Stranded(from, load, Cause.NOT_OUTBOUND, day));
                } else if (trucks.get(to).haul().loaded() != null && (feeder.docked() || !windows[to].left())) {
                    int unclaimed = reported.getOrDefault(to, reportedUnits(trucks.get(from), trucks.get(to)));
                    int taken = Math.min(unclaimed, load.units());
                    reported.put(to, unclaimed - taken);
                    addReported(
                            new Transfer(
                                    from,
                                    to,
                                    taken,
                                    Commitments.asReported(readyAfter, feeder, windows[to]),
                                    binding,
                                    null,
                                    Plan.Hold.REPORTED),
                            load);
                } else if (windows[to].left()
                        && (!feeder.docked() || feeder.earliestStart() + readyAfter > windows[to].earliestEnd())) {
                    stranded.add(new Stranded(from, load, Cause.ALREADY_LEFT, day));
                } else {
                    transfers.add(new Transfer(from, to, load.units(), readyAfter, binding, null, null));
                }
            }
        }
        transfers.addAll(freight.commitments().transfers());
    }

    /** These loads, and the freight by destination as it is allocated. */
    Cargo(Cargo booked, Freight freight, Allocation allocation) {
        day = booked.day;
        transfers.addAll(booked.transfers);
        stranded.addAll(booked.stranded);
        allocation.parts().forEach(part -> transfers.add(freight.lot(part.lot()).on(part.taker(), part.units())));
        int[] left = freight.left(allocation);
        for (int lot = 0; lot < left.length; lot++) {
            if (left[lot] > 0) {
                stranded.add(freight.lot(lot).leftBehind(left[lot]));
            }
        }
    }

    /** Of a load that was booked on a truck whose load is reported: the part that it took, and the rest. */
    private void addReported(Transfer taken, Load load) {
        if (taken.units() > 0) {
            transfers.add(taken);
        }
        if (taken.units() < load.units()) {
            stranded.add(
                    new Stranded(taken.from(), load.withUnits(load.units() - taken.units()), Cause.NOT_TAKEN, day));
        }
    }

    private static int reportedUnits(Truck feeder, Truck taker) {
        return requireNonNull(taker.haul().loaded()).stream()
                .filter(take -> take.destination() == null && take.from().equals(feeder.id()))
                .mapToInt(Take::units)
                .sum();
    }

    /** How long a unit that is left behind counts as lying on the floor. */
    static int periodsLeftBehind(Site site) {
        return site.grid().periodsFor(24 * 60);
    }

    void leaveBehind(Set<Transfer> lost, List<Truck> trucks) {
        if (!lost.isEmpty()) {
            transfers.stream()
                    .filter(lost::contains)
                    .forEach(load -> stranded.add(new Stranded(
                            load.from(), new Load(trucks.get(load.to()).id(), load.units()), Cause.CANNOT_WAIT, day)));
            transfers.removeAll(lost);
        }
    }

    public List<Transfer> transfers() {
        return Collections.unmodifiableList(transfers);
    }

    public List<Stranded> stranded() {
        return Collections.unmodifiableList(stranded);
    }
}
