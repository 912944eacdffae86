package crossdock.internal.state;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.live.Event;
import crossdock.internal.state.SiteStore.Booking;
import crossdock.internal.state.SiteStore.Configured;
import crossdock.internal.state.SiteStore.Gone;
import crossdock.internal.state.SiteStore.Head;
import crossdock.internal.state.SiteStore.Timing;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;

/** Folds events into a site's state. The newer {@code at} wins; of two equal ones, the event that came later. */
final class Facts {
    private final SiteStore store;

    Facts(SiteStore store) {
        this.store = store;
    }

    Head head() {
        return store.head().get().orElse(Head.NEW);
    }

    Outcome apply(Event event) {
        Outcome outcome = Outcome.APPLIED;
        if (event.fact() instanceof Event.SiteConfigured configured) {
            outcome = configure(configured.site(), event.at());
        } else if (event.fact() instanceof Event.TruckAnnounced announced) {
            outcome = announce(announced.truck(), event.at());
        } else if (event.fact() instanceof Event.TruckCancelled cancelled) {
            outcome = cancel(cancelled.truckId(), event.at());
        }
        Head head = head();
        if (event.at().isAfter(head.newestAt())) {
            store.head().put(head.with(event.at(), head.timing()));
        }
        store.seen(event.id()).put(event.at());
        return outcome;
    }

    private Outcome configure(Site site, Instant at) {
        Optional<Configured> known = store.site().get();
        if (known.isPresent() && at.isBefore(known.get().at())) {
            return Outcome.STALE;
        }
        store.site().put(new Configured(site, at));
        if (known.isEmpty() || !known.get().site().equals(site)) {
            Head head = head().changed(0, 0);
            store.head()
                    .put(head.with(
                            head.newestAt(),
                            new Timing(site.zone(), site.grid(), site.live().clock())));
        }
        return Outcome.APPLIED;
    }

    private Outcome announce(Truck truck, Instant at) {
        Optional<Gone> gone = store.gone(truck.id()).get();
        Optional<Booking> known = store.booking(truck.id()).get();
        if (isOlder(at, known, gone)) {
            return Outcome.STALE;
        }
        Instant docked = gone.map(Gone::docked).orElse(null);
        if (docked != null && !truck.arrival().isAfter(docked)) {
            throw new Refusal("truck.arrival: by the plan, " + truck.id() + " docked at " + docked
                    + " and has left. If it did not, or comes again, announce it with a later arrival");
        }
        Optional<Truck> before = known.map(Booking::truck);
        if (!before.equals(Optional.of(truck))) {
            Head head = head().changed(
                            known.isPresent() ? 0 : 1,
                            truck.loads().size()
                                    - before.map(old -> old.loads().size()).orElse(0));
            checkLimit(head.trucks(), Limits.LIVE_TRUCKS, "trucks");
            checkLimit(head.loads(), Limits.LIVE_LOADS, "loads");
            store.head().put(head);
        }
        Set<String> delivered = known.filter(old -> old.truck().arrival().equals(truck.arrival()))
                .map(Booking::delivered)
                .orElse(Set.of());
        store.booking(truck.id()).put(new Booking(truck, at, delivered));
        return Outcome.APPLIED;
    }

    private Outcome cancel(String truckId, Instant at) {
        Optional<Gone> gone = store.gone(truckId).get();
        Optional<Booking> known = store.booking(truckId).get();
        if (isOlder(at, known, gone)) {
            return Outcome.STALE;
        }
        known.ifPresent(booking -> remove(booking.truck()));
        store.gone(truckId).put(new Gone(at, gone.map(Gone::docked).orElse(null)));
        return Outcome.APPLIED;
    }

    /** Drops a truck that has come and gone. */
    void forget(Booking booking, Assignment stay) {
        remove(booking.truck());
        store.gone(booking.truck().id()).put(new Gone(booking.at(), stay.start()));
    }

    private void remove(Truck truck) {
        store.booking(truck.id()).clear();
        store.head().put(head().changed(-1, -truck.loads().size()));
    }

    private static boolean isOlder(Instant at, Optional<Booking> known, Optional<Gone> gone) {
        return known.map(Booking::at)
                .or(() -> gone.map(Gone::at))
                .filter(at::isBefore)
                .isPresent();
    }

    private static void checkLimit(int count, int limit, String what) {
        if (count > limit) {
            throw new Refusal("the site would have " + count + " " + what + ", and the limit is " + limit
                    + ". Send this again when some trucks have left");
        }
    }
}
