package crossdock.internal.model;

/** Where a plan comes from. */
public enum Strategy {
    INTEGRATED,
    SEQUENTIAL,
    FCFS,
    /** An earlier plan, mended to fit newer facts. */
    REPAIR,
    /** A plan made elsewhere and only checked. */
    MANUAL
}
