package crossdock.internal.solver.search;

/** The parts of the search that can be left out, to measure what each is worth. */
public enum Part {
    RENTS,
    FEES,
    SWAPS,

    /** Retiming a truck for the crew's sake. */
    WORK_MOVES,

    STAY_JOINS,
    /** The min-cost flow after each cooling. */
    REALLOCATION,
    /** The short strict cooling after each one that overbooks. */
    POLISH,
    /** Whole coolings by the strict search. */
    STRICT,
    QUEUES,
    /** Coolings that go on from the best plan at moderate heat. */
    REHEATING,
    /** Threads that share one cooling. */
    SPLITTING
}
