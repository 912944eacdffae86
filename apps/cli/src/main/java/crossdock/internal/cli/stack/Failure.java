package crossdock.internal.cli.stack;

/** Something other than the input went wrong, and the message tells the user what. */
public final class Failure extends RuntimeException {
    public Failure(String message) {
        super(message, null, false, false);
    }
}
