package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Load;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Files the news about trucks, and moves each file between the trucks that are booked and those that are gone. */
final class TruckRegister {
    private final SiteStore store;

    TruckRegister(SiteStore store) {
        this.store = store;
    }

    Outcome file(Event event, Event.AboutTruck news) {
        Optional<TruckEvents> booked = store.booking(news.truckId()).get();
        TruckEvents before = booked.or(() -> store.gone(news.truckId()).get()).orElse(TruckEvents.EMPTY);
        TruckEvents after = before.told(event);
        Truck was = before.truck();
        boolean changed = !Objects.equals(was, after.truck()) || (booked.isPresent() && !warnsAlike(before, after));
        if (after.presumed() != null && (changed || (news instanceof Event.TruckAnnounced && !after.equals(before)))) {
            after = reconsider(after, after.presumed(), event);
        }
        Truck truck = after.truck();
        if (isAnotherVisit(was, truck)) {
            after = after.with(Set.of(), after.presumed());
        }
        boolean live = truck != null && after.presumed() == null && (booked.isPresent() || changed);
        if (changed || !after.equals(before)) {
            save(news.truckId(), booked.orElse(null), after, live, changed);
        }
        if (news instanceof Event.TruckAnnounced announced) {
            recallTakers(announced.truck());
        }
        return after.equals(before) ? Outcome.STALE : Outcome.APPLIED;
    }

    private static boolean warnsAlike(TruckEvents one, TruckEvents other) {
        return one.isCancelled() == other.isCancelled() && one.departedBeforeDocking() == other.departedBeforeDocking();
    }

    /** An announcement may carry a pin and reports, which count as events of their own. */
    static List<Event> parts(Event event) {
        if (!(event.fact() instanceof Event.TruckAnnounced announced)) {
            return List.of(event);
        }
        Truck truck = announced.truck();
        Actuals actuals = truck.actuals();
        List<Event> parts = new ArrayList<>();
        BiConsumer<@Nullable Instant, Event.Fact> add = (at, fact) -> {
            if (at != null) {
                parts.add(new Event(event.id(), event.siteId(), at, event.position(), fact));
            }
        };
        add.accept(event.at(), new Event.TruckAnnounced(truck.withNews(truck.arrival(), Pin.NONE, Actuals.NONE)));
        add.accept(truck.pin().equals(Pin.NONE) ? null : event.at(), new Event.TruckPinned(truck.id(), truck.pin()));
        add.accept(actuals.arrivedAt(), new Event.TruckArrived(truck.id()));
        add.accept(
                actuals.dockedAt(), new Event.TruckDocked(truck.id(), Objects.requireNonNullElse(actuals.door(), "")));
        add.accept(actuals.departedAt(), new Event.TruckDeparted(truck.id()));
        return parts;
    }

    /** A truck that was only presumed to have come and gone is booked again if the news says otherwise. */
    private static TruckEvents reconsider(TruckEvents file, Span presumed, Event event) {
        Truck truck = file.truck();
        if (truck == null) {
            return file;
        }
        boolean docked = truck.actuals().dockedAt() != null;
        if (docked && truck.actuals().departedAt() != null) {
            return file.with(file.delivered(), null);
        }
        boolean expectedLater = truck.arrival().isAfter(docked ? presumed.until() : presumed.from());
        boolean seenLater = truck.actuals().departedAt() == null
                && truck.actuals().times().anyMatch(time -> !time.isBefore(presumed.until()));
        if (expectedLater || seenLater) {
            return file.afresh(docked || truck.actuals().departedAt() != null ? presumed.until() : Instant.MIN);
        }
        if (event.fact() instanceof Event.TruckAnnounced && !truck.actuals().hasCome()) {
            throw new Refusal("truck.arrival: by the plan, " + truck.id() + " docked at " + presumed.from()
                    + " and has left. If it did not, or comes again, announce it with a later arrival");
        }
        return file;
    }

    /** Its loads are then still to be delivered. */
    private static boolean isAnotherVisit(@Nullable Truck was, @Nullable Truck truck) {
        return was != null
                && truck != null
                && !truck.actuals().hasCome()
                && !truck.arrival().equals(was.arrival());
    }

    private void save(String id, @Nullable TruckEvents booked, TruckEvents file, boolean live, boolean changed) {
        if (changed && (live || booked != null)) {
            Head head = store.currentHead()
                    .changed(
                            (live ? 1 : 0) - (booked == null ? 0 : 1),
                            (live ? loads(file) : 0) - (booked == null ? 0 : loads(booked)));
            Refusal.checkLimit(head.trucks(), Limits.LIVE_TRUCKS, "trucks", "when some trucks have left");
            Refusal.checkLimit(head.loads(), Limits.LIVE_LOADS, "loads", "when some trucks have left");
            store.head().put(head);
        }
        (live ? store.booking(id) : store.gone(id)).put(file);
        if (live != (booked != null)) {
            (live ? store.gone(id) : store.booking(id)).clear();
        }
    }

    private static int loads(TruckEvents file) {
        return requireNonNull(file.truck()).loads().size();
    }

    /** Had this feeder been known in time, its outbound trucks would not have been forgotten when they left. */
    private void recallTakers(Truck feeder) {
        for (Load load : feeder.loads()) {
            store.gone(load.to()).get().ifPresent(file -> {
                Truck taker = file.truck();
                Instant departed = taker == null ? null : taker.actuals().departedAt();
                if (departed != null
                        && file.presumed() == null
                        && departed.plus(TruckEvents.BETWEEN_VISITS).isAfter(feeder.arrival())
                        && store.currentHead().trucks() < Limits.LIVE_TRUCKS) {
                    save(load.to(), null, file, true, true);
                }
            });
        }
    }

    /** Drops a truck from the booked ones. It stays booked if that booking is already the one for its next visit. */
    void forget(TruckEvents file, @Nullable Span stay) {
        Truck truck = requireNonNull(file.truck());
        boolean reported = truck.actuals().dockedAt() != null && truck.actuals().departedAt() != null;
        if (stay != null && truck.arrival().isAfter(stay.until().plus(TruckEvents.BETWEEN_VISITS))) {
            save(truck.id(), file, file.afresh(stay.until()), true, true);
        } else {
            save(truck.id(), file, file.with(file.delivered(), reported ? null : stay), false, true);
        }
    }
}
