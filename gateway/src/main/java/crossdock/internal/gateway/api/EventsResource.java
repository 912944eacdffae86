package crossdock.internal.gateway.api;

import crossdock.internal.json.BadInput;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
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
    public Response post(byte @Nullable [] body) throws InterruptedException {
        List<EventBatch.Entry> events;
        try {
            events = EventBatch.read(Json.parseAll(Bodies.orEmpty(body)));
        } catch (BadInput bad) {
            return ProblemDetails.badInput("No event was sent. ", bad.faults());
        }
        return Bodies.accepted(writer.write(events));
    }
}
