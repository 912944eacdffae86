package crossdock.internal.live;

import crossdock.internal.live.messages.Effort;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lets a gateway's sites take turns at {@link LongRounds}, as many at once as the solvers have lately had time for. Unpaced,
 * many imports at once would keep the gateway busy with passes that no solver can serve. Nothing here is stored.
 */
public final class PassPace {
    /** There are no more solvers of a kind than partitions. */
    private static final int MOST_AT_ONCE = 12;

    /** Two paths that share an otherwise idle core still get this much. */
    private static final int SERVED_PERCENT = 40;

    private static final Duration SHORTEST_REST = Duration.ofSeconds(2);
    private static final Duration LONGEST_REST = Duration.ofMinutes(2);

    /** A site that has not asked for this long has gone to another gateway, or wants no more. */
    private static final Duration SILENCE = Duration.ofSeconds(10);

    /** By site, when it last asked. The first has waited longest. */
    private final Map<String, Instant> waiting = new LinkedHashMap<>();

    /** By site, when its turn lapses. */
    private final Map<String, Instant> turns = new HashMap<>();

    private final Set<String> starved = new HashSet<>();
    private int atOnce = 1;
    private Duration rest = Duration.ZERO;
    private Instant restUntil = Instant.MIN;

    /** A site that gets no for an answer keeps its place, and has to ask again. */
    synchronized boolean admits(String siteId, Instant wall, Duration length) {
        turns.values().removeIf(wall::isAfter);
        waiting.put(siteId, wall);
        waiting.values().removeIf(asked -> asked.plus(SILENCE).isBefore(wall));
        if (wall.isBefore(restUntil)
                || turns.size() >= atOnce
                || !waiting.keySet().iterator().next().equals(siteId)) {
            return false;
        }
        waiting.remove(siteId);
        turns.put(siteId, wall.plus(length).plus(SILENCE));
        return true;
    }

    synchronized void answered(String siteId, @Nullable Effort effort) {
        if (effort != null && effort.percent() < SERVED_PERCENT) {
            starved.add(siteId);
        }
    }

    /** @param complete every path has answered */
    synchronized void closed(String siteId, boolean complete, Instant wall) {
        if (complete && !starved.contains(siteId)) {
            atOnce = Math.min(MOST_AT_ONCE, atOnce + 1);
            rest = Duration.ZERO;
        } else {
            atOnce = Math.max(1, atOnce / 2);
            rest = rest.isZero() ? SHORTEST_REST : Collections.min(List.of(rest.multipliedBy(3), LONGEST_REST));
            restUntil = wall.plus(rest);
        }
        withdraw(siteId);
    }

    /** For a site that awaits no answer any more. */
    synchronized void withdraw(String siteId) {
        turns.remove(siteId);
        starved.remove(siteId);
    }
}
