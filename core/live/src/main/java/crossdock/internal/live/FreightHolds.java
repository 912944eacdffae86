package crossdock.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Take;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Window;
import java.time.Duration;
import java.time.Instant;

/** Tells which trucks that have left must not be forgotten yet, as news may still change what they took. */
final class FreightHolds {

    /** How long a truck stays on the board after it has left, for a report of what it took. */
    private static final Duration GRACE = Duration.ofHours(1);

    private FreightHolds() {}

    static boolean holds(ProblemData data, int truck, Assignment stay, boolean withGrace) {
        Instant now = requireNonNull(data.problem().present()).now();
        if (!Shipment.takesFreight(data.truck(truck))
                || !now.isBefore(stay.end().plus(Departures.PATIENCE))) {
            return false;
        }
        return (withGrace && now.isBefore(stay.end().plus(GRACE)))
                || requireNonNullElse(data.truck(truck).haul().loaded(), stay.takes()).stream()
                        .anyMatch(take -> take.destination() != null && isUnsettled(data, take, truck));
    }

    /** Its inbound truck is still at the dock, or it is not aboard for a reason that may turn out to be a mistake. */
    private static boolean isUnsettled(ProblemData data, Take take, int taker) {
        Integer from = data.truckIndex(take.from());
        if (from == null || !data.window(from).docked()) {
            return true;
        }
        Window feeder = data.window(from);
        boolean inTime = feeder.earliestStart()
                        + feeder.handling()
                        + data.problem().site().transferPeriods()
                <= data.window(taker).earliestEnd();
        return isAboard(data, take, taker) ? !feeder.left() : inTime;
    }

    static boolean isAboard(ProblemData data, Take take, int taker) {
        Integer from = data.truckIndex(take.from());
        return from != null && data.freight().commitments().units(from, taker, take.destination()) >= take.units();
    }
}
