package crossdock.internal.simulation.studies;

import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A truck's times in a gate log, while they are being completed. */
final class LogLine {
    private final Truck truck;
    private final Instant came;
    private final Span stay;
    private final int expected;
    private final boolean stated;
    private @Nullable String door;
    private Instant doorLeft;

    /**
     * @param expected its handling time, as stated or else as is usual
     * @param stated by its booking or by the site
     */
    LogLine(Truck truck, Instant came, Span stay, int expected, boolean stated) {
        this.truck = truck;
        this.came = came;
        this.stay = new Span(
                stay.from(), Collections.max(List.of(stay.until(), stay.from().plusSeconds(60))));
        this.expected = expected;
        this.stated = stated;
        door = truck.actuals().door();
        doorLeft = this.stay.until();
    }

    Truck truck() {
        return truck;
    }

    Instant came() {
        return came;
    }

    Instant docked() {
        return stay.from();
    }

    Instant gone() {
        return stay.until();
    }

    int expected() {
        return expected;
    }

    boolean isStated() {
        return stated;
    }

    @Nullable
    String door() {
        return door;
    }

    void place(String at) {
        door = at;
    }

    LogLine with(Span other) {
        return new LogLine(truck, came, other, expected, stated);
    }

    /** Another truck took its door then. That cannot have been before it was handled, or the log has one of the two at the wrong door. */
    void makeWayAt(Instant next) {
        Instant handled = docked().plus(Duration.ofMinutes(expected));
        doorLeft = Collections.min(List.of(doorLeft, Collections.max(List.of(next, handled))));
    }

    Instant doorLeft() {
        return doorLeft;
    }

    int minutesAtDoor() {
        return (int) new Span(docked(), doorLeft).minutes();
    }
}
