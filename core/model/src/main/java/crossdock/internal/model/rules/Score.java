package crossdock.internal.model.rules;

import crossdock.internal.model.Cost;

/** A plan's overrun and scaled cost. Plans rank by overrun first and by total cost second. */
public record Score(long overrun, long travel, long storage, long delay, long missed, long change)
        implements Comparable<Score> {
    public long total() {
        return ofTimes() + travel + change;
    }

    /** The part that no choice of doors can alter. */
    public long ofTimes() {
        return storage + delay + missed;
    }

    public Cost cost(ScaledPrices prices) {
        return new Cost(
                prices.decimal(travel),
                prices.decimal(storage),
                prices.decimal(delay),
                prices.decimal(missed),
                prices.decimal(change));
    }

    @Override
    public int compareTo(Score other) {
        return overrun != other.overrun ? Long.compare(overrun, other.overrun) : Long.compare(total(), other.total());
    }
}
