package crossdock.internal.model.rules;

/**
 * A plan's overrun and scaled cost. Plans rank by overrun first and by total cost second.
 *
 * @param ofTimes the part of the total that no choice of doors can alter
 */
public record Score(long overrun, long total, long ofTimes) implements Comparable<Score> {

    @Override
    public int compareTo(Score other) {
        return overrun != other.overrun ? Long.compare(overrun, other.overrun) : Long.compare(total, other.total);
    }
}
