package crossdock.internal.model;

/** Workers who are on each week during these hours. */
public record Shift(WeeklySpan hours, int workers) {}
