package crossdock.internal.model;

import java.util.List;

/** Where a plan comes from. */
public enum Strategy {
    INTEGRATED,
    SEQUENTIAL,
    FCFS,
    /** An earlier plan, mended to fit newer facts. */
    REPAIR,
    /** A plan made elsewhere and only checked. */
    MANUAL;

    /** The two ways by which the services plan a live site. */
    public static final List<Strategy> PATHS = List.of(INTEGRATED, SEQUENTIAL);

    /** The ways to plan, from the most thorough to none at all. */
    public static final List<Strategy> WAYS = List.of(INTEGRATED, SEQUENTIAL, FCFS);

    public Strategy otherPath() {
        return this == INTEGRATED ? SEQUENTIAL : INTEGRATED;
    }
}
