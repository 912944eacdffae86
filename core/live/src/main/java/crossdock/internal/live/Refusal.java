package crossdock.internal.live;

/** A well-formed record that the site cannot take. Nothing was changed. */
public final class Refusal extends RuntimeException {
    Refusal(String reason) {
        super(reason, null, false, false);
    }

    static void checkLimit(int count, int limit, String what, String when) {
        if (count > limit) {
            throw new Refusal("the site would have " + count + " " + what + ", and the limit is " + limit
                    + ". Send this again " + when);
        }
    }
}
