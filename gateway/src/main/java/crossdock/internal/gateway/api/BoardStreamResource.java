package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Scheduler;
import crossdock.internal.json.Json;
import crossdock.internal.json.Outline;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.ViewJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.SiteView;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** All that the board shows of a site, once whole and then as patches. Only the board reads this, so its form may change. */
@Path("/board/stream")
@Needs(Role.VIEWER)
public final class BoardStreamResource {
    /** The boards of a site all ask within a moment of its change, and then need only the outline. */
    private static final Duration SHARED_FOR = Duration.ofSeconds(2);

    private static final int MOST_SHARED = 4;

    private record Picture(SiteView view, JsonNode json, Outline outline) {}

    private record Sent(SiteView view, Outline outline) {}

    private final Cache<String, Picture> pictures = Caffeine.newBuilder()
            .expireAfterWrite(SHARED_FOR)
            .maximumSize(MOST_SHARED)
            .scheduler(Scheduler.systemScheduler())
            .build();
    private final Sites sites;
    private final SiteStreams streams;

    BoardStreamResource(Sites sites, SiteStreams streams) {
        this.sites = sites;
        this.streams = streams;
    }

    @GET
    @Blocking
    @Path("/{id}")
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<OutboundSseEvent> stream(
            @PathParam("id") String siteId, @Context Sse sse, @Context RoutingContext call) {
        AtomicReference<@Nullable Sent> sent = new AtomicReference<>();
        Multi<String> patches = streams.<String>looks(siteId, emitter -> emitter.emit(siteId))
                .onItem()
                .transformToUniAndConcatenate(changed -> Uni.createFrom()
                        .item(() -> nextPatch(siteId, sent))
                        .runSubscriptionOn(Infrastructure.getDefaultWorkerPool()));
        return streams.open(siteId, patches, true, sse, call);
    }

    private @Nullable String nextPatch(String siteId, AtomicReference<@Nullable Sent> sent) {
        Sent last = sent.get();
        SiteView view = sites.loaded().view(siteId).orElse(null);
        if (view == null || (last != null && last.view().equals(view))) {
            return null;
        }
        Picture picture = pictures.asMap()
                .compute(siteId, (id, known) -> known != null && known.view().equals(view) ? known : picture(id, view));
        if (picture == null) {
            return null;
        }
        sent.set(new Sent(view, picture.outline()));
        return new String(
                Json.bytes(picture.outline().patchFrom(last == null ? null : last.outline(), picture.json())), UTF_8);
    }

    /** Null while the plan and the view, which come by two topics, are not of the same moment. */
    private @Nullable Picture picture(String siteId, SiteView view) {
        JsonNode plan = sites.loaded().plan(siteId).map(Json::parse).orElse(null);
        if (plan == null || plan.path("sequence").asLong() != view.sequence()) {
            return null;
        }
        ObjectNode json = Json.object().set("plan", plan);
        json.set("fleet", ViewJson.fleet(view, Instant.now()));
        json.set("site", SiteJson.write(view.configured()));
        return new Picture(view, json, Outline.of(json));
    }
}
