package crossdock.internal.simulation.studies;

import crossdock.internal.model.Actuals;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Truck;
import java.time.Instant;

/**
 * One truck of a gate log, with its gaps filled, and what it would have needed under any plan. Durations are minutes.
 *
 * @param booking as a planner knew it beforehand, with the handling time that was to be expected
 * @param stay until it left the site
 * @param handling how long it took until its loads were off, or it was loaded
 * @param needed how long it needed its door, apart from waiting for other trucks
 * @param checkIn from the gate until it could have docked
 * @param tail from its last load being ready until it could have left its door
 * @param exit from its door to the gate
 */
record Passage(
        Truck booking, Instant came, Assignment stay, int handling, int needed, int checkIn, int tail, int exit) {
    String id() {
        return booking.id();
    }

    /** For a planner that knows the day beforehand. */
    Truck asItTurnedOut() {
        return booking.withNews(came, Pin.NONE, Actuals.NONE).withHandling(needed);
    }
}
