package crossdock.internal.live.messages;

import crossdock.internal.model.Plan;
import java.time.Duration;

/** One path's answer to a request. */
public record Candidate(RoundId round, Plan plan, Duration solveTime) {}
