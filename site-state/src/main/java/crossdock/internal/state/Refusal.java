package crossdock.internal.state;

/** A well-formed record that the site cannot take. Nothing was changed. */
public final class Refusal extends RuntimeException {
    Refusal(String reason) {
        super(reason, null, false, false);
    }
}
