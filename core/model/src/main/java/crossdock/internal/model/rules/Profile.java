package crossdock.internal.model.rules;

import java.util.Arrays;

/**
 * The use of one resource against its supply, as steps that can be changed. It has a step only where something has
 * begun or ended, so its size does not depend on the horizon or the grid.
 */
final class Profile {
    private final Supply supply;
    private int steps = 1;

    /** The periods of one worker or unit that are too many. */
    private long shortage;

    /** A step lasts from its period to the next one's. */
    private int[] begins = {Integer.MIN_VALUE};

    /** What is used beyond what is free, which is below zero where there is room. */
    private long[] over = {0};

    /** Where the supply changes before the step ends, the step is cut only once something is put on it. */
    private int[] supplyChanges = {Integer.MIN_VALUE};

    Profile(Supply supply, Levels used) {
        this.supply = supply;
        used.forEach(this::add);
    }

    /** Returns what that costs. */
    long add(int from, int until, long amount) {
        if (from >= until) {
            return 0;
        }
        int step = cut(from);
        long excess = 0;
        for (; begins[step] < until; step++) {
            int next = Math.min(until, supplyChanges[step]);
            if (step + 1 == steps || next < begins[step + 1]) {
                insertAfter(step, next);
            }
            excess += (Math.max(0, over[step] + amount) - Math.max(0, over[step])) * (begins[step + 1] - begins[step]);
            over[step] += amount;
        }
        shortage += excess;
        return supply.price() * excess;
    }

    /** Returns what that costs. Where the two spans overlap, nothing changes. */
    long move(int from, int until, int newFrom, int newUntil, long amount) {
        if (newFrom >= until || from >= newUntil) {
            return add(from, until, -amount) + add(newFrom, newUntil, amount);
        }
        return add(from, newFrom, -amount)
                + add(newFrom, from, amount)
                + add(newUntil, until, -amount)
                + add(until, newUntil, amount);
    }

    /** The least that putting so much on this span costs. It is exact where the span has been used before. */
    long leastPrice(int from, int until, long amount) {
        long excess = 0;
        for (int step = stepOf(from); from < until && step + 1 < steps && begins[step] < until; step++) {
            int periods =
                    Math.min(Math.min(until, supplyChanges[step]), begins[step + 1]) - Math.max(from, begins[step]);
            if (step > 0 && periods > 0) {
                excess += Math.max(0, Math.min(over[step] + amount, amount)) * periods;
            }
        }
        return supply.price() * excess;
    }

    /** The most that taking so much off this span could save. */
    long relief(int from, int until, long amount) {
        long excess = 0;
        for (int step = stepOf(from); from < until && step + 1 < steps && begins[step] < until; step++) {
            if (over[step] > 0) {
                excess += Math.min(over[step], amount)
                        * (Math.min(until, begins[step + 1]) - Math.max(from, begins[step]));
            }
        }
        return supply.price() * excess;
    }

    boolean isShort() {
        return shortage > 0;
    }

    private int stepOf(int period) {
        int found = Arrays.binarySearch(begins, 0, steps, period);
        return found >= 0 ? found : -found - 2;
    }

    private int cut(int period) {
        int step = stepOf(period);
        if (begins[step] == period) {
            return step;
        }
        insertAfter(step, period);
        return step + 1;
    }

    private void insertAfter(int step, int period) {
        if (steps == begins.length) {
            begins = Arrays.copyOf(begins, 2 * steps);
            over = Arrays.copyOf(over, 2 * steps);
            supplyChanges = Arrays.copyOf(supplyChanges, 2 * steps);
        }
        int added = step + 1;
        System.arraycopy(begins, added, begins, added + 1, steps - added);
        System.arraycopy(over, added, over, added + 1, steps - added);
        System.arraycopy(supplyChanges, added, supplyChanges, added + 1, steps - added);
        steps++;
        begins[added] = period;
        // A step that reaches past a change of the supply has never been used.
        boolean sameSupply = period < supplyChanges[step];
        over[added] = sameSupply ? over[step] : -supply.free(period);
        supplyChanges[added] = sameSupply ? supplyChanges[step] : supply.nextChange(period);
    }
}
