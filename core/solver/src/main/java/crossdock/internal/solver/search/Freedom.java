package crossdock.internal.solver.search;

/** What the search may change. */
public enum Freedom {
    TIMES_AND_DOORS,
    DOORS_ONLY
}
