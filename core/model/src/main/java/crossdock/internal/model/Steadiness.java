package crossdock.internal.model;

import java.time.Duration;

/**
 * How a live plan comes to rest.
 *
 * @param settleTime the longest that a plan stays unsettled, and that solvers go on improving it
 * @param calmTime how long past the notice time a settled truck's move has fallen to half price. Zero makes such moves free
 */
public record Steadiness(Duration settleTime, Duration calmTime) {
    public static final Steadiness DEFAULT = new Steadiness(Duration.ofMinutes(10), Duration.ofHours(2));
}
