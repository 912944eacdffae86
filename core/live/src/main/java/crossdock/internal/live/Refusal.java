package crossdock.internal.live;

/** A well-formed record that the site cannot take. Nothing was changed. */
public final class Refusal extends RuntimeException {
    private final boolean conflict;

    Refusal(String reason) {
        this(reason, false);
    }

    private Refusal(String reason, boolean conflict) {
        super(reason, null, false, false);
        this.conflict = conflict;
    }

    static Refusal conflict(String reason) {
        return new Refusal(reason, true);
    }

    /** Whether the event was sound, and only its condition did not hold. */
    public boolean isConflict() {
        return conflict;
    }

    static void checkLimit(int count, int limit, String what, String when) {
        if (count > limit) {
            throw new Refusal("the site would have " + count + " " + what + ", and the limit is " + limit
                    + ". Send this again " + when);
        }
    }
}
