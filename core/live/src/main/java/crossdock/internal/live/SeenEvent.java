package crossdock.internal.live;

import crossdock.internal.live.messages.Event;
import java.time.Instant;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * What a site knows of an event id.
 *
 * @param taken when it came, on the wall clock. Null if it has not, and only a retraction has named it
 * @param event null also in a store that kept only the id
 * @param revision the first one that can have the event's effect
 * @param retractedBy the retractions of it that stand
 */
public record SeenEvent(@Nullable Instant taken, @Nullable Event event, long revision, Set<String> retractedBy) {
    static final SeenEvent NEVER = new SeenEvent(null, null, 0, Set.of());

    public SeenEvent {
        retractedBy = Collections.unmodifiableSet(new TreeSet<>(retractedBy));
    }

    static SeenEvent of(SiteStore store, String eventId) {
        return store.seen(eventId).get().orElse(NEVER);
    }

    boolean hasCome() {
        return taken != null;
    }

    boolean isRetracted() {
        return !retractedBy.isEmpty();
    }
}
