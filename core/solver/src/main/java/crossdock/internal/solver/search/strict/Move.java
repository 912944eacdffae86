package crossdock.internal.solver.search.strict;

/** One kind of change to a plan. */
interface Move {
    /**
     * Changes the solution around this truck. True if it is a valid plan again; false if it must be undone.
     *
     * @param tolerance how much worse the plan may get, so that a hopeless change can be dropped before it is made
     * @param ownTolerance the same for the truck's own part of the cost, which is quicker to find
     */
    boolean attempt(int truck, double tolerance, double ownTolerance);
}
