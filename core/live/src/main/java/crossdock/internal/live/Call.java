package crossdock.internal.live;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Window;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One visit of a truck, as far as it takes to tell it from others under the same id.
 *
 * @param door null if the plan has no stay for it
 * @param left false while the end of its stay is only expected
 */
public record Call(
        Instant appointment,
        @Nullable String reference,
        Actuals actuals,
        @Nullable String door,
        Span stay,
        boolean left) {

    /** Of a truck that has docked or is reported loaded. */
    static Call of(ProblemData data, Truck truck) {
        Integer index = data.truckIndex(truck.id());
        Actuals actuals = truck.actuals();
        if (index == null) {
            Instant came = requireNonNullElse(actuals.dockedAt(), truck.comesAt());
            Span stay = new Span(
                    came, requireNonNullElse(actuals.departedAt(), came).plusSeconds(1));
            return new Call(truck.appointment(), truck.reference(), actuals, null, stay, actuals.departedAt() != null);
        }
        Window window = data.window(index);
        Grid grid = data.problem().grid();
        return new Call(
                truck.appointment(),
                truck.reference(),
                actuals,
                window.docked() ? data.door(window.door()).id() : null,
                new Span(grid.instant(window.earliestStart()), grid.instant(window.earliestEnd())),
                window.left());
    }

    /**
     * Whether a booking under the same id is for this visit. Where the visit was only assumed, one for the same errand soon
     * after says that the truck was late, and not that it comes again.
     */
    boolean isFor(Truck booking, boolean sameFreight) {
        Instant seen = Optional.ofNullable(booking.actuals().dockedAt())
                .orElse(booking.actuals().departedAt());
        if (booking.appointment().equals(appointment) || (seen != null && !seen.isAfter(lastSeen()))) {
            return true;
        }
        return !isReported()
                && (!left
                        || (sameFreight
                                && Objects.equals(reference, booking.reference())
                                && !isLongBefore(booking.arrival())));
    }

    private Instant lastSeen() {
        return requireNonNullElse(actuals.departedAt(), stay.until().minusNanos(1));
    }

    private boolean isReported() {
        return actuals.dockedAt() != null || actuals.departedAt() != null;
    }

    boolean isLongBefore(Instant time) {
        return time.isAfter(stay.until().plus(TruckEvents.BETWEEN_VISITS));
    }

    Call bookedAs(Call earlier) {
        return new Call(earlier.appointment, earlier.reference, actuals, door, stay, left);
    }

    Instant began() {
        return requireNonNullElse(actuals.dockedAt(), stay.from());
    }

    /** Whether the plan lacks this stay only because the site no longer has a door for it there. */
    boolean lostItsDoor(Site site, Truck truck, Instant now) {
        return door != null
                && !stay.until().isAfter(now)
                && (isReported()
                        ? truck.actuals().equals(actuals)
                        : !stay.from().isBefore(truck.arrival()))
                && site.doors().stream()
                        .noneMatch(each -> each.id().equals(site.doorNow(door))
                                && each.mode().serves(truck.direction()));
    }
}
