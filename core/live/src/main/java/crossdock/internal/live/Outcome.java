package crossdock.internal.live;

/** What became of a record that could be used. */
public enum Outcome {
    APPLIED,
    /** Its id was seen before, or its path had already answered. */
    DUPLICATE,
    /** Something newer is known. */
    STALE
}
