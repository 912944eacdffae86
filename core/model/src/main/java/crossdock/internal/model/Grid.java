package crossdock.internal.model;

import java.time.Duration;
import java.time.Instant;

/** Time cut into equal periods. Period 0 begins at the origin. */
public record Grid(Instant origin, int periodMinutes) {
    /** The last period boundary at or before the time. */
    public int floor(Instant time) {
        return Math.toIntExact(Math.floorDiv(Duration.between(origin, time).toSeconds(), 60L * periodMinutes));
    }

    /** The first period boundary at or after the time. */
    public int ceil(Instant time) {
        return floor(time) + (isBoundary(time) ? 0 : 1);
    }

    public boolean isBoundary(Instant time) {
        return instant(floor(time)).equals(time);
    }

    public Instant instant(int period) {
        return origin.plusSeconds(60L * periodMinutes * period);
    }

    public int periodsFor(int minutes) {
        return (minutes + periodMinutes - 1) / periodMinutes;
    }
}
