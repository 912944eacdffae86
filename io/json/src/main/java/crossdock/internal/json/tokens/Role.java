package crossdock.internal.json.tokens;

/** Each may do all that those before it may. */
public enum Role {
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
