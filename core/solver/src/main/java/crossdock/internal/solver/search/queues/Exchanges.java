package crossdock.internal.solver.search.queues;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.solver.search.FastRandom;
import java.util.Arrays;

/** The one move of this search: two doors exchange some of their trucks, or all. A door may get more than it has time for, at a fine. */
final class Exchanges {
    private static final int MOVES_PER_WHOLE_DOOR = 32;

    /** By this part at most, a fine changes in one round. */
    private static final double PACE = 0.05;

    private final ProblemData data;
    private final Queues queues;
    private final DoorPrices prices;
    private final FastRandom random;

    /** By door, for a period of excess. */
    private final double[] fines;

    /** The mean length of a stay. */
    private final double stay;

    private final boolean[] marked;
    private final int[] chosen;
    private int count;
    private int inbound;
    private long change;
    private long cost;

    Exchanges(ProblemData data, Queues queues, DoorPrices prices, double fine, double stay, FastRandom random) {
        this.stay = stay;
        this.data = data;
        this.queues = queues;
        this.prices = prices;
        this.random = random;
        fines = new double[data.doors()];
        Arrays.fill(fines, fine);
        marked = new boolean[data.trucks()];
        chosen = new int[data.trucks()];
    }

    /** Counted from that of the start. */
    long cost() {
        return cost;
    }

    /** Steers each door's fine so that it has an excess for about this share of the time. */
    void adjustFines(double share, double least, double most) {
        for (int door = 0; door < fines.length; door++) {
            double factor = 1 + PACE * ((queues.excess(door) > 0 ? 1 : 0) - share);
            fines[door] = Math.max(least, Math.min(most, factor * fines[door]));
        }
    }

    /** How much dearer it has made the plan, fines included, or NaN if it has changed nothing. */
    double attempt(float tolerance) {
        int truck = random.below(chosen.length);
        int[] doors = data.doorsFor(truck);
        int own = prices.door[truck];
        int other = doors[random.below(doors.length)];
        if (own == other) {
            return Double.NaN;
        }
        count = 0;
        inbound = 0;
        change = 0;
        boolean allowed = random.below(MOVES_PER_WHOLE_DOOR) == 0
                ? chooseAll(own, other) && chooseAll(other, own)
                : choose(truck, own, other) && chooseSome(own, other);
        double loss = allowed ? decide(own, other, tolerance) : Double.NaN;
        for (int index = 0; index < count; index++) {
            marked[chosen[index]] = false;
        }
        return loss;
    }

    /** Mostly one comes back for the one that goes. */
    private boolean chooseSome(int own, int other) {
        int way = random.below(6);
        return way == 0
                || (chooseAny(other, own) && (way < 4 || chooseAny(own, other)) && (way != 4 || chooseAny(other, own)));
    }

    private boolean chooseAny(int from, int to) {
        return queues.count(from) == 0 || choose(queues.truckAt(from, random.below(queues.count(from))), from, to);
    }

    private boolean chooseAll(int from, int to) {
        for (int place = 0; place < queues.count(from); place++) {
            if (!choose(queues.truckAt(from, place), from, to)) {
                return false;
            }
        }
        return true;
    }

    private boolean choose(int truck, int from, int to) {
        if (!marked[truck]) {
            marked[truck] = true;
            chosen[count++] = truck;
            inbound += data.isInbound(truck) ? 1 : 0;
            change += prices.change(truck, from, to);
        }
        return data.fits(truck, to);
    }

    private double decide(int own, int other, float tolerance) {
        for (int index = 0; index < count && inbound > 0 && inbound < count; index++) {
            change += data.isInbound(chosen[index]) ? prices.jointChange(chosen[index], own, other, marked) : 0;
        }
        double loss = (double) change - fine(own, queues.excess(own)) - fine(other, queues.excess(other));
        if (loss > tolerance) {
            return Double.NaN;
        }
        queues.tryExchange(own, other, marked);
        loss += fine(own, queues.excessOnTrial(0)) + fine(other, queues.excessOnTrial(1));
        if (loss > tolerance) {
            return Double.NaN;
        }
        queues.keepExchange(own, other);
        for (int index = 0; index < count; index++) {
            prices.move(chosen[index], own + other - prices.door[chosen[index]]);
        }
        cost += change;
        return loss;
    }

    /** It begins with a step, so that no sliver of excess lingers, and grows with the square, so that no door draws all trucks. */
    private double fine(int door, int excess) {
        return excess == 0 ? 0 : fines[door] * (0.05 * stay + excess * (1 + 4.0 * excess / stay));
    }
}
