package crossdock.internal.model;

/** What each sequential stage proved about its own part: all costs but travel, then travel and change at those times. */
public record Stages(Proof schedule, Proof assignment) {}
