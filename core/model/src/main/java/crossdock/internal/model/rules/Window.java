package crossdock.internal.model.rules;

/**
 * When one truck may be at a door, in periods.
 *
 * @param earliestStart for a truck that is pinned or has docked, its start
 * @param earliestEnd for a truck that has left, its end
 * @param deadline the end past which the truck overruns
 * @param due the end past which the truck is charged delay
 * @param door the only door of a truck that has docked or is pinned to one, else {@link Stays#NO_DOOR}
 */
public record Window(int earliestStart, int handling, int earliestEnd, int deadline, int due, int door, Hold hold) {
    /** Later than any period, and small enough to add to. */
    public static final int NEVER = 1 << 30;

    /** What fixes a truck's start. */
    public enum Hold {
        NOTHING,
        PIN,
        DOCKED,
        LEFT
    }

    public boolean hasFixedStart() {
        return hold != Hold.NOTHING;
    }

    public boolean docked() {
        return hold == Hold.DOCKED || hold == Hold.LEFT;
    }

    public boolean left() {
        return hold == Hold.LEFT;
    }

    /** The first end that a stay with this start can have, apart from the loads that it waits for. */
    public int leastEnd(int start) {
        return Math.max(earliestEnd, start + handling);
    }

    public int overrun(int end) {
        return Math.max(0, end - deadline);
    }

    public int delay(int end) {
        return Math.max(0, end - due);
    }

    /** For a truck that has not docked, and a start that is no earlier than before. */
    Window from(int start, int onlyDoor, Hold newHold) {
        return new Window(start, handling, leastEnd(start), deadline, due, onlyDoor, newHold);
    }
}
