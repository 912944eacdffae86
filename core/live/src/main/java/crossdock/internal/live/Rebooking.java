package crossdock.internal.live;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Truck;
import java.util.Optional;
import java.util.stream.Stream;

/** An announcement with another appointment, for a booked truck that brings or takes freight by destination. */
record Rebooking(SiteStore store, Truck booked, Truck next) {

    static Optional<Rebooking> of(SiteStore store, Truck next) {
        return Optional.ofNullable(store.bookedTruck(next.id()))
                .filter(booked -> !booked.appointment().equals(next.appointment())
                        && (!booked.freight().isEmpty() || Shipment.takesFreight(booked)))
                .map(booked -> new Rebooking(store, booked, next));
    }

    /** Whether the ledger of freight lacks what the truck is reported to have done. */
    boolean hasUnrecordedReports() {
        Actuals actuals = booked.actuals();
        boolean due = actuals.departedAt() != null || (booked.isInbound() && actuals.dockedAt() != null);
        return due && recorded(false).noneMatch(call -> call.actuals().equals(actuals));
    }

    /** Whether the truck has left and is still booked, and the announcement is for another visit. */
    boolean endsVisit() {
        return recorded(true).anyMatch(Call::left)
                && store.booking(next.id()).get().isPresent();
    }

    private Stream<Call> recorded(boolean unlessForNext) {
        return booked.isInbound()
                ? Unloadings.of(store, booked.id()).stream()
                        .filter(visit -> visit.isFor(booked) && !(unlessForNext && visit.isFor(next)))
                        .map(Unloading::call)
                : Shipment.of(store, booked).stream()
                        .filter(shipment -> !(unlessForNext && shipment.isFor(next)))
                        .map(Shipment::call);
    }
}
