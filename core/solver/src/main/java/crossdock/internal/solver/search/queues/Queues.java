package crossdock.internal.solver.search.queues;

import crossdock.internal.model.rules.Closures;
import crossdock.internal.model.rules.Order;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Window;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The trucks of each door, in one fixed order of all trucks. Each docks as soon as its {@link Leeway} and the one ahead
 * allow. One that would then end too late counts as excess, and is taken to end in time so that the next pays only for itself.
 */
final class Queues {
    private final Leeway leeway;
    private final Closures closures;
    private final int[] inOrder;
    private final int[] rank;
    private final int[] earliestStart;
    private final int[] length;
    private final int[] latestEnd;

    /** By door. The two rows after the last door's hold the exchange on trial. */
    private final int[][] trucks;

    private final int[] count;
    private final int[] excess;
    private final int trial;
    private long totalExcess;

    Queues(ProblemData data, Leeway leeway) {
        this.leeway = leeway;
        closures = data.closures();
        earliestStart =
                IntStream.range(0, data.trucks()).map(leeway::earliestStart).toArray();
        length = IntStream.range(0, data.trucks()).map(leeway::length).toArray();
        latestEnd = IntStream.range(0, data.trucks()).map(leeway::latestEnd).toArray();
        inOrder = Order.of(data.trucks(), truck -> (long) earliestStart[truck] + latestEnd[truck]);
        rank = new int[data.trucks()];
        trial = data.doors();
        trucks = new int[trial + 2][data.trucks()];
        count = new int[trucks.length];
        excess = new int[trucks.length];
        for (int place = 0; place < inOrder.length; place++) {
            int truck = inOrder[place];
            int door = leeway.stays.door(truck);
            rank[truck] = place;
            trucks[door][count[door]++] = truck;
        }
        for (int door = 0; door < trial; door++) {
            excess[door] = excessAt(door, door);
            totalExcess += excess[door];
        }
    }

    int count(int door) {
        return count[door];
    }

    int truckAt(int door, int place) {
        return trucks[door][place];
    }

    /** In periods. */
    int excess(int door) {
        return excess[door];
    }

    boolean fit() {
        return totalExcess == 0;
    }

    /** Lines up two doors as they would be if their marked trucks changed sides. */
    void tryExchange(int door, int otherDoor, boolean[] marked) {
        int[] own = trucks[door];
        int[] others = trucks[otherDoor];
        count[trial] = 0;
        count[trial + 1] = 0;
        int ownPlace = 0;
        int otherPlace = 0;
        while (ownPlace < count[door] || otherPlace < count[otherDoor]) {
            boolean isOwn = otherPlace == count[otherDoor]
                    || (ownPlace < count[door] && rank[own[ownPlace]] < rank[others[otherPlace]]);
            int truck = isOwn ? own[ownPlace++] : others[otherPlace++];
            int row = isOwn == marked[truck] ? trial + 1 : trial;
            trucks[row][count[row]++] = truck;
        }
        excess[trial] = excessAt(door, trial);
        excess[trial + 1] = excessAt(otherDoor, trial + 1);
    }

    /** Of the first door on trial, or the second. */
    int excessOnTrial(int side) {
        return excess[trial + side];
    }

    void keepExchange(int door, int otherDoor) {
        keep(door, trial);
        keep(otherDoor, trial + 1);
    }

    private void keep(int door, int row) {
        System.arraycopy(trucks[row], 0, trucks[door], 0, count[row]);
        count[door] = count[row];
        totalExcess += excess[row] - excess[door];
        excess[door] = excess[row];
    }

    private int excessAt(int door, int row) {
        long sum = 0;
        int free = Integer.MIN_VALUE;
        for (int place = 0; place < count[row]; place++) {
            int truck = trucks[row][place];
            int end = firstStart(truck, door, free) + length[truck];
            free = Math.min(end, latestEnd[truck]);
            sum += end - free;
        }
        return (int) Math.min(Window.NEVER, sum);
    }

    private int firstStart(int truck, int door, int free) {
        return closures.firstOpen(door, Math.max(free, earliestStart[truck]), length[truck]);
    }

    /** The stays at doors that {@link #fit}. Each keeps its start as nearly as it can. */
    Stays stays(int[] doors) {
        Stays stays = leeway.stays.copy();
        int[] latestStart = new int[inOrder.length];
        int[] edge = new int[trial];
        Arrays.fill(edge, Integer.MAX_VALUE);
        for (int place = inOrder.length - 1; place >= 0; place--) {
            int truck = inOrder[place];
            latestStart[truck] = Math.min(edge[doors[truck]], latestEnd[truck]) - length[truck];
            edge[doors[truck]] = latestStart[truck];
        }
        Arrays.fill(edge, Integer.MIN_VALUE);
        for (int truck : inOrder) {
            int door = doors[truck];
            int wanted = closures.exist() ? edge[door] : Math.min(stays.start(truck), latestStart[truck]);
            int start = firstStart(truck, door, Math.max(edge[door], wanted));
            edge[door] = start + length[truck];
            stays.set(truck, door, start, edge[door]);
        }
        return stays;
    }
}
