package crossdock.internal.model;

/** How a site learns that a truck has docked or left. */
public enum Tracking {
    /** The plan is taken as followed, unless an event says otherwise. */
    ASSUMED,
    REPORTED
}
