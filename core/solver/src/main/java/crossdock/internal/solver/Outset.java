package crossdock.internal.solver;

/** What a search begins with. */
enum Outset {
    /** A plan that no search has made. */
    COLD,

    /** An earlier plan that has had far less search than it will get now. */
    DRAFT,

    /** An earlier plan, which may be better than any that this search could find by itself. */
    WARM
}
