package crossdock.internal.live.messages;

import crossdock.internal.model.Proof;
import java.time.Duration;

/**
 * How much search went into an answer.
 *
 * @param searchTime what the search had of a core, without any time spent waiting for one or reading the problem
 * @param hurried some stage got too little for its result to say what its path can do
 */
public record Effort(Duration searchTime, boolean hurried) {
    /** Of a stage that was meant to have so much time. One that proved its result needed no more than it got. */
    public static Effort of(Duration searchTime, Duration meant, Proof proof) {
        return new Effort(searchTime, !proof.optimal() && searchTime.compareTo(meant.dividedBy(2)) < 0);
    }

    public Effort plus(Effort next) {
        return new Effort(searchTime.plus(next.searchTime), hurried || next.hurried);
    }
}
