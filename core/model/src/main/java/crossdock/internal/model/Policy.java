package crossdock.internal.model;

/** Which path's plans a live site publishes. */
public enum Policy {
    BEST,
    INTEGRATED,
    SEQUENTIAL,
    /** One path a day, by the toss of a coin. */
    SPLIT
}
