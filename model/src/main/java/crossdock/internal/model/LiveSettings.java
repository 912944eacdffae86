package crossdock.internal.model;

import java.time.Duration;

/** What only a live site uses: its clock, and each path's budget per round. */
public record LiveSettings(SiteClock clock, Duration solveTime) {
    public static final LiveSettings DEFAULT = new LiveSettings(SiteClock.WALL, Duration.ofSeconds(2));
}
