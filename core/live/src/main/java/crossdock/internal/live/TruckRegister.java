package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Files the news about trucks, and moves each file between the trucks that are booked and those that are gone. */
final class TruckRegister {
    private final SiteStore store;

    TruckRegister(SiteStore store) {
        this.store = store;
    }

    TruckEvents known(String id) {
        return store.booking(id).get().or(() -> store.gone(id).get()).orElse(TruckEvents.EMPTY);
    }

    Outcome file(Event event, Event.AboutTruck news) {
        TruckEvents before = known(news.truckId());
        TruckEvents after = update(news.truckId(), before, before.told(event), news instanceof Event.TruckAnnounced);
        Superseded superseded = new Superseded(store);
        for (Event part : parts(event)) {
            Event loser = after.holds(part) ? before.held(part) : part;
            if (loser != null) {
                superseded.keep(loser, !after.holds(part) && before.passesOver(event, part));
            }
        }
        if (news instanceof Event.TruckAnnounced announced) {
            recallTakers(announced.truck());
        }
        return after.equals(before) ? Outcome.STALE : Outcome.APPLIED;
    }

    /** Throws the refusal that an announcement would get because its truck is presumed to have left. */
    void tryOut(Event announcement) {
        TruckEvents before = known(((Event.AboutTruck) announcement.fact()).truckId());
        TruckEvents after = before.told(announcement);
        if (after.presumed() != null && !after.equals(before)) {
            reconsider(after, after.presumed(), true);
        }
    }

    /** Takes an event out of its truck's file, and puts back what it had superseded. */
    void remove(Event event, Event.AboutTruck news, long revision) {
        Superseded superseded = new Superseded(store);
        TruckEvents before = known(news.truckId());
        TruckEvents after = before;
        List<Event> obsolete = new ArrayList<>();
        for (Event part : parts(event)) {
            if (before.holds(part)) {
                Optional<Event> earlier = superseded.runnerUp(part);
                after = after.replacing(before.held(part), earlier.orElse(null));
                earlier.ifPresent(obsolete::add);
            } else {
                obsolete.add(part);
            }
        }
        if (!after.equals(before)) {
            update(
                    news.truckId(),
                    before,
                    asBefore(news.truckId(), after, revision).unlessItComesAgain(),
                    false);
            redeliver(news.truckId());
        }
        obsolete.forEach(superseded::drop);
    }

    /** News that seemed to begin another visit may have wiped what was known of the one that is over. */
    private TruckEvents asBefore(String id, TruckEvents file, long revision) {
        Truck truck = file.truck();
        return store.farewell(id)
                .get()
                .filter(farewell -> farewell.revision() > 0
                        && farewell.revision() < revision
                        && truck != null
                        && farewell.isFor(truck))
                .map(farewell ->
                        new TruckEvents(file.events(), file.delivered(), farewell.presumed(), farewell.since()))
                .orElse(file);
    }

    private void redeliver(String id) {
        store.booking(id).get().ifPresent(file -> {
            Truck truck = requireNonNull(file.truck());
            Set<String> delivered = new TreeSet<>(file.delivered());
            truck.takers()
                    .filter(taker -> store.booking(taker).get().isEmpty()
                            && store.farewell(taker)
                                    .get()
                                    .filter(gone -> gone.stay() != null)
                                    .isPresent()
                            && store.settledLoad(taker, id, truck.appointment())
                                    .get()
                                    .isPresent())
                    .forEach(delivered::add);
            store.booking(id).put(file.with(delivered, null));
        });
    }

    private TruckEvents update(String id, TruckEvents before, TruckEvents told, boolean announced) {
        TruckEvents booked = store.booking(id).get().orElse(null);
        TruckEvents after = told;
        Truck was = before.truck();
        boolean changed = showsOtherwise(before, after, booked != null);
        if (after.presumed() != null && (changed || booked != null || (announced && !after.equals(before)))) {
            after = reconsider(after, after.presumed(), announced);
        }
        Truck truck = after.truck();
        if (isAnotherVisit(was, truck) && after.presumed() == null) {
            after = after.with(Set.of(), null);
        }
        boolean live = truck != null && after.presumed() == null && (booked != null || changed);
        if (changed || !after.equals(before)) {
            save(id, booked, after, live, changed || live != (booked != null));
        }
        return after;
    }

