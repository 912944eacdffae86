package crossdock.internal.model;

/** A span that has so many more workers than its shifts, or fewer if the number is below zero. */
public record CrewChange(Span span, int workers) {}
