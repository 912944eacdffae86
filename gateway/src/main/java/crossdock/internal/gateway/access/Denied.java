package crossdock.internal.gateway.access;

/** Why a request goes no further. The message never holds a credential. */
public final class Denied extends RuntimeException {
    public enum Reason {
        UNAUTHENTICATED(401),
        FORBIDDEN(403),
        OVERSIZED(413),
        THROTTLED(429),
        UNVERIFIABLE(503);

        private final int status;

        Reason(int status) {
            this.status = status;
        }
    }

    private final Reason reason;

    public Denied(Reason reason, String detail) {
        super(detail, null, false, false);
        this.reason = reason;
    }

    Reason reason() {
        return reason;
    }

    public int status() {
        return reason.status;
    }
}
