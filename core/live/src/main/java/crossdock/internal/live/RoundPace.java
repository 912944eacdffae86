package crossdock.internal.live;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Spaces out the rounds of the sites that share it, while rounds go unanswered. Unpaced, an overload makes every answer
 * late, and the retries keep it going after its cause has passed. Nothing here is stored, and it is for one thread.
 */
public final class RoundPace {
    private static final Duration SHORTEST_GAP = Duration.ofMillis(100);

    // Twelve partitions at these two gaps open about six rounds a second, which one core can answer.
    private static final Duration LONGEST_GAP = Duration.ofSeconds(3);
    private static final Duration RETRY_GAP = Duration.ofSeconds(5);

    private final Queue changed = new Queue();
    private final Queue retrying = new Queue();
    private final PassPace passes;
    private Duration gap = Duration.ZERO;

    public RoundPace() {
        this(new PassPace());
    }

    /** @param passes shared with the sites of other threads */
    public RoundPace(PassPace passes) {
        this.passes = passes;
    }

    PassPace passes() {
        return passes;
    }

    /** A site that gets no for an answer keeps its place, and has to ask again. */
    boolean admitsChange(String siteId, Instant wall) {
        return changed.admits(siteId, wall, gap);
    }

    /** For a site that has not changed since a round that a path missed. */
    boolean admitsRetry(String siteId, Instant wall) {
        return retrying.admits(siteId, wall, RETRY_GAP);
    }

    /** One answer is enough, since a path that is down must not slow the other. */
    void closed(boolean answered) {
        if (answered) {
            gap = gap.compareTo(SHORTEST_GAP) <= 0
                    ? Duration.ZERO
                    : gap.multipliedBy(9).dividedBy(10);
        } else {
            Duration longer = gap.isZero() ? SHORTEST_GAP : gap.multipliedBy(3).dividedBy(2);
            gap = Collections.min(List.of(longer, LONGEST_GAP));
        }
    }

    /** First come, first served. A site is called whether or not it still asks, so none can hold the others up. */
    private static final class Queue {
        private final Set<String> waiting = new LinkedHashSet<>();
        private final Set<String> called = new HashSet<>();
        private Instant lastCall = Instant.MIN;

        boolean admits(String siteId, Instant wall, Duration gap) {
            // The wall clock can be set back, and time in which nobody waited earns no calls.
            if (lastCall.isAfter(wall) || (waiting.isEmpty() && lastCall.isBefore(wall.minus(gap)))) {
                lastCall = wall.minus(gap);
            }
            if (!called.contains(siteId)) {
                waiting.add(siteId);
            }
            for (Iterator<String> next = waiting.iterator();
                    next.hasNext() && !lastCall.plus(gap).isAfter(wall); ) {
                called.add(next.next());
                next.remove();
                lastCall = lastCall.plus(gap);
            }
            return called.remove(siteId);
        }
    }
}
