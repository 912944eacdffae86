package crossdock.internal.gateway.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.exchange.NoSuchSite;
import crossdock.internal.formats.BadInput;
import crossdock.internal.formats.Json;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/** Errors as RFC 9457 problem details, those that the framework raises included. */
@Provider
public final class ProblemDetails implements ExceptionMapper<Exception> {
    private static final Logger LOG = Logger.getLogger(ProblemDetails.class);

    @Override
    public Response toResponse(Exception failure) {
        if (failure instanceof Refused refused) {
            return of(refused.status(), requireNonNull(refused.getMessage()));
        }
        if (failure instanceof BadInput bad) {
            return badInput("", bad.faults());
        }
        if (failure instanceof NoSuchSite) {
            return of(
                    Response.Status.NOT_FOUND,
                    "Nothing was sent: " + failure.getMessage() + ". Create the site first.");
        }
        if (failure instanceof KafkaException) {
            return of(Response.Status.SERVICE_UNAVAILABLE, "Kafka did not answer. Try again.");
        }
        if (failure instanceof WebApplicationException refused) {
            return of(refused.getResponse().getStatusInfo(), "The routes are described in /api/v1/openapi.yaml.");
        }
        LOG.error("A request failed", failure);
        return of(Response.Status.INTERNAL_SERVER_ERROR, "The gateway's log has the cause.");
    }

    private static Response of(Response.StatusType status, String detail) {
        return respond(status, body(status, detail));
    }

    static Response badInput(String outcome, List<String> faults) {
        Response.Status status = Response.Status.BAD_REQUEST;
        return respond(status, body(status, outcome + faults.get(0)).set("errors", Json.texts(faults)));
    }

    private static ObjectNode body(Response.StatusType status, String detail) {
        return Json.object()
                .put("type", "about:blank")
                .put("title", status.getReasonPhrase())
                .put("status", status.getStatusCode())
                .put("detail", detail);
    }

    private static Response respond(Response.StatusType status, ObjectNode body) {
        return Response.status(status)
                .type("application/problem+json")
                .entity(Json.bytes(body))
                .build();
    }
}
