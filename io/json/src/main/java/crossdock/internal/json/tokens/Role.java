package crossdock.internal.json.tokens;

/** From the viewer on, each may do all that those before it may. */
public enum Role {
    /** Books, moves and cancels its own trucks, and reads nothing else. */
    CARRIER,
    /** Reads. */
    VIEWER,
    /** Changes trucks and closures. */
    DISPATCHER,
    /** Creates sites, and changes their doors and settings. */
    ADMIN;

    public boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
