package crossdock.internal.live;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Keeps a site's newest {@code at}. Where that is or may become its present, it counts the others too, so that it can go back. */
public final class EventsClock {
    /** How many events that stand have this {@code at}. */
    public record Moment(Instant at, long events) {}

    private final SiteStore store;

    EventsClock(SiteStore store) {
        this.store = store;
    }

    void add(Instant at) {
        SiteStore.Head head = store.currentHead();
        boolean advances = at.isAfter(head.newestAt());
        if (head.timing() == null || head.followsEvents()) {
            count(at, events(at) + 1);
            if (advances) {
                // However long the clock has stood, the way back to it is kept for as long as this event is.
                count(head.newestAt(), Math.max(1, events(head.newestAt())));
            }
        }
        if (advances) {
            store.head().put(head.with(at, head.timing()));
        }
    }

    /** Returns whether the site's present went back. */
    boolean remove(Instant at) {
        long events = events(at);
        if (events != 1) {
            if (events > 1) {
                count(at, events - 1);
            }
            return false;
        }
        slot(at).clear();
        SiteStore.Head head = store.currentHead();
        if (!at.equals(head.newestAt())) {
            return false;
        }
        List<Instant> before = new ArrayList<>();
        store.scan(SiteStore.MOMENT, SiteStore.LAST, "", moment -> !before.add(moment.at()));
        before.forEach(newest -> store.head().put(head.changed(0, 0).with(newest, head.timing())));
        return !before.isEmpty() && head.followsEvents();
    }

    private long events(Instant at) {
        return slot(at).get().map(Moment::events).orElse(0L);
    }

    private void count(Instant at, long events) {
        slot(at).put(new Moment(at, events));
    }

    private SiteStore.Slot<Moment> slot(Instant at) {
        return store.slot(SiteStore.MOMENT, SiteStore.ordered(at));
    }
}
