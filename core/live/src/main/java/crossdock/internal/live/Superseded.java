package crossdock.internal.live;

import crossdock.internal.live.messages.Event;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** The events about a truck or the settings that newer ones of their type have replaced. A retraction falls back on them. */
public final class Superseded {
    /** Past this many copies of a booking, one of them stands for the original. */
    private static final int MOST_REPEATS = 10_000;

    /** A repeat was passed over, as it said again what was known. */
    public record Entry(Event event, boolean repeat) {}

    private final SiteStore store;

    Superseded(SiteStore store) {
        this.store = store;
    }

    void keep(Event event, boolean repeat) {
        slot(event).put(new Entry(event, repeat));
    }

    void drop(Event event) {
        slot(event).clear();
    }

    /** The one that would count, had this one not come. */
    Optional<Event> runnerUp(Event event) {
        Deque<Entry> found = new ArrayDeque<>();
        store.scan(SiteStore.SUPERSEDED, subject(event) + SiteStore.LAST, subject(event), older -> {
            boolean counts =
                    found.isEmpty() || TruckEvents.repeats(found.getLast().event(), older.event());
            if (counts) {
                found.add(older);
            }
            return counts && older.repeat() && found.size() < MOST_REPEATS;
        });
        return Optional.ofNullable(found.peekLast()).map(Entry::event);
    }

    /** A report that has just been superseded, and those before it that said the same. */
    List<Event> withRepeats(Event report) {
        List<Event> same = new ArrayList<>(List.of(report));
        store.scan(
                SiteStore.SUPERSEDED,
                subject(report) + SiteStore.LAST,
                subject(report),
                older -> TruckEvents.repeats(report, older.event())
                        && same.add(older.event())
                        && same.size() < MOST_REPEATS);
        return same;
    }

    /** The items of one subject are in the order of {@link Event#AGE}. */
    private SiteStore.Slot<Entry> slot(Event event) {
        return store.slot(
                SiteStore.SUPERSEDED,
                subject(event)
                        + SiteStore.ordered(event.at())
                        + SiteStore.ordered(event.position())
                        + SiteStore.ordered(event.id().length())
                        + event.id());
    }

    private static String subject(Event event) {
        return (event.fact() instanceof Event.AboutTruck news ? news.truckId() : "") + "\t" + event.type() + "\t";
    }
}
