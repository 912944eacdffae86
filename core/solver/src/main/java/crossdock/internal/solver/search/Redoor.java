package crossdock.internal.solver.search;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Timetable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Removes overbooking without changing any time: a truck that finds its door taken goes to the nearest free one. */
public final class Redoor {
    private Redoor() {}

    /** Empty if some truck finds every door that fits it taken. Trucks that are tied to their doors go first. */
    public static Optional<Stays> of(ProblemData data, Stays wanted) {
        Timetable timetable = new Timetable(data.under(wanted));
        List<Integer> trucks = wanted.byStart();
        trucks.sort(Comparator.comparing(
                truck -> data.doorsFor(truck).length > 1 && data.promises().door(truck) != wanted.door(truck)));
        for (int truck : trucks) {
            int own = wanted.door(truck);
            int start = wanted.start(truck);
            int end = wanted.end(truck);
            if (!timetable.placeIfFree(truck, wanted)) {
                Optional<Integer> door = Arrays.stream(data.doorsFor(truck))
                        .filter(other -> timetable.canTake(truck, other, start, end))
                        .boxed()
                        .min(Comparator.comparingLong(other -> data.prices().travel(own, other)));
                if (door.isEmpty()) {
                    return Optional.empty();
                }
                timetable.place(truck, door.get(), start, end);
            }
        }
        return Optional.of(timetable.stays());
    }
}
