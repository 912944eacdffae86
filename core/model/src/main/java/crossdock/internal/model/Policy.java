package crossdock.internal.model;

/** Which path's plans a live site publishes. */
public enum Policy {
    BEST,
    INTEGRATED,
    SEQUENTIAL,
    /** One of the trial's arms each day. */
    SPLIT
}
