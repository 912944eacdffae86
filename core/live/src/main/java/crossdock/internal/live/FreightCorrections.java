package crossdock.internal.live;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Strikes from the ledger of freight what news has undone for trucks that are not booked, and so in no problem. */
final class FreightCorrections {

    private final SiteStore store;
    private final Outbox outbox;
    private final Instant wall;

    FreightCorrections(SiteStore store, Outbox outbox, Instant wall) {
        this.store = store;
        this.outbox = outbox;
        this.wall = wall;
    }

    /** Follows a change of a truck's file. */
    void follow(TruckEvents before, TruckEvents after, boolean takenBack) {
        if (store.currentHead().timing() == null) {
            return;
        }
        Truck was = before.truck();
        Truck truck = after.truck();
        Truck announced = truck != null ? truck : after.announced();
        if (was != null && takenBack) {
            strike(was, announced, call -> true);
        }
        Event cancelled = after.newest(Event.TruckCancelled.class);
        if (was != null && truck == null && announced != null && cancelled != null) {
            // A cancellation on another day is more likely a TMS that tidies up than a truck that never came.
            strike(announced, null, call -> !call.isLongBefore(cancelled.at()));
        }
        if (truck != null && (was == null || takenBack) && lacksItsRecord(truck, was == null)) {
            Recall.lastVisit(store, outbox, wall, truck.id());
        }
    }

    /** The visit of this booking never was, unless it is also that of the one which still stands. */
    private void strike(Truck booking, @Nullable Truck standing, Predicate<Call> which) {
        if (!booking.freight().isEmpty()) {
            neverUnloaded(
                    booking.id(),
                    visit -> visit.isFor(booking)
                            && (standing == null || !visit.isFor(standing))
                            && which.test(visit.call()));
        } else if (Shipment.takesFreight(booking)) {
            Shipment.of(store, booking)
                    .filter(shipment -> (standing == null || !shipment.isFor(standing)) && which.test(shipment.call()))
                    .ifPresent(this::neverShipped);
        }
    }
    /** A mistake may have struck out what a forgotten truck had brought or taken. */
    private boolean lacksItsRecord(Truck truck, boolean wasCancelled) {
        return truck.freight().isEmpty()
                ? Shipment.takesFreight(truck)
                        && (wasCancelled || Shipment.of(store, truck).isEmpty())
                : Unloadings.of(store, truck.id()).stream().noneMatch(visit -> visit.isFor(truck));
    }

    private void neverUnloaded(String feeder, Predicate<Unloading> undone) {
        List<Unloading> visits = Unloadings.of(store, feeder);
        save(feeder, visits, visits.stream().filter(undone.negate()).toList());
        visits.stream()
                .filter(undone)
                .flatMap(visit -> visit.gone().stream())
                .flatMap(part -> Stream.ofNullable(part.taker()))
                .distinct()
                .forEach(taker -> Recall.lastVisit(store, outbox, wall, taker));
    }

    /** The shipment itself is kept, for the case that the truck is said to have come after all. */
    private void neverShipped(Shipment shipment) {
        shipment.feeders()
                .forEach(feeder -> putBack(
                        feeder,
                        Unloadings.of(store, feeder),
                        part -> part.taker() != null && part.receipt().equals(shipment.receipt())));
    }

    /** For a clearing that is taken back. */
    void neverCleared(Event clearing) {
        Stream.of(SiteStore.WAITING_FREIGHT, SiteStore.GONE_FREIGHT)
                .forEach(kind -> Unloadings.all(store, kind)
                        .forEach((feeder, visits) -> putBack(
                                feeder,
                                visits,
                                part -> part.taker() == null && part.receipt().equals(clearing.id()))));
    }

    private void putBack(String feeder, List<Unloading> visits, Predicate<Unloading.Gone> undone) {
        save(feeder, visits, visits.stream().map(visit -> visit.without(undone)).toList());
    }

    private void save(String feeder, List<Unloading> before, List<Unloading> after) {
        if (!before.equals(after)) {
            new DayRecorder(store, outbox).add(Unloadings.replace(store, feeder, before, after), wall);
            store.head().put(store.currentHead().changed(0, 0));
        }
    }
}
