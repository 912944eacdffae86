package crossdock.internal.solver;

import java.math.BigDecimal;

/**
 * The best plan of a running solve. The first sequential stage counts all but travel.
 *
 * @param bound no plan that the stage may choose costs less
 */
public record Progress(long overrunPeriods, BigDecimal cost, BigDecimal bound, Stage stage) {
    /** What is being solved. */
    public enum Stage {
        INTEGRATED,
        SCHEDULE,
        ASSIGNMENT
    }
}
