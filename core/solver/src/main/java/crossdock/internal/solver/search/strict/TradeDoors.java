package crossdock.internal.solver.search.strict;

import crossdock.internal.model.rules.Stays;
import crossdock.internal.planning.Timetable;
import java.util.SplittableRandom;

/** Trades all the trucks of two doors over the shortest span that holds the chosen truck and cuts no stay. Times stay. */
final class TradeDoors implements Move {
    private final FeasibleSolution solution;
    private final NearDoors nearDoors;
    private final SplittableRandom random;
    private final TruckSet traded;
    private int from;
    private int until;

    TradeDoors(FeasibleSolution solution, NearDoors nearDoors, SplittableRandom random) {
        this.solution = solution;
        this.nearDoors = nearDoors;
        this.random = random;
        traded = new TruckSet(solution.data().trucks());
    }

    @Override
    public boolean attempt(int truck, double tolerance, double ownTolerance) {
        Stays before = solution.accepted();
        int own = before.door(truck);
        int other = nearDoors.pick(truck, before, random);
        if (own == other || solution.isHopeless(truck, other, before.start(truck), before.end(truck), ownTolerance)) {
            return false;
        }
        traded.clear();
        from = before.start(truck);
        until = before.end(truck);
        // A wider span carries a whole run of trucks along, which keeps the partners that they share close.
        if (random.nextInt(6) == 0) {
            until += random.nextInt(4 * (until - from)) + 1;
        }
        int span;
        do {
            span = until - from;
            if (!collect(own, other) || !collect(other, own)) {
                return false;
            }
        } while (until - from > span);
        if ((double) solution.priceTrade(traded, own, other) > tolerance) {
            return false;
        }
        for (int index = 0; index < traded.size(); index++) {
            solution.lift(traded.get(index));
        }
        for (int index = 0; index < traded.size(); index++) {
            int each = traded.get(index);
            solution.place(each, before.door(each) == own ? other : own, before.start(each), before.end(each));
        }
        return true;
    }

    /** Widens the span over the door's trucks in it. False if one of them cannot use the other door. */
    private boolean collect(int door, int otherDoor) {
        Timetable timetable = solution.timetable();
        for (int position = timetable.firstEndingAfter(door, from);
                timetable.startAt(door, position) < until;
                position++) {
            int truck = timetable.truckAt(door, position);
            if (!solution.data()
                    .access()
                    .allows(
                            truck,
                            otherDoor,
                            timetable.stays().start(truck),
                            timetable.stays().end(truck))) {
                return false;
            }
            traded.add(truck);
            from = Math.min(from, timetable.stays().start(truck));
            until = Math.max(until, timetable.stays().end(truck));
        }
        return true;
    }
}
