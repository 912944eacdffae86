package crossdock.internal.solver.search;

/** What the search may change. */
public enum Freedom {
    TIMES_AND_DOORS,
    DOORS_ONLY;

    /**
     * How many handling times one move may put a truck back. Without a deadline it may stay all day, and hardly any such
     * stay is a good one.
     */
    public static final int FARTHEST_JUMP = 4;
}
