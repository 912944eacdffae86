package crossdock.internal.model;

/** What each sequential stage proved about its own part: storage plus delay, then travel at those times. */
public record Stages(Proof schedule, Proof assignment) {}
