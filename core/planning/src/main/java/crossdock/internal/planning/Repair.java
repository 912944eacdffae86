package crossdock.internal.planning;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Validator;
import crossdock.internal.model.rules.Window;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes a valid plan out of any earlier one. Stays that still fit are kept, and the other trucks are served first come,
 * first served. Unlike the fcfs strategy, it has them wait for workers where that is cheaper.
 */
public final class Repair {
    /** Rates a door down by more than any distance, so that a truck which is in no one's way comes first. */
    private static final double IN_THE_WAY = 0x1p53;

    private final ProblemData data;
    private final Stays earlier;

    /** The earlier stays that lie within their trucks' windows. */
    private final Stays wanted;

    private final Timetable timetable;
    private final Stays stays;
    private final FirstFreeDoor firstFreeDoor;

    private Repair(ProblemData data, Stays earlier) {
        this.data = data;
        this.earlier = earlier;
        wanted = new Stays(data.trucks());
        timetable = new Timetable(data);
        stays = timetable.stays();
        firstFreeDoor = new FirstFreeDoor(data, timetable);
    }

    /** Trucks that are promised a door and a start keep them, where they still can. */
    public static Stays fcfs(ProblemData data) {
        Stays promised = new Stays(data.trucks());
        for (int truck = 0; truck < data.trucks(); truck++) {
            int start = data.promises().start(truck);
            promised.set(
                    truck,
                    data.promises().door(truck),
                    start,
                    start + data.window(truck).handling());
        }
        return repaired(data, promised, false);
    }

    /** The earlier plan as it is if it is valid, with any freight that has found room, and else repaired and tidied. */
    public static Stays mend(ProblemData data, List<Assignment> earlier) {
        Stays given = Stays.of(data, earlier);
        boolean valid = Validator.faults(data, given).isEmpty();
        return valid ? Loading.toppedUp(data, given) : Tidy.of(data, of(data, given));
    }

    public static Stays of(ProblemData data, List<Assignment> earlier) {
        return of(data, Stays.of(data, earlier));
    }

    public static Stays of(ProblemData data, Stays earlier) {
        return repaired(data, earlier, data.supply(Resource.CREW).isPriced());
    }

    private static Stays repaired(ProblemData problem, Stays earlier, boolean mindsCrew) {
        ProblemData data = problem.under(Loading.expected(problem, earlier));
        Repair repair = new Repair(data, earlier);
        List<Integer> byStart = earlier.byStart();
        byStart.forEach(repair::want);
        repair.placeAnchors(byStart);
        byStart.forEach(repair::keep);
        repair.serveQueue(mindsCrew ? new CrewWait(data, repair.timetable) : null);
        return Loading.filled(data, repair.stays);
    }

    /** A stay that runs into a closure is cut short, if that leaves time for the handling. */
    private void want(int truck) {
        Window window = data.window(truck);
        int door = earlier.door(truck);
        int start = window.docked() ? Math.max(earlier.start(truck), window.earliestStart()) : earlier.start(truck);
        int least = window.leastEnd(start);
        boolean allowed = window.hasFixedStart() ? start == window.earliestStart() : start >= window.earliestStart();
        if (allowed && data.access().allows(truck, door, start, least)) {
            int end = Math.min(earlier.end(truck), data.access().openUntil(truck, door, start));
            wanted.set(truck, door, start, Math.max(least, end));
        }
    }

    private void placeAnchors(List<Integer> byStart) {
        Timetable untouched = new Timetable(data);
        byStart.forEach(truck -> untouched.placeIfFree(truck, wanted));
        Stays anchors = data.anchors(wanted, (truck, door, start) -> {
            boolean inTheWay =
                    !untouched.canTake(truck, door, start, data.window(truck).leastEnd(start));
            return (inTheWay ? IN_THE_WAY : 0)
                    + (door == earlier.door(truck) ? -1 : firstFreeDoor.distance(truck, door, earlier));
        });
        List<Integer> anchored = anchors.byStart();
        anchored.forEach(
                truck -> timetable.place(truck, anchors.door(truck), anchors.start(truck), anchors.end(truck)));
        for (int truck : anchored) {
            if (wanted.door(truck) == stays.door(truck) && wanted.start(truck) == stays.start(truck)) {
                timetable.endAt(
                        truck,
                        Math.max(
                                stays.end(truck),
                                Math.min(
                                        Math.min(
                                                wanted.end(truck),
                                                data.trailers().latestEnd(truck, stays)),
                                        timetable.roomOf(truck))));
            }
        }
    }

    private void keep(int truck) {
        if (!stays.isPlaced(truck)) {
            timetable.placeIfFree(truck, wanted);
        }
    }

    /** An outbound truck joins the queue behind its last feeder, and its trailer: ahead of it, it could block the feeder's only door. */
    private void serveQueue(@Nullable CrewWait crew) {
        int[] joins = new int[data.trucks()];
        for (int truck = 0; truck < joins.length; truck++) {
            joins[truck] = data.window(truck).earliestStart();
            for (Transfer load : data.transfers(truck)) {
                joins[truck] = Math.max(joins[truck], data.window(load.from()).earliestStart());
            }
            int first = data.trailers().before(truck);
            joins[truck] = Math.max(
                    joins[truck],
                    first == Trailers.NONE ? joins[truck] : data.window(first).earliestStart());
        }
        List<Integer> queue = IntStream.range(0, data.trucks())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(truck -> joins[truck])
                        .thenComparing(truck -> !data.isInbound(truck))
                        .thenComparing(truck -> data.truck(truck).comesAt()))
                .toList();
        for (int truck : queue) {
            if (stays.isPlaced(truck)) {
                waitForFeeders(truck);
            }
            if (!stays.isPlaced(truck) && !keepPromise(truck)) {
                firstFreeDoor.serve(truck, earlier.door(truck), 0);
                if (crew != null) {
                    crew.waitIfCheaper(truck, from -> firstFreeDoor.serve(truck, earlier.door(truck), from));
                }
            }
            if (crew != null) {
                crew.follow(truck);
            }
        }
    }

    /** Lengthens a kept stay for its feeders, or gives it up if the door is needed before those that bind it are off, or its trailer comes later. */
    private void waitForFeeders(int truck) {
        int room = timetable.roomOf(truck);
        int end = timetable.cheapestEnd(truck, stays.start(truck), room);
        if (end > room || stays.start(truck) < data.trailers().earliestStart(truck, stays)) {
            timetable.lift(truck);
        } else if (end > stays.end(truck)) {
            timetable.endAt(truck, end);
        }
    }

    /** The plan under repair may be older than the one in force, whose door and start then come free of charge. */
    private boolean keepPromise(int truck) {
        int door = data.promises().door(truck);
        int start = data.promises().start(truck);
        if (door == Stays.NO_DOOR || start < data.window(truck).earliestStart()) {
            return false;
        }
        int end = timetable.cheapestEnd(truck, start, timetable.roomFor(truck, door, start));
        boolean free = timetable.canTake(truck, door, start, end)
                && start >= data.trailers().earliestStart(truck, stays);
        if (free) {
            timetable.place(truck, door, start, end);
        }
        return free;
    }
}
