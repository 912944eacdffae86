package crossdock.internal.live;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Truck;
import org.jspecify.annotations.Nullable;

/**
 * A stay as a published plan had it.
 *
 * @param planned where the stay is a reported docking, the one that the truck had until then
 */
public record FormerStay(Assignment stay, @Nullable Assignment planned) {
    static FormerStay of(Plan.Visit visit) {
        return new FormerStay(visit.stay().withoutTakes(), visit.planned());
    }

    /** A stay that came of a docking goes with that report. */
    Assignment forTruck(Truck truck) {
        return planned != null && truck.actuals().dockedAt() == null ? planned : stay;
    }
}
