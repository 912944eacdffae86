package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Lateness;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What late trucks may do to a plan. A stay runs on if its truck is late, or a partner that it waits for. If it then runs
 * into the next stay at its door, one of the two has to move, and the plan pays for that change by its chance.
 * Lateness is taken to be exponential, and that of two trucks to be independent.
 */
public final class Risks {
    /** A chance below this is none. */
    private static final double NEGLIGIBLE = 0.002;

    /** A clash costs less than a whole change on average: the next truck may be late too, or a door as good be free. */
    private static final double SHARE_OF_CHANGE = 0.5;

    private static final long[] NO_PRICES = {};

    /**
     * A truck that may come later than the plan has it.
     *
     * @param from its earliest start
     * @param chance that it cannot dock then
     * @param decay by which each further period shrinks that chance
     */
    private record Arrival(int from, double chance, double decay) {
        /** A plan with an earlier start does not count on this truck at all. */
        double missing(int start) {
            return start < from ? 0 : chance * StrictMath.pow(decay, start - from);
        }
    }

    private final ProblemData data;
    private final @Nullable Arrival[] arrivals;

    /** By truck and by period from its first, the price of the next stay at its door starting then. */
    private final long[][] prices;

    private final int[] first;
    private boolean priced;

    Risks(ProblemData data) {
        this.data = data;
        arrivals = new Arrival[data.trucks()];
        prices = new long[arrivals.length][];
        first = new int[arrivals.length];
        Arrays.setAll(arrivals, this::arrival);
        Arrays.fill(prices, NO_PRICES);
        if (data.prices().forcedChange() > 0 && Arrays.stream(arrivals).anyMatch(Objects::nonNull)) {
            IntStream.range(0, arrivals.length)
                    .filter(truck -> !data.window(truck).left())
                    .forEach(this::price);
        }
    }

    /** A truck that has come has no lateness left to show, and nor has one that has given a later ETA, until it misses that too. */
    private @Nullable Arrival arrival(int index) {
        Problem problem = data.problem();
        Truck truck = data.truck(index);
        Window window = data.window(index);
        Lateness lateness = problem.site().live().punctuality().of(truck).orElse(null);
        if (lateness == null || window.docked() || truck.actuals().hasCome()) {
            return null;
        }
        Present present = problem.present();
        boolean overdue = Windows.isOverdue(problem, truck);
        boolean presumedHere = present != null && present.now().isAfter(truck.arrival());
        if (!overdue && (presumedHere || truck.arrival().isAfter(truck.appointment()))) {
            return null;
        }
        Instant since = overdue ? requireNonNull(present).now() : truck.arrival();
        double slack = (double) Math.max(
                0,
                Duration.between(since, problem.grid().instant(window.earliestStart()))
                        .toMinutes());
        return new Arrival(
                window.earliestStart(),
                (overdue ? 1 : lateness.percent() / 100.0) * StrictMath.exp(-slack / lateness.minutes()),
                StrictMath.exp(-(double) problem.grid().periodMinutes() / lateness.minutes()));
    }

    private void price(int truck) {
        first[truck] = data.earliestEnd(truck);
        double[] onTime =
                waitFor(new double[0], truck, first[truck] - data.window(truck).handling());
        for (Transfer load : data.transfers(truck)) {
            if (load.to() == truck) {
                onTime = waitFor(onTime, load.from(), first[truck] - load.readyAfter());
            } else if (data.window(load.to()).earliestStart() < first[truck]) {
                onTime = waitFor(onTime, load.to(), first[truck] - 1);
            }
        }

        prices[truck] = Arrays.stream(onTime)
                .mapToLong(chance -> Math.round(
                        SHARE_OF_CHANGE * (1 - chance) * (double) data.prices().forcedChange()))
                .toArray();
        priced |= Arrays.stream(prices[truck]).anyMatch(price -> price > 0);
    }

    /** Lowers the chances that a stay is over by each period, where to be over by the first it needs this truck to start by then. */
    private double[] waitFor(double[] onTime, int truck, int start) {
        Arrival arrival = arrivals[truck];
        if (arrival == null) {
            return onTime;
        }
        int period = Math.max(0, arrival.from() - start);
        double chance = arrival.missing(start + period);
        int until = period
                + (int) Math.max(0, Math.ceil(StrictMath.log(NEGLIGIBLE / chance) / StrictMath.log(arrival.decay())));
        double[] lower = Arrays.copyOf(onTime, Math.max(onTime.length, until));
        Arrays.fill(lower, onTime.length, lower.length, 1);
        for (; period < until; period++, chance *= arrival.decay()) {
            lower[period] *= 1 - chance;
        }
        return lower;
    }

    public boolean arePriced() {
        return priced;
    }

    /** The price of the next stay at this truck's door starting then. */
    public long before(int truck, int nextStart) {
        int period = nextStart - first[truck];
        return period >= 0 && period < prices[truck].length ? prices[truck][period] : 0;
    }

    /** The sum over all doors. */
    long of(Stays stays) {
        if (!priced) {
            return 0;
        }
        int[] next = nextStarts(stays);
        return IntStream.range(0, next.length)
                .mapToLong(truck -> before(truck, next[truck]))
                .sum();
    }

    /** By truck, when the next one takes its door, which may be {@link Window#NEVER}. */
    public int[] nextStarts(Stays stays) {
        int[] next = new int[data.trucks()];
        int[] last = new int[data.doors()];
        Arrays.fill(next, Window.NEVER);
        Arrays.fill(last, -1);
        for (int truck : stays.byStart()) {
            int door = stays.door(truck);
            if (last[door] >= 0) {
                next[last[door]] = stays.start(truck);
            }
            last[door] = truck;
        }
        return next;
    }

    /**
     * The chance that lateness breaks a load's connection: it is not ready until its truck should be gone, or it is direct
     * and its truck comes only when the feeder should be gone.
     *
     * @param nextStarts as {@link #nextStarts} gives them
     */
    public double ofBreaking(Transfer load, Stays stays, int[] nextStarts) {
        double unready = missing(load.from(), lastEnd(load.to(), stays, nextStarts) - load.readyAfter());
        double unmet = data.linkCosts().isDirect(load, stays)
                ? missing(load.to(), lastEnd(load.from(), stays, nextStarts) - 1)
                : 0;
        return 1 - (1 - unready) * (1 - unmet);
    }

    /** A truck can stay on until it is due, or its door is needed. */
    private int lastEnd(int truck, Stays stays, int[] nextStarts) {
        Window window = data.window(truck);
        return Math.max(stays.end(truck), Math.min(Math.min(window.due(), window.deadline()), nextStarts[truck]));
    }

    private double missing(int truck, int start) {
        Arrival arrival = arrivals[truck];
        return arrival == null ? 0 : arrival.missing(start);
    }
}
