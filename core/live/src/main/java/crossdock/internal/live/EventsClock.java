package crossdock.internal.live;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * Keeps a site's newest {@code at}. Where that is or may become its present, it counts the others too, so that it can go back.
 * The newest moment is in the head, and gets a key of its own only once a later one comes. So the usual event looks none
 * up, and however long the clock has stood, the way back to it is kept for as long as that event is.
 */
public final class EventsClock {
    /** How many events that stand have this {@code at}. */
    public record Moment(Instant at, long events) {}

    private final SiteStore store;

    EventsClock(SiteStore store) {
        this.store = store;
    }

    void add(Instant at) {
        SiteStore.Head head = store.currentHead();
        boolean counts = head.timing() == null || head.followsEvents();
        Moment newest = head.newest();
        if (at.isAfter(newest.at())) {
            if (counts || newest.events() > 0) {
                slot(newest.at()).put(new Moment(newest.at(), Math.max(1, newest.events())));
            }
            store.head().put(head.with(new Moment(at, counts ? 1 : 0)));
        } else if (counts) {
            count(at, events(at) + 1);
        }
    }

    /** Returns whether the site's present went back. */
    boolean remove(Instant at) {
        long events = events(at);
        if (events == 0) {
            return false;
        }
        count(at, events - 1);
        SiteStore.Head head = store.currentHead();
        if (events > 1 || !at.equals(head.newestAt())) {
            return false;
        }
        List<Moment> before = new ArrayList<>();
        store.scan(SiteStore.MOMENT, SiteStore.LAST, "", moment -> !before.add(moment));
        for (Moment newest : before) {
            slot(newest.at()).clear();
            store.head().put(head.changed(0, 0).with(newest));
        }
        return !before.isEmpty() && head.followsEvents();
    }

    private long events(Instant at) {
        Moment newest = store.currentHead().newest();
        return at.equals(newest.at())
                ? newest.events()
                : slot(at).get().map(Moment::events).orElse(0L);
    }

    private void count(Instant at, long events) {
        SiteStore.Head head = store.currentHead();
        if (at.equals(head.newestAt())) {
            store.head().put(head.with(new Moment(at, events)));
        } else if (events == 0) {
            slot(at).clear();
        } else {
            slot(at).put(new Moment(at, events));
        }
    }

    private SiteStore.Slot<Moment> slot(Instant at) {
        return store.slot(SiteStore.MOMENT, SiteStore.ordered(at));
    }
}
