package crossdock.internal.model;

/** What it means for a truck to end after its due time. */
public enum DueIs {
    /** It overruns, and overrun ranks before any cost. */
    HARD,
    /** It pays for its delay. */
    SOFT
}
