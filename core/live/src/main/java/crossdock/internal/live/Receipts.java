package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Puts into words what an event would do or has done, for a sender who waits to be told. It changes nothing. */
public final class Receipts {
    /** How an announcement compares with what is known of its truck. */
    public enum Booking {
        NEW,
        CHANGED,
        UNCHANGED,
        STILL_CANCELLED,
        OUTDATED
    }

    /** It has {@code movedFrom}, the booked appointment, if the announcement moves a truck that has not left to another day. */
    public record Mark(Booking booking, @Nullable Instant movedFrom) {}

    public static final String NO_SITE = "there is no such site yet";

    private final SiteStore store;

    public Receipts(SiteStore store) {
        this.store = store;
    }

    /** To be asked before the event is taken in. Empty unless it is an announcement. */
    public Optional<Mark> mark(Event event) {
        if (!(event.fact() instanceof Event.TruckAnnounced announced)) {
            return Optional.empty();
        }
        TruckEvents before = new TruckRegister(store).known(announced.truckId());
        TruckEvents after = before.told(event);
        Truck was = store.bookedTruck(announced.truckId());
        Booking booking;
        if (after.isCancelled()) {
            booking = Booking.STILL_CANCELLED;
        } else if (Objects.equals(before.truck(), after.truck())) {
            Event known = requireNonNull(after.newest(Event.TruckAnnounced.class));
            booking = TruckEvents.repeats(TruckRegister.parts(event).get(0), known)
                    ? Booking.UNCHANGED
                    : Booking.OUTDATED;
        } else {
            booking = was != null || before.isCancelled() ? Booking.CHANGED : Booking.NEW;
        }
        boolean moves = booking == Booking.CHANGED
                && was != null
                && was.actuals().departedAt() == null
                && store.currentHead().timing() != null
                && !store.site()
                        .dateAt(was.appointment())
                        .equals(store.site().dateAt(announced.truck().appointment()));
        return Optional.of(new Mark(booking, moves ? requireNonNull(was).appointment() : null));
    }

    /** Why an announcement would be rejected for its times, if it would. */
    public Optional<String> objection(Event event, Instant wall) {
        try {
            Plausibility.check(event, store.currentHead(), wall);
            new TruckRegister(store).tryOut(event);
            return Optional.empty();
        } catch (Refusal refusal) {
            return Optional.ofNullable(refusal.getMessage());
        }
    }

    /** Why an event that has been taken in does not show in the plan, if it does not. */
    public Optional<String> remark(Event event, Outcome outcome) {
        return Optional.ofNullable(
                switch (outcome) {
                    case DUPLICATE -> null;
                    case WAITING ->
                        "the event that it takes back has not come, or came over " + SiteStore.MEMORY.toDays()
                                + " days ago";
                    case STALE -> whyStale(event);
                    case APPLIED -> whyUnseen(event);
                });
    }

    private String whyStale(Event event) {
        if (SeenEvent.of(store, event.id()).isRetracted()) {
            return "it has been taken back";
        }
        return mark(event)
                .map(mark -> switch (mark.booking()) {
                    case STILL_CANCELLED -> "the truck is cancelled, and stays so";
                    case OUTDATED -> "a newer booking is known";
                    default -> "it repeats the truck's last booking";
                })
                .orElse("a newer event of its kind is known");
    }

    private @Nullable String whyUnseen(Event event) {
        if (event.fact() instanceof Event.Retracted) {
            return retracted(event).map(this::whyUnchanged).orElse(null);
        }
        if (store.currentHead().timing() == null) {
            return NO_SITE;
        }
        if (event.fact() instanceof Event.AboutDoor about) {
            return store.site().hasDoor(store.site().doorNow(about.door()))
                    ? null
                    : "the site has no door " + about.door();
        }
        if (event.fact() instanceof Event.CrewChanged) {
            return store.site().capacity().limits(Resource.CREW)
                    ? null
                    : "the site has no shifts, and so no limit on workers";
        }
        if (event.fact() instanceof Event.LoadsCleared cleared && cleared.destination() != null) {
            return Unloadings.all(store, SiteStore.WAITING_FREIGHT).values().stream()
                            .flatMap(List::stream)
                            .filter(visit -> visit.isClearedBy(event))
                            .flatMap(visit -> visit.left(part -> true).stream())
                            .anyMatch(lot -> Objects.equals(lot.destination(), cleared.destination()))
                    ? null
                    : "no such freight is waiting to be cleared";
        }
        if (event.fact() instanceof Event.LoadsCleared) {
            CapacityLog log = CapacityLog.of(store);
            return Leftovers.of(store).entries().stream()
                            .flatMap(entry -> log.clearing(entry).stream())
                            .anyMatch(first -> first.id().equals(event.id()))
                    ? null
                    : "no such pallets are waiting to be cleared";
        }
        return event.fact() instanceof Event.AboutTruck news ? whyUnseen(event, news) : null;
    }

    /** For an event that has been taken back or restored. */
    private @Nullable String whyUnchanged(Event event) {
        Event newest = null;
        if (event.fact() instanceof Event.SiteConfigured) {
            newest = store.configuration().get().orElse(null);
        } else if (event.fact() instanceof Event.AboutTruck news) {
            newest = new TruckRegister(store).known(news.truckId()).held(event);
        }
        if (newest == null) {
            return null;
        }
        if (newest.id().equals(event.id())) {
            return SeenEvent.of(store, event.id()).isRetracted()
                    ? "these are the site's only settings, so they stay until others come"
                    : null;
        }
        if (!newest.isNewerThan(event)) {
            return null;
        }
        return newest.fact() instanceof Event.TruckAnnounced
                        && TruckEvents.repeats(TruckRegister.parts(event).get(0), newest)
                ? "the same booking was sent again later, as by a second import, and counts from then. To drop the truck, cancel it"
                : "a later change of that kind has replaced it, and still stands";
    }

    private @Nullable String whyUnseen(Event event, Event.AboutTruck news) {
        String id = news.truckId();
        TruckEvents file = new TruckRegister(store).known(id);
        Truck truck = file.truck();
        if (news instanceof Event.TruckCancelled) {
            return truck == null
                    ? null
                    : id
                            + (file.isCancelled()
                                    ? " has docked, so it is planned until it departs"
                                    : " has a newer booking");
        }
        if (truck == null) {
            return id + (file.isCancelled() ? " is cancelled" : " is not booked");
        }
        if (news instanceof Event.Report && truck.actuals().times().noneMatch(event.happenedAt()::equals)) {
            return "that time does not fit the other reports: " + id + " must arrive, then dock, then depart";
        }
        if (news instanceof Event.LoadsFixed || news instanceof Event.TruckLoaded) {
            return whyNotLoaded(truck, news instanceof Event.TruckLoaded);
        }
        if (news instanceof Event.TruckPinned pinned && !truck.pin().equals(pinned.pin())) {
            return "its pin has been lifted since, or at the same instant";
        }
        return news instanceof Event.EtaUpdated && truck.actuals().hasCome() ? id + " has already come" : null;
    }

    private static @Nullable String whyNotLoaded(Truck truck, boolean reported) {
        if (truck.isInbound()) {
            return truck.id() + " is an inbound truck, and takes no loads";
        }
        return reported && truck.haul().loaded() == null
                ? "it is taken for a report of an earlier visit, as " + truck.id() + " is booked for later"
                : null;
    }

    /** For a retraction, the event at the end of its chain, if that has come. */
    public Optional<Event> retracted(Event event) {
        return Retractions.endOfChain(store, event);
    }
}
