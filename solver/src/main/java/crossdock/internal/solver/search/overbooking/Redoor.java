package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Removes overbooking without changing any time: a truck that finds its door taken goes to the nearest free one. */
final class Redoor {
    private Redoor() {}

    /** Empty if some truck finds every door that fits it taken. */
    static Optional<Stays> of(Dock dock, Stays wanted) {
        Stays stays = wanted.copy();
        int[] freeFrom = new int[dock.doors()];
        Arrays.fill(freeFrom, Integer.MIN_VALUE);
        for (int truck : wanted.byStart()) {
            int own = wanted.door(truck);
            int start = wanted.start(truck);
            int door = freeFrom[own] <= start
                    ? own
                    : Arrays.stream(dock.doorsFor(truck))
                            .filter(other -> freeFrom[other] <= start)
                            .boxed()
                            .min(Comparator.comparingLong(other -> dock.tariff().travel(own, other)))
                            .orElse(Stays.NO_DOOR);
            if (door == Stays.NO_DOOR) {
                return Optional.empty();
            }
            stays.set(truck, door, start, wanted.end(truck));
            freeFrom[door] = wanted.end(truck);
        }
        return Optional.of(stays);
    }
}
