package crossdock.internal.solver;

/** A way to anneal. */
enum Method {
    OVERBOOKING,
    QUEUES,
    STRICT,
    /** The strict search, only warm enough to melt the choice of doors. */
    STRICT_DOORS
}
