package crossdock.internal.model.rules;

import crossdock.internal.model.Cost;

/** A plan's overrun and scaled cost. Plans rank by overrun first and by total cost second. */
public record Score(long overrun, long travel, long storage, long delay) implements Comparable<Score> {
    public long total() {
        return travel + storage + delay;
    }

    public Cost cost(Tariff tariff) {
        return new Cost(tariff.decimal(travel), tariff.decimal(storage), tariff.decimal(delay));
    }

    @Override
    public int compareTo(Score other) {
        return overrun != other.overrun ? Long.compare(overrun, other.overrun) : Long.compare(total(), other.total());
    }
}
