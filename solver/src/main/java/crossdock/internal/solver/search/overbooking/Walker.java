package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.search.Freedom;
import java.util.Optional;
import java.util.SplittableRandom;

/** One thread's sketch, the moves that it makes on it, and the best plan without overbooking that it has passed. */
final class Walker {
    /** Several moves in a row on one truck find its loads and slots in the cache. */
    private static final int HOPS = 6;

    private static final int SWAPS = 2;
    private static final int RETIMES = 2;
    /** With one trade. */
    static final int MOVES_PER_VISIT = HOPS + SWAPS + RETIMES + 1;

    /** While the plan settles, a truck that shares its door is visited this many times in a row, if it needs them. */
    private static final int VISITS_WHEN_OVERBOOKED = 20;

    private final Sketch sketch;
    private final Fleet fleet;
    private final Freedom freedom;
    private final Dice dice;
    private final DoorMoves doors;
    private final TimeMoves times;
    private final Stays best;
    private long bestCost = Long.MAX_VALUE;
    private int turn;

    Walker(Sketch sketch, Freedom freedom, SplittableRandom random) {
        this.sketch = sketch;
        this.freedom = freedom;
        fleet = sketch.fleet;
        dice = new Dice(random);
        doors = new DoorMoves(sketch, dice);
        times = new TimeMoves(sketch, doors, dice);
        best = new Stays(fleet.size);
    }

    /** Reprices the doors, and then makes so many visits to a range of trucks, in turn. */
    void walk(int first, int until, Climate climate, int visits) {
        sketch.own(first, until);
        sketch.bookings.reprice(climate);
        int inARow = 0;
        for (int visit = 0; visit < visits; visit++) {
            turn = turn < first || turn >= until ? first : turn;
            visit(turn, climate.temperature());
            inARow++;
            if (!climate.settling() || inARow == VISITS_WHEN_OVERBOOKED || !sketch.sharesDoor(turn)) {
                inARow = 0;
                turn++;
            }
            // Copying a few trucks at each new best costs less than missing one.
            if (fleet.isFew()) {
                noteIfBest();
            }
        }
        noteIfBest();
    }

    private void visit(int truck, float temperature) {
        for (int move = 0; move < HOPS; move++) {
            doors.hop(truck, dice.tolerance(temperature));
        }
        for (int move = 0; move < SWAPS; move++) {
            doors.swap(truck, dice.tolerance(temperature));
        }
        doors.trade(truck, dice.tolerance(temperature));
        for (int move = 0; move < RETIMES; move++) {
            if (freedom == Freedom.TIMES_AND_DOORS) {
                times.retime(truck, dice.tolerance(temperature));
            } else {
                doors.trade(truck, dice.tolerance(temperature));
            }
        }
    }

    /** Takes over what all threads have done. Two of them may have moved a feeder and its taker apart. */
    void adopt(Stays merged) {
        for (int truck = 0; truck < fleet.size; truck++) {
            change(truck, merged.door(truck), merged.start(truck), merged.end(truck));
        }
        for (int truck = 0;
                truck < fleet.size && freedom == Freedom.TIMES_AND_DOORS && !fleet.extras.mayMiss;
                truck++) {
            if (!fleet.inbound[truck]) {
                change(truck, sketch.door[truck], sketch.start[truck], sketch.outboundEnd(truck, sketch.start[truck]));
            }
        }
        noteIfBest();
    }

    private void change(int truck, int door, int start, int end) {
        if (door != sketch.door[truck] || start != sketch.start[truck] || end != sketch.end[truck]) {
            sketch.stage(truck, door, start, end);
            sketch.keep();
        }
    }

    private void noteIfBest() {
        if (sketch.bookings.overbooked() == 0 && sketch.cost() < bestCost) {
            bestCost = sketch.cost();
            copyTo(best, 0, fleet.size);
        }
    }

    void copyTo(Stays stays, int first, int until) {
        for (int truck = first; truck < until; truck++) {
            stays.set(truck, sketch.door[truck], sketch.start[truck], sketch.end[truck]);
        }
    }

    Stays stays() {
        Stays stays = new Stays(fleet.size);
        copyTo(stays, 0, fleet.size);
        return stays;
    }

    long cost() {
        return sketch.cost();
    }

    /** The largest long until there is a best plan. */
    long bestCost() {
        return bestCost;
    }

    Optional<Stays> best() {
        return bestCost == Long.MAX_VALUE ? Optional.empty() : Optional.of(best);
    }
}
