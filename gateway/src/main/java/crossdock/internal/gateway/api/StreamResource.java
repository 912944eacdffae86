package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.gateway.access.Denied;
import crossdock.internal.gateway.access.Identities;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.Statuses;
import crossdock.internal.gateway.streams.PlanFeed;
import crossdock.internal.json.tokens.Role;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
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
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A site's plans as server-sent events. A client that falls behind skips to the newest, and holds nothing up. */
@Path("/api/v1/sites")
@Needs(Role.VIEWER)
public final class StreamResource {
    private static final Duration STATUS_EVERY = Duration.ofSeconds(1);

    /** Below the idle limit of common proxies. */
    private static final Duration KEEP_ALIVE_EVERY = Duration.ofSeconds(15);

    private final Sites sites;
    private final Statuses statuses;
    private final PlanFeed feed;
    private final Identities identities;

    StreamResource(Sites sites, Statuses statuses, PlanFeed feed, Identities identities) {
        this.identities = identities;
        this.sites = sites;
        this.statuses = statuses;
        this.feed = feed;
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
        // These refuse the request while it can still get a status of its own.
        sites.plan(siteId);
        sites.view(siteId);
        Multi<OutboundSseEvent> plans = Multi.createFrom()
                .<byte[]>emitter(emitter -> follow(siteId, emitter), BackPressureStrategy.LATEST)
                .map(plan -> sse.newEvent(new String(plan, UTF_8)));
        Multi<OutboundSseEvent> pulse = withStatus
                ? every(STATUS_EVERY)
                        .map(tick -> sse.newEvent(
                                "status", statuses.of(sites.view(siteId)).toString()))
                : every(KEEP_ALIVE_EVERY)
                        .map(tick -> sse.newEventBuilder().comment("alive").build());
        String credential = Visit.of(call).credential();
        OutboundSseEvent end = sse.newEvent("");
        return Multi.createBy()
                .merging()
                .withRequests(1)
                .streams(List.of(plans, pulse.map(event -> stillReaches(credential, siteId) ? event : end)))
                .select()
                .first(event -> !end.equals(event));
    }

    /** A stream outlasts the check that began it, and must not outlast the token. */
    private boolean stillReaches(@Nullable String credential, String siteId) {
        try {
            return identities.holderOf(credential).reaches(siteId);
        } catch (Denied lapsed) {
            return false;
        }
    }

    /** Each time it sends the plan that stands, so that the first and a newer one cannot cross. */
    private void follow(String siteId, MultiEmitter<? super byte[]> emitter) {
        AtomicReference<byte[]> sent = new AtomicReference<>();
        Runnable sendLatest = () -> {
            synchronized (sent) {
                byte[] plan = sites.plan(siteId);
                if (!Arrays.equals(sent.getAndSet(plan), plan)) {
                    emitter.emit(plan);
                }
            }
        };
        emitter.onTermination(feed.follow(siteId, sendLatest));
        sendLatest.run();
    }

    private static Multi<Long> every(Duration period) {
        return Multi.createFrom()
                .ticks()
                .onExecutor(Infrastructure.getDefaultWorkerPool())
                .every(period)
                .onOverflow()
                .drop();
    }
}
