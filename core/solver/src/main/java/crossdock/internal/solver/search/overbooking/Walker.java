package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Trailers;
import crossdock.internal.solver.search.FastRandom;
import crossdock.internal.solver.search.Freedom;
import java.util.Optional;
import java.util.SplittableRandom;

/** One thread's solution, the moves that it makes on it, and the best plan without overbooking that it has passed. */
final class Walker {
    /** While the plan settles, a truck that shares its door is visited this many times in a row, if it needs them. */
    private static final int VISITS_WHEN_OVERBOOKED = 8;

    private final Mix mix;
    private final RelaxedSolution solution;
    private final SearchData trucks;
    private final Freedom freedom;
    private final FastRandom random;
    private final DoorMoves doors;
    private final TimeMoves times;

    private final Departures departures;
    private final FreightMoves freight;
    private final TrailerMoves trailers;
    private final Snapshot best;
    private long bestCost = Long.MAX_VALUE;
    private int turn;

    Walker(RelaxedSolution solution, Freedom freedom, Mix mix, SplittableRandom source) {
        this.mix = mix;
        this.solution = solution;
        this.freedom = freedom;
        trucks = solution.trucks;
        random = new FastRandom(source);
        doors = new DoorMoves(solution, random);
        freight = new FreightMoves(solution, random);
        times = new TimeMoves(solution, doors, freight, random);
        trailers = new TrailerMoves(solution, doors, freight, random);

        departures = new Departures(solution);
        best = new Snapshot(trucks);
    }

    /** Reprices the doors, and then makes so many visits to a range of trucks, in turn. */
    void walk(int first, int until, AnnealingParameters parameters, int visits) {
        solution.own(first, until);
        solution.occupancy.reprice(parameters);
        int inARow = 0;
        for (int visit = 0; visit < visits; visit++) {
            turn = turn < first || turn >= until ? first : turn;
            visit(turn, parameters.temperature());
            inARow++;
            if (!parameters.settling() || inARow == VISITS_WHEN_OVERBOOKED || !solution.sharesDoor(turn)) {
                inARow = 0;
                turn++;
            }
            // Copying a few trucks at each new best costs less than missing one.
            if (trucks.isFew()) {
                noteIfBest();
            }
        }
        noteIfBest();
    }

    private void visit(int truck, float temperature) {
        doors.turnTo(truck);
        for (int move = 0; move < mix.hops(); move++) {
            doors.hop(truck, random.tolerance(temperature));
        }
        for (int move = 0; move < mix.swaps(); move++) {
            doors.swap(truck, random.tolerance(temperature));
        }
        for (int move = 0; move < mix.retimes(); move++) {
            times.retime(truck, mix.movesWork(), random.tolerance(temperature));
        }
        if (freight.concern(truck)) {
            freight.shift(truck, random.tolerance(temperature));
        }
        if (trucks.trailer[truck] != Trailers.NONE && mix.joinsStays()) {
            trailers.joinStays(truck, freedom, random.tolerance(temperature));
        }
    }

    /** Takes over what all threads have done. Two of them may have moved a feeder and its taker apart. */
    void adopt(Snapshot plan) {
        Stays merged = plan.stays;
        for (int truck = 0; truck < trucks.size; truck++) {
            change(truck, merged.door(truck), merged.start(truck), merged.end(truck));
        }
        for (int option = 0; option < plan.onOption.length; option++) {
            if (plan.onOption[option] != solution.loads.onOption[option]) {
                solution.stageUnits(option, plan.onOption[option] - solution.loads.onOption[option]);
                solution.keep();
            }
        }
        for (int truck = 0; truck < trucks.size && freedom == Freedom.TIMES_AND_DOORS && !trucks.mayMiss; truck++) {
            if (!trucks.inbound[truck]) {
                int least = departures.withAllLoads(truck, solution.start[truck]);
                change(
                        truck,
                        solution.door[truck],
                        solution.start[truck],
                        trucks.waitsForCrew ? Math.max(least, solution.end[truck]) : least);
            }
        }
        noteIfBest();
    }

    private void change(int truck, int door, int start, int end) {
        if (door != solution.door[truck] || start != solution.start[truck] || end != solution.end[truck]) {
            solution.stage(truck, door, start, end);
            solution.keep();
        }
    }

    private void noteIfBest() {
        if (solution.occupancy.overbooked() == 0 && solution.cost() < bestCost) {
            bestCost = solution.cost();
            solution.copyTo(best, 0, trucks.size);
        }
    }

    void copyTo(Snapshot plan, int first, int until) {
        solution.copyTo(plan, first, until);
    }

    /** In the dock's numbers, as is the best. */
    Stays stays() {
        return solution.restored();
    }

    int overbooked() {
        return solution.occupancy.overbooked();
    }

    long cost() {
        return solution.cost();
    }

    /** The largest long until there is a best plan. */
    long bestCost() {
        return bestCost;
    }

    Optional<Stays> best() {
        return bestCost == Long.MAX_VALUE ? Optional.empty() : Optional.of(best.restored());
    }
}
