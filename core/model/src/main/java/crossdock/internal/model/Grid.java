package crossdock.internal.model;

import java.time.Instant;

/** Time cut into equal periods. Period 0 begins at the origin. */
public record Grid(Instant origin, int periodMinutes) {
    /** The last period boundary at or before the time. */
    public int floor(Instant time) {
        long seconds = time.getEpochSecond() - origin.getEpochSecond() - (time.getNano() < origin.getNano() ? 1 : 0);
        return Math.toIntExact(Math.floorDiv(seconds, 60L * periodMinutes));
    }

    /** The first period boundary at or after the time. */
    public int ceil(Instant time) {
        return floor(time) + (isBoundary(time) ? 0 : 1);
    }

    public boolean isBoundary(Instant time) {
        return time.getNano() == origin.getNano()
                && (time.getEpochSecond() - origin.getEpochSecond()) % (60L * periodMinutes) == 0;
    }

    public Instant instant(int period) {
        return origin.plusSeconds(60L * periodMinutes * period);
    }

    public int periodsFor(int minutes) {
        return (minutes + periodMinutes - 1) / periodMinutes;
    }
}
