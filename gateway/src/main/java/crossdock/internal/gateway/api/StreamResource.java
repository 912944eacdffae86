package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.tokens.Role;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReference;

/** A site's plans as server-sent events. */
@Path("/api/v1/sites")
@Needs(Role.VIEWER)
public final class StreamResource {
    private final Sites sites;
    private final SiteStreams streams;

    StreamResource(Sites sites, SiteStreams streams) {
        this.sites = sites;
        this.streams = streams;
    }

    @GET
    @Blocking
    @Path("/{id}/plan/stream")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> stream(
            @PathParam("id") String siteId,
            @QueryParam("status") boolean withStatus,
            @Context Sse sse,
            @Context RoutingContext call) {
        AtomicReference<byte[]> sent = new AtomicReference<>();
        // Each time it sends the plan that stands, so that the first and a newer one cannot cross.
        Multi<byte[]> plans = streams.looks(siteId, emitter -> {
            sites.loaded()
                    .plan(siteId)
                    .filter(plan -> !Arrays.equals(sent.getAndSet(plan), plan))
                    .ifPresent(emitter::emit);
        });
        return streams.open(siteId, plans.map(plan -> new String(plan, UTF_8)), withStatus, sse, call);
    }
}
