package crossdock.internal.model.live;

import crossdock.internal.model.Problem;
import java.time.Duration;
import java.time.Instant;

/** A whole problem for both paths to solve, each within the budget and by the deadline on the wall clock. */
public record Request(RoundId round, Duration budget, Instant deadline, Problem problem) {}
