package crossdock.internal.model;

/** Where a live site takes the present from. */
public enum SiteClock {
    WALL,
    /** The newest time that any event carried. */
    EVENTS
}
