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

    public Strategy otherPath() {
        return this == INTEGRATED ? SEQUENTIAL : INTEGRATED;
    }
}
