package crossdock.internal.gateway.api;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.NoSuchSite;
import crossdock.internal.gateway.access.Denied;
import crossdock.internal.gateway.access.Gate;
import crossdock.internal.gateway.access.ProviderSessions;
import crossdock.internal.http.Problems;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import io.quarkus.oidc.OIDCException;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/** Errors as RFC 9457 problem details, those that the framework raises included. */
@Provider
public final class ProblemDetails implements ExceptionMapper<Exception> {
    private static final Logger LOG = Logger.getLogger(ProblemDetails.class);

    private final Gate gate;
    private final RoutingContext call;

    ProblemDetails(Gate gate, RoutingContext call) {
        this.gate = gate;
        this.call = call;
    }

    @Override
    public Response toResponse(Exception failure) {
        if (failure instanceof OIDCException) {
            return toResponse(ProviderSessions.denial(failure));
        }
        if (failure instanceof Denied denied) {
            gate.note(call, denied);
            return of(Response.Status.fromStatusCode(denied.status()), requireNonNull(denied.getMessage()));
        }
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
        if (failure instanceof IOException
                && (call.response().ended() || call.response().closed())) {
            // The body was too long, or its sender has gone.
            return Response.noContent().build();
        }
        LOG.error("A request failed", failure);
        return of(Response.Status.INTERNAL_SERVER_ERROR, "The gateway's log has the cause.");
    }

    private static Response of(Response.StatusType status, String detail) {
        return respond(status, Problems.body(status.getStatusCode(), detail));
    }

    static Response badInput(String outcome, List<String> faults) {
        Response.Status status = Response.Status.BAD_REQUEST;
        return respond(
                status,
                Problems.body(status.getStatusCode(), outcome + faults.get(0)).set("errors", Json.texts(faults)));
    }

    private static Response respond(Response.StatusType status, ObjectNode body) {
        return Response.status(status)
                .type(Problems.MEDIA_TYPE)
                .entity(Json.bytes(body))
                .build();
    }
}
