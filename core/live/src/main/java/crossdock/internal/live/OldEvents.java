package crossdock.internal.live;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;

/** Drops the events about doors, crew and floor that no longer decide anything. */
final class OldEvents {
    private OldEvents() {}

    static void forget(SiteStore store, Instant wall) {
        Instant cutoff = store.currentHead().present(wall).minus(SiteStore.MEMORY);
        store.doorLog().get().ifPresent(log -> {
            DoorLog recent = log.since(store.site(), cutoff, mayGo(store, log.events(), Limits.LIVE_DOOR_EVENTS));
            if (recent.events().size() < log.events().size()) {
                store.doorLog().put(recent);
            }
        });
        store.capacityLog().get().ifPresent(log -> {
            Predicate<Event> mayGo = mayGo(store, log.events(), Limits.LIVE_CAPACITY_EVENTS);
            CapacityLog old = log.without(event -> !(CapacityLog.isOver(event, cutoff) && mayGo.test(event)));
            if (!old.events().isEmpty()) {
                Leftovers.of(store)
                        .without(entry -> old.clearing(entry).isPresent())
                        .saveIn(store);
                store.capacityLog().put(log.without(old.events()::contains));
            }
        });
    }

    /** Those that can still be taken back go only if room runs out, as in a fast replay. */
    private static Predicate<Event> mayGo(SiteStore store, List<Event> log, int limit) {
        return event -> log.size() > limit / 2 || store.seen(event.id()).get().isEmpty();
    }
}
