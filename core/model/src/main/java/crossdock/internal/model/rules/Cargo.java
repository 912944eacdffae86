package crossdock.internal.model.rules;

import crossdock.internal.model.Load;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Collections;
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
        CANNOT_WAIT;

        public boolean isMiss() {
            return this == ALREADY_LEFT || this == CANNOT_WAIT;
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
            Map<String, Integer> waiting) {
        day = periodsLeftBehind(site);
        boolean binding = site.prices().missedPerUnit() == null;
        for (int from = 0; from < trucks.size(); from++) {
            Window feeder = windows[from];
            int readyAfter = feeder.handling() + site.transferPeriods();
            for (Load load : trucks.get(from).loads()) {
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
                } else if (windows[to].left()
                        && (!feeder.docked() || feeder.earliestStart() + readyAfter > windows[to].earliestEnd())) {
                    stranded.add(new Stranded(from, load, Cause.ALREADY_LEFT, day));
                } else {
                    transfers.add(new Transfer(from, to, load.units(), readyAfter, binding));
                }
            }
        }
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
