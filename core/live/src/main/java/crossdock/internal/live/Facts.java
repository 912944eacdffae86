package crossdock.internal.live;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.Timing;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import java.util.Optional;

/** Folds events into a site's state, which is then the same whatever their order. */
final class Facts {
    private final SiteStore store;

    Facts(SiteStore store) {
        this.store = store;
    }

    Outcome apply(Event event) {
        Outcome outcome = Outcome.APPLIED;
        if (event.fact() instanceof Event.SiteConfigured configured) {
            outcome = configure(event, configured.site());
        } else if (event.fact() instanceof Event.AboutTruck news) {
            outcome = new TruckRegister(store).file(event, news);
        } else if (event.fact() instanceof Event.AboutDoor) {
            logDoor(event);
        }
        Head head = store.currentHead();
        if (event.at().isAfter(head.newestAt())) {
            store.head().put(head.with(event.at(), head.timing()));
        }
        store.seen(event.id()).put(event.at());
        return outcome;
    }

    private Outcome configure(Event event, Site site) {
        Optional<Event> known = store.configuration().get();
        if (known.isPresent() && !event.isNewerThan(known.get())) {
            return Outcome.STALE;
        }
        store.configuration().put(event);
        if (known.isEmpty() || !known.get().fact().equals(event.fact())) {
            Head head = store.currentHead().changed(0, 0);
            store.head()
                    .put(head.with(
                            head.newestAt(),
                            new Timing(site.zone(), site.grid(), site.live().clock())));
        }
        return Outcome.APPLIED;
    }

    private void logDoor(Event event) {
        DoorLog log = store.doorLog().get().orElse(DoorLog.EMPTY).with(event);
        Refusal.checkLimit(log.events().size(), Limits.LIVE_DOOR_EVENTS, "door events", "in a few days");
        store.doorLog().put(log);
        store.head().put(store.currentHead().changed(0, 0));
    }
}
