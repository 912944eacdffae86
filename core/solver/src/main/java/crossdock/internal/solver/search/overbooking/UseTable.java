package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Supply;
import java.util.Arrays;

/** The use of one resource in each period, against its supply. A change is made at once, and can be taken back. */
final class UseTable {
    private final long price;

    /** What is used beyond what is free, which is below zero where there is room. */
    private final long[] over;

    /** The periods of one worker or unit that are too many. */
    private long excess;

    private long keptExcess;

    /** The change on trial, as a beginning, an end and an amount for each span. */
    private int[] journal = new int[96];

    private int written;

    UseTable(Supply supply, int firstPeriod, int periods) {
        price = supply.price();
        over = new long[periods];
        int period = 0;
        while (period < periods) {
            int next = (int) Math.min(periods, (long) supply.nextChange(firstPeriod + period) - firstPeriod);
            Arrays.fill(over, period, next, -supply.free(firstPeriod + period));
            period = next;
        }
    }

    void add(int from, int until, int amount) {
        if (from < until) {
            if (written == journal.length) {
                journal = Arrays.copyOf(journal, 2 * written);
            }
            journal[written++] = from;
            journal[written++] = until;
            journal[written++] = amount;
            long more = 0;
            for (int period = from; period < until; period++) {
                more += Math.max(0, over[period] + amount) - Math.max(0, over[period]);
                over[period] += amount;
            }
            excess += more;
        }
    }

    /** Where the two spans overlap, nothing changes. */
    void move(int from, int until, int newFrom, int newUntil, int amount) {
        if (newFrom >= until || from >= newUntil) {
            add(from, until, -amount);
            add(newFrom, newUntil, amount);
        } else {
            add(Math.min(from, newFrom), Math.max(from, newFrom), newFrom < from ? amount : -amount);
            add(Math.min(until, newUntil), Math.max(until, newUntil), newUntil > until ? amount : -amount);
        }
    }

    /** What the change on trial costs. */
    long change() {
        return price * (excess - keptExcess);
    }

    /** What the shortage costs without the change on trial. */
    long cost() {
        return price * keptExcess;
    }

    void keep() {
        keptExcess = excess;
        written = 0;
    }

    void drop() {
        while (written > 0) {
            int amount = journal[--written];
            int until = journal[--written];
            for (int period = journal[--written]; period < until; period++) {
                over[period] -= amount;
            }
        }
        excess = keptExcess;
    }
}
