package crossdock.internal.live.yard;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where each truck of a plan stands at one moment, and whose turn it is at a door. */
public final class Yard {
    /** A driver gets this long to reach the door. */
    private static final Duration CALL_AHEAD = Duration.ofMinutes(5);

    /** Where dockings are not reported, a truck counts as docked this long after its start. */
    private static final Duration CALL_LASTS = Duration.ofMinutes(15);

    /** How far a truck has come. */
    public enum Stage {
        EXPECTED,
        ARRIVED,
        CALLED,
        DOCKED,
        DEPARTED
    }

    private final boolean assumed;
    private final Instant now;
    private final Map<String, String> truckAtDoor = new HashMap<>();

    public Yard(Plan plan, Site site, Instant now) {
        assumed = site.live().progress() == Tracking.ASSUMED;
        this.now = now;
        plan.content().visits().stream()
                .filter(visit -> !hasLeft(visit)
                        && (visit.actuals().dockedAt() != null || (assumed && hasBegun(visit, Duration.ZERO))))
                .forEach(visit ->
                        truckAtDoor.put(visit.stay().door(), visit.stay().truck()));
    }

    /** Whether it should drive to its door: its time has come, the door is free, and it has come if arrivals are reported. */
    public boolean isCalled(Plan.Visit visit) {
        String truck = visit.stay().truck();
        return visit.actuals().dockedAt() == null
                && !hasLeft(visit)
                && (assumed || visit.actuals().hasCome())
                && hasBegun(visit, CALL_AHEAD.negated())
                && truckAtDoor.getOrDefault(visit.stay().door(), truck).equals(truck);
    }

    /** The visit is null for a truck without a stay. */
    public Stage stageOf(Truck truck, Plan.@Nullable Visit visit) {
        if (truck.actuals().departedAt() != null || (visit != null && hasLeft(visit))) {
            return Stage.DEPARTED;
        }
        if (truck.actuals().dockedAt() != null || (visit != null && assumed && hasBegun(visit, CALL_LASTS))) {
            return Stage.DOCKED;
        }
        if (visit != null && isCalled(visit)) {
            return Stage.CALLED;
        }
        return truck.actuals().hasCome() ? Stage.ARRIVED : Stage.EXPECTED;
    }

    public boolean hasLeft(Plan.Visit visit) {
        return visit.status() == Plan.Status.DEPARTED
                || (assumed && !visit.stay().end().isAfter(now));
    }

    private boolean hasBegun(Plan.Visit visit, Duration ago) {
        return !visit.stay().start().plus(ago).isAfter(now);
    }
}
