package crossdock.internal.solver.search.strict;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.planning.Timetable;
import java.util.SplittableRandom;

/**
 * Forces one truck into a stay and mends what that breaks: outbound trucks wait for it as long as needed, and trucks in
 * the way go to the best gap nearby.
 */
final class Displacement {
    /** A change that displaces more trucks than this is almost never a good one. */
    private static final int MOST_DISPLACED = 6;

    private static final int OTHER_DOORS_TRIED = 6;

    private final FeasibleSolution solution;
    private final ProblemData data;
    private final Timetable timetable;
    private final Stays stays;
    private final NearDoors nearDoors;
    private final SplittableRandom random;
    private final BestGap bestGap;
    private final int[] displaced = new int[MOST_DISPLACED];
    private int displacedCount;
    private int mover;

    Displacement(FeasibleSolution solution, NearDoors nearDoors, SplittableRandom random) {
        this.solution = solution;
        this.nearDoors = nearDoors;
        this.random = random;
        data = solution.data();
        timetable = solution.timetable();
        stays = timetable.stays();
        bestGap = new BestGap(solution);
    }

    /** False if the plan could not be made valid again. */
    boolean moveTo(int truck, int door, int start, int end) {
        mover = truck;
        displacedCount = 0;
        solution.lift(truck);
        boolean valid = force(truck, door, start, end);
        for (int index = 0; valid && index < displacedCount; index++) {
            valid = reinsert(displaced[index]);
        }
        return valid;
    }

    private boolean force(int truck, int door, int start, int end) {
        if (!data.access().allows(truck, door, start, end)) {
            return false;
        }
        int position = timetable.firstEndingAfter(door, start);
        while (timetable.startAt(door, position) < end) {
            int holder = timetable.truckAt(door, position);
            if (holder == mover
                    || displacedCount == MOST_DISPLACED
                    || data.window(holder).left()) {
                return false;
            }
            solution.lift(holder);
            displaced[displacedCount++] = holder;
        }
        if (!timetable.isInTurn(truck, start, end)) {
            return false;
        }
        solution.place(truck, door, start, end);
        boolean unloadsAsBefore = truck == mover && start == solution.accepted().start(truck);
        return !data.isInbound(truck) || unloadsAsBefore || adjustOutboundEnds(truck);
    }

    private boolean adjustOutboundEnds(int feeder) {
        for (Transfer load : data.transfers(feeder)) {
            int truck = load.to();
            if (stays.isPlaced(truck)) {
                int end = timetable.cheapestEnd(
                        truck, stays.start(truck), data.mayMissLoads() ? timetable.roomOf(truck) : Window.NEVER);
                // A truck that leaves sooner is loaded sooner, when there may be no one to do it.
                boolean keepsEnd =
                        end < stays.end(truck) && data.supply(Resource.CREW).isPriced() && random.nextInt(4) > 0;
                if (end != stays.end(truck) && !keepsEnd && !changeEnd(truck, end)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean changeEnd(int truck, int end) {
        int door = stays.door(truck);
        solution.lift(truck);
        return force(truck, door, stays.start(truck), end);
    }

    private boolean reinsert(int truck) {
        Stays before = solution.accepted();
        bestGap.begin(truck);
        bestGap.consider(before.door(truck));

        int promised = data.promises().door(truck);
        if (promised != Stays.NO_DOOR && data.fits(truck, promised)) {
            bestGap.consider(promised);
        }
        int vacated = before.door(mover);
        if (data.fits(truck, vacated)) {
            bestGap.consider(vacated);
        }
        for (int tried = 0; tried < OTHER_DOORS_TRIED; tried++) {
            bestGap.consider(nearDoors.pick(truck, before, random));
        }
        return bestGap.found() && force(truck, bestGap.door(), bestGap.start(), bestGap.end());
    }
}
