package crossdock.internal.model.rules;

import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Which doors each truck may use, and when. What has happened outranks every rule here. */
public final class DoorAccess {
    /** A set of doors, both as a list and by door. */
    private static final class Choice {
        private final int[] doors;
        private final boolean[] holds;

        Choice(int[] doors, int count) {
            this.doors = doors;
            holds = new boolean[count];
            Arrays.stream(doors).forEach(door -> holds[door] = true);
        }
    }

    private final Closures closures;
    private final Window[] windows;
    private final Choice[] choices;

    DoorAccess(Site site, Closures closures, List<Truck> trucks, Window[] windows) {
        this.closures = closures;
        this.windows = windows;
        Map<Object, Choice> shared = new HashMap<>();
        int doors = site.doors().size();
        choices = new Choice[windows.length];
        for (int index = 0; index < choices.length; index++) {
            Truck truck = trucks.get(index);
            int only = windows[index].door();
            choices[index] = only == Stays.NO_DOOR
                    ? shared.computeIfAbsent(needsOf(truck), key -> new Choice(suiting(site, truck), doors))
                    : shared.computeIfAbsent(only, key -> new Choice(new int[] {only}, doors));
        }
    }

    /** A key that is equal for trucks which the same doors suit. */
    public static Object needsOf(Truck truck) {
        return Map.entry(truck.direction(), truck.requires());
    }

    /** The doors of the truck's direction that have all that it requires, whatever it is pinned to. */
    public static int[] suiting(Site site, Truck truck) {
        return IntStream.range(0, site.doors().size())
                .filter(door -> site.doors().get(door).suits(truck))
                .toArray();
    }

    public Closures closures() {
        return closures;
    }

    public boolean fits(int truck, int door) {
        return choices[truck].holds[door];
    }

    /** Every door that {@link #fits} the truck; never empty. The array is shared and must not be changed. */
    public int[] doorsFor(int truck) {
        return choices[truck].doors;
    }

    /** The latest end that closures allow a stay with this start. A truck that has docked is handled in any case. */
    public int openUntil(int truck, int door, int start) {
        Window window = windows[truck];
        if (window.left()) {
            return window.earliestEnd();
        }
        return closures.openUntil(door, window.docked() ? window.earliestEnd() : start);
    }

    /** Whether the truck could have the stay if it had the door to itself. */
    public boolean allows(int truck, int door, int start, int end) {
        return fits(truck, door) && (!closures.exist() || end <= openUntil(truck, door, start));
    }
}
