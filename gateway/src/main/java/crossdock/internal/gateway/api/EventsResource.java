package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.CloudEvents;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLDecoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes events over HTTP. If any is malformed, none is sent. */
@Path("/api/v1/events")
@Needs(Role.DISPATCHER)
public final class EventsResource {
    private final EventWriter writer;

    EventsResource(EventWriter writer) {
        this.writer = writer;
    }

    @POST
    public Response post(@Context HttpHeaders headers, byte @Nullable [] body) throws InterruptedException {
        List<EventBatch.Entry> events;
        try {
            events = CloudEvents.ofHeaders(name -> attribute(headers, name), Bodies.orEmpty(body))
                    .map(event -> List.of(EventBatch.entry(event)))
                    .orElseGet(() -> EventBatch.read(Json.parseAll(Bodies.orEmpty(body))));
        } catch (BadInput bad) {
            return ProblemDetails.badInput("No event was sent. ", bad.faults());
        }
        return Bodies.accepted(writer.write(events));
    }

    /** Of a CloudEvent. It is percent-encoded, and a plus, as in a time's offset, stands for itself. */
    private static @Nullable String attribute(HttpHeaders headers, String name) {
        String text = headers.getHeaderString("ce-" + name);
        try {
            return text == null ? null : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new BadInput("ce-" + name + ": a % must be written as %25");
        }
    }
}
