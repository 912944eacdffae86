package crossdock.internal.model.rules;

import crossdock.internal.model.Truck;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The trailers that are unloaded in one stay and loaded in a second, which comes after it, and the price of moving one in between. */
public final class Trailers {
    public static final int NONE = -1;

    private final Window[] windows;
    private final int[] partner;
    private final BitSet second = new BitSet();

    /** Of two trucks after the same one, the first counts. One that has docked ahead of its trailer has shown that it needs none. */
    Trailers(List<Truck> trucks, Map<String, Integer> truckIndex, Window[] windows) {
        this.windows = windows;
        partner = new int[trucks.size()];
        Arrays.fill(partner, NONE);
        for (int truck = 0; truck < partner.length; truck++) {
            String after = trucks.get(truck).haul().after();
            Integer first = after == null ? null : truckIndex.get(after);
            if (first != null
                    && trucks.get(first).isInbound()
                    && partner[first] == NONE
                    && (!windows[truck].docked() || windows[first].left())) {
                partner[first] = truck;
                partner[truck] = first;
                second.set(truck);
            }
        }
    }

    public boolean exist() {
        return !second.isEmpty();
    }

    /** The outbound stays. */
    public IntStream seconds() {
        return second.stream();
    }

    /** The other stay of the truck's trailer, or {@link #NONE}. */
    public int partner(int truck) {
        return partner[truck];
    }

    /** The inbound stay that must end before this truck docks, or {@link #NONE}. Nothing binds a stay that has begun. */
    public int before(int truck) {
        return partner[truck] != NONE && second.get(truck) && !windows[truck].docked() ? partner[truck] : NONE;
    }

    /** The first start that the placed trucks allow. */
    public int earliestStart(int truck, Stays stays) {
        int first = before(truck);
        return first != NONE && stays.isPlaced(first) ? stays.end(first) : -Window.NEVER;
    }

    /** The last end that they allow. */
    public int latestEnd(int truck, Stays stays) {
        int next = partner[truck];
        return next != NONE && before(next) == truck && stays.isPlaced(next) ? stays.start(next) : Window.NEVER;
    }

    public boolean allow(int truck, Stays stays, int start, int end) {
        return partner[truck] == NONE || (start >= earliestStart(truck, stays) && end <= latestEnd(truck, stays));
    }

    /** Whether the trailer must be moved if the truck had this stay, and its placed partner the one that it has. */
    public boolean isShunted(int truck, Stays stays, int door, int start, int end) {
        int other = partner[truck];
        return other != NONE
                && stays.isPlaced(other)
                && (door != stays.door(other)
                        || (second.get(truck) ? start != stays.end(other) : end != stays.start(other)));
    }

    public boolean isShunted(int truck, Stays stays) {
        return isShunted(truck, stays, stays.door(truck), stays.start(truck), stays.end(truck));
    }
}
