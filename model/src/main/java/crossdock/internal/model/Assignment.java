package crossdock.internal.model;

import java.time.Instant;

/** One truck's unbroken stay at one door. */
public record Assignment(String truck, String door, Instant start, Instant end) {}
