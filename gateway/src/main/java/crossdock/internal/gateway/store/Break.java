package crossdock.internal.gateway.store;

import crossdock.internal.json.Source;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The latest deletion or restore under a site's id. It outlasts the site, since the topics still have its records.
 *
 * @param since what was written under the id until then is another site's
 * @param eventsBefore by partition, where the events topic ended when the site was deleted
 * @param restoredUntil when a restore ended. Its records bear the times from {@code since} to this, and not their own
 */
public record Break(
        Phase phase,
        Instant since,
        List<Long> eventsBefore,
        @Nullable Instant restoredUntil) {
    /** For clocks that differ. */
    public static final Duration SLACK = Duration.ofMinutes(1);

    public enum Phase {
        ERASING,
        RESTORING,
        OVER
    }

    public Break over(@Nullable Instant restored) {
        return new Break(Phase.OVER, since, eventsBefore, restored);
    }

    /** Whether an event was still on its way when the site was deleted. The time tells a topic that was made anew. */
    public boolean overtook(Input event) {
        Source source = event.source();
        return source.partition() < eventsBefore.size()
                && source.offset() < eventsBefore.get(source.partition())
                && event.sent().isBefore(since.plus(SLACK));
    }
}
