package crossdock.internal.live.visits;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One visit of a truck, as far as it has gone.
 *
 * @param date the local day on which it docked, or else came or was to
 * @param truck its booking, its estimate and its reports
 * @param stay as the plan has it, in whole periods; null if it has none
 * @param planned for a truck that is reported docked, the stay that it had until then
 * @param work null without a stay
 * @param detention null for a truck that pays none, however long it stays
 * @param cost of its time, by the minute where its departure is reported, and of its moves
 */
public record TruckVisit(
        LocalDate date,
        Status status,
        Truck truck,
        @Nullable Assignment stay,
        @Nullable Assignment planned,
        @Nullable Work work,
        @Nullable Detention detention,
        List<Move> moves,
        Cost cost) {

    /** How far a visit has come, or how it ended. */
    public enum Status {
        EXPECTED,
        ARRIVED,
        DOCKED,
        DEPARTED,
        /** It has left by the plan, and by no report. */
        PRESUMED,
        NO_SHOW,
        CANCELLED,
        /** The site had no door for it. */
        UNSERVED
    }

    /**
     * Its handling.
     *
     * @param minutes as they were planned
     * @param units those that it brought or took
     * @param held it had a reason to stay at its door beyond that, so its time there says nothing of its handling
     */
    public record Work(int minutes, long units, boolean held) {}

    /** What a driver is owed, with the times that a carrier's bill must agree with. */
    public record Detention(Instant clockFrom, Instant freeUntil, long minutes, BigDecimal perHour, BigDecimal cost) {}

    /** What became of a load. */
    public enum Route {
        DIRECT,
        STORAGE,
        /** Its truck left without it. */
        MISSED,
        /** Its truck is cancelled, unknown or a no-show. */
        NO_TRUCK
    }

    /** A load that it brought or took. Freight by destination is listed with the truck that took it. */
    public record Move(String from, String to, @Nullable String destination, int units, Route route, Cost cost) {}

    /** What tells a visit from the others of its day. */
    public record Key(String truckId, Instant appointment) {}

    public Key key() {
        return new Key(truck.id(), truck.appointment());
    }

    /** For a list of many. */
    public TruckVisit withoutMoves() {
        return new TruckVisit(
                date, status, truck.withLoads(List.of()), stay, planned, work, detention, List.of(), cost);
    }

    public boolean isOver() {
        return status != Status.EXPECTED && status != Status.ARRIVED && status != Status.DOCKED;
    }

    /** A load is listed with both its trucks. A sum takes it from the outbound one, if there was one. */
    public boolean accountsFor(Move move) {
        return !truck.isInbound() || move.route() == Route.NO_TRUCK;
    }

    /** When it was at its door, if both ends are reported. */
    public Optional<Span> atDoor() {
        Actuals actuals = truck.actuals();
        return actuals.isComplete()
                ? Optional.of(new Span(requireNonNull(actuals.dockedAt()), requireNonNull(actuals.departedAt())))
                : Optional.empty();
    }
}
