package crossdock.internal.solver.search;

/** One kind of change to a plan. */
interface Move {
    /**
     * Changes the draft around this truck. True if the draft is a valid plan again; false if it must be undone.
     *
     * @param tolerance how much worse the plan may get, so that a hopeless change can be dropped before it is made
     */
    boolean attempt(int truck, double tolerance);
}