    /** Books a truck again, with this file. False if the site has no room for it. */
    boolean reinstate(String id, TruckEvents file) {
        TruckEvents booked = store.booking(id).get().orElse(null);
        Head head = store.currentHead();
        boolean fits = file.truck() != null
                && (booked != null
                        || (head.trucks() < Limits.LIVE_TRUCKS && head.loads() + loads(file) <= Limits.LIVE_LOADS));
        if (fits) {
            save(id, booked, file, true, true);
        }
        return fits;
    }

    /** Only a truck that is booked has warnings. */
    private static boolean showsOtherwise(TruckEvents one, TruckEvents other, boolean booked) {
        return !Objects.equals(one.truck(), other.truck())
                || (booked
                        && (one.isCancelled() != other.isCancelled()
                                || one.departedBeforeDocking() != other.departedBeforeDocking()));
    }

    /** An announcement may carry a pin, fixed loads and reports, which count as events of their own. */
    static List<Event> parts(Event event) {
        if (!(event.fact() instanceof Event.TruckAnnounced announced)) {
            return List.of(event);
        }
        Truck truck = announced.truck();
        Actuals actuals = truck.actuals();
        Haul haul = truck.haul();
        List<Event> parts = new ArrayList<>();
        BiConsumer<@Nullable Instant, Event.Fact> add = (at, fact) -> {
            if (at != null) {
                parts.add(new Event(event.id(), event.siteId(), at, event.position(), fact));
            }
        };
        add.accept(
                event.at(),
                new Event.TruckAnnounced(
                        truck.withNews(truck.arrival(), Pin.NONE, Actuals.NONE).withHaul(haul.withoutNews())));
        add.accept(haul.fixed().isEmpty() ? null : event.at(), new Event.LoadsFixed(truck.id(), haul.fixed()));
        add.accept(
                haul.loaded() == null ? null : event.at(),
                new Event.TruckLoaded(truck.id(), Objects.requireNonNullElse(haul.loaded(), List.of())));
        add.accept(truck.pin().equals(Pin.NONE) ? null : event.at(), new Event.TruckPinned(truck.id(), truck.pin()));
        add.accept(actuals.arrivedAt(), new Event.TruckArrived(truck.id()));
        add.accept(
                actuals.dockedAt(), new Event.TruckDocked(truck.id(), Objects.requireNonNullElse(actuals.door(), "")));
        add.accept(actuals.departedAt(), new Event.TruckDeparted(truck.id()));
        return parts;
    }

    /** A truck that was only presumed to have come and gone is booked again if the news says otherwise. */
    private static TruckEvents reconsider(TruckEvents file, Span presumed, boolean announced) {
        Truck truck = file.truck();
        if (truck == null) {
            return file;
        }
        boolean reported = truck.actuals().dockedAt() != null || truck.actuals().departedAt() != null;
        if (truck.actuals().isComplete()) {
            return file.with(file.delivered(), null);
        }
        boolean expectedLater = truck.arrival().isAfter(reported ? presumed.until() : presumed.from());
        boolean seenLater = truck.actuals().departedAt() == null
                && truck.actuals().times().anyMatch(time -> !time.isBefore(presumed.until()));
        if (expectedLater || seenLater) {
            return file.afresh(reported ? presumed.until() : null);
        }
        if (announced && !truck.actuals().hasCome()) {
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
        for (String id : feeder.takers().toList()) {
            store.gone(id).get().ifPresent(file -> {
                Truck taker = file.truck();
                Instant departed = taker == null ? null : taker.actuals().departedAt();
                if (departed != null
                        && file.presumed() == null
                        && departed.plus(TruckEvents.BETWEEN_VISITS).isAfter(feeder.arrival())) {
                    reinstate(id, file);
                }
            });
        }
    }

    /** Drops a truck from the booked ones. It stays booked if that booking is already the one for its next visit. */
    void forget(TruckEvents file, @Nullable Span stay) {
        Truck truck = requireNonNull(file.truck());

        if (stay != null && truck.arrival().isAfter(stay.until().plus(TruckEvents.BETWEEN_VISITS))) {
            save(truck.id(), file, file.afresh(stay.until()), true, true);
        } else {
            save(
                    truck.id(),
                    file,
                    file.with(file.delivered(), truck.actuals().isComplete() ? null : stay),
                    false,
                    true);
        }
    }
}
