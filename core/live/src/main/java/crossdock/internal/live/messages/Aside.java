package crossdock.internal.live.messages;

/**
 * Marks a request that is no round of its own, and stays out of the comparison.
 *
 * @param serial tells a site's requests of one kind apart
 */
public record Aside(Kind kind, long serial) {
    public enum Kind {
        /** More search for the same site, if a solver has nothing else to do. */
        LONGER,
        /** A dock with no trucks, which shows that a path still answers. */
        PROBE
    }
}
