package crossdock.internal.gateway.api;

import crossdock.internal.formats.BadInput;
import crossdock.internal.formats.EventBatch;
import crossdock.internal.formats.Json;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;

/** Takes events over HTTP. If any is malformed, none is sent. */
@Path("/api/v1/events")
public final class EventsResource {
    private final EventWriter writer;

    EventsResource(EventWriter writer) {
        this.writer = writer;
    }

    @POST
    public Response post(byte @Nullable [] body) throws InterruptedException {
        List<EventBatch.Entry> events;
        try {
            events = EventBatch.read(Json.parseAll(body == null ? new byte[0] : body));
        } catch (BadInput bad) {
            return ProblemDetails.badInput("No event was sent. ", bad.faults());
        }
        try {
            writer.write(events);
        } catch (ExecutionException | KafkaException failure) {
            return ProblemDetails.of(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "Kafka did not confirm every event. Send them all again: a repeated id is ignored.");
        }
        return Response.accepted(Json.bytes(Json.object().put("accepted", events.size())))
                .type(MediaType.APPLICATION_JSON)
                .build();
    }
}
