package crossdock.internal.model.rules;

/**
 * When one truck may be at a door, in periods.
 *
 * @param earliestStart for a truck that has docked, its start
 * @param earliestEnd for a truck that has left, its end
 * @param deadline the end past which the truck overruns
 * @param due the end past which the truck is charged delay
 * @param door the door of a truck that has docked, else {@link Stays#NO_DOOR}
 */
public record Window(int earliestStart, int handling, int earliestEnd, int deadline, int due, int door, boolean left) {
    /** Later than any period, and small enough to add to. */
    public static final int NEVER = 1 << 30;

    public boolean docked() {
        return door != Stays.NO_DOOR;
    }

    /** The first period in which an inbound truck's loads can all be off. */
    public int earliestUnloaded() {
        return earliestStart + handling;
    }

    public int overrun(int end) {
        return Math.max(0, end - deadline);
    }

    public int delay(int end) {
        return Math.max(0, end - due);
    }
}
