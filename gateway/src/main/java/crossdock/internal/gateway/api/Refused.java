package crossdock.internal.gateway.api;

import jakarta.ws.rs.core.Response;

/** Ends a request with a problem whose detail is this message. */
final class Refused extends RuntimeException {
    private final Response.Status status;

    Refused(Response.Status status, String detail) {
        super(detail, null, false, false);
        this.status = status;
    }

    Response.Status status() {
        return status;
    }
}
