package crossdock.internal.live;

/** What became of a record that could be used. */
public enum Outcome {
    APPLIED,
    /** Its id was seen before, or its path had already answered. */
    DUPLICATE,
    /** Something newer is known, or it was taken back before it came. */
    STALE,
    /** A retraction that has come before its event. */
    WAITING
}
