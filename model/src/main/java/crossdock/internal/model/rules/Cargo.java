package crossdock.internal.model.rules;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Load;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Sorts the loads into those that have a truck to leave on and those that stay in storage. */
public final class Cargo {
    /** Why a load cannot leave. */
    public enum Cause {
        UNKNOWN_TRUCK,
        NOT_OUTBOUND,
        ALREADY_LEFT,
        BLOCKS_LAST_DOOR
    }

    /** A load that is priced as storage and holds no truck up. */
    public record Stranded(int from, Load load, Cause cause) {}

    private final List<Transfer> transfers = new ArrayList<>();
    private final List<Stranded> stranded = new ArrayList<>();

    Cargo(Site site, List<Truck> trucks, Map<String, Integer> truckIndex, Window[] windows) {
        for (int from = 0; from < trucks.size(); from++) {
            for (Load load : trucks.get(from).loads()) {
                Integer to = truckIndex.get(load.to());
                if (to == null) {
                    stranded.add(new Stranded(from, load, Cause.UNKNOWN_TRUCK));
                } else if (trucks.get(to).isInbound()) {
                    stranded.add(new Stranded(from, load, Cause.NOT_OUTBOUND));
                } else if (windows[to].left() && windows[from].earliestUnloaded() > windows[to].earliestEnd()) {
                    stranded.add(new Stranded(from, load, Cause.ALREADY_LEFT));
                } else {
                    transfers.add(new Transfer(from, to, load.units()));
                }
            }
        }
        breakDeadlock(site, trucks, windows);
    }

    /**
     * If every door for inbound trucks holds a docked truck that waits for one, nothing can ever move. The docked truck
     * that waits for the fewest units then leaves without them.
     */
    private void breakDeadlock(Site site, List<Truck> trucks, Window[] windows) {
        List<Transfer> awaited = transfers.stream()
                .filter(load -> windows[load.to()].docked() && !windows[load.from()].docked())
                .toList();
        long[] awaitedUnits = new long[site.doors().size()];
        awaited.forEach(load -> awaitedUnits[windows[load.to()].door()] += load.units());
        int freed = IntStream.range(0, awaitedUnits.length)
                .filter(door -> site.doors().get(door).mode().serves(Direction.INBOUND))
                .boxed()
                .min(Comparator.comparingLong(door -> awaitedUnits[door]))
                .orElse(Stays.NO_DOOR);
        for (Transfer load : awaited) {
            if (windows[load.to()].door() == freed) {
                transfers.remove(load);
                stranded.add(new Stranded(
                        load.from(), new Load(trucks.get(load.to()).id(), load.units()), Cause.BLOCKS_LAST_DOOR));
            }
        }
    }

    public List<Transfer> transfers() {
        return Collections.unmodifiableList(transfers);
    }

    public List<Stranded> stranded() {
        return Collections.unmodifiableList(stranded);
    }
}
