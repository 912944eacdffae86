package crossdock.internal.model;

import java.time.Duration;
import java.util.List;

/**
 * The first sequential stage's answer.
 *
 * @param stays the times, each with a door that fits. Those doors prove that the times can be assigned, and bind no one
 * @param proof about all costs but travel
 */
public record Schedule(List<Assignment> stays, Proof proof, Duration solveTime) {}
