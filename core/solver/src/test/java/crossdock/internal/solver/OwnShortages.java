package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.CrewChange;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Shift;
import crossdock.internal.model.WorkPrices;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;

/** The rules of crew and floor once more, hour by hour, for {@link BruteForce}. It takes and gives back one span at a time. */
final class OwnShortages {
    private static final int FIRST_HOUR = -4;
    private static final int HOURS = 96;

    /** By hour, what is needed beyond what the site has. */
    private final long[] workers = new long[HOURS];

    private final long[] units = new long[HOURS];
    private final long perWorker;
    private final long perUnit;
    private long cost;

    OwnShortages(Problem problem) {
        Capacity capacity = problem.site().capacity();
        WorkPrices prices = problem.site().prices().work();
        perWorker = capacity.shifts().isEmpty() ? 0 : OwnRules.units(prices.extraWorkerPerHour());
        perUnit = capacity.floorUnits() == null ? 0 : OwnRules.units(prices.overflowPerUnitHour());
        for (int index = 0; index < HOURS; index++) {
            int hour = FIRST_HOUR + index;
            workers[index] = -onDuty(capacity, hour(hour));
            long lying = problem.leftovers().stream()
                    .filter(left -> !left.since().isAfter(hour(hour))
                            && (left.clearedAt() == null || !left.clearedAt().isBefore(hour(hour + 1))))
                    .mapToLong(Leftover::units)
                    .sum();
            units[index] = lying - requireNonNullElse(capacity.floorUnits(), 0);
            cost += hour >= 0 && hour < 48 ? perUnit * Math.max(0, units[index]) : 0;
        }
    }

    private static int onDuty(Capacity capacity, Instant time) {
        LocalTime clock = LocalTime.ofInstant(time, ZoneOffset.UTC);
        int workers = 0;
        for (Shift shift : capacity.shifts()) {
            boolean begun = !clock.isBefore(shift.hours().from());
            boolean unfinished = clock.isBefore(shift.hours().until());
            boolean on =
                    shift.hours().from().isBefore(shift.hours().until()) ? begun && unfinished : begun || unfinished;
            workers += on ? shift.workers() : 0;
        }
        for (CrewChange change : capacity.crewChanges()) {
            workers += change.span().contains(time) ? change.workers() : 0;
        }
        return Math.max(0, workers);
    }

    long cost() {
        return cost;
    }

    void work(int from, int until, int amount) {
        take(workers, perWorker, from, until, amount);
    }

    void store(int from, int until, int amount) {
        take(units, perUnit, from, until, amount);
    }

    private void take(long[] over, long price, int from, int until, int amount) {
        for (int index = from - FIRST_HOUR; index < until - FIRST_HOUR && price > 0; index++) {
            cost -= price * Math.max(0, over[index]);
            over[index] += amount;
            cost += price * Math.max(0, over[index]);
        }
    }
}
