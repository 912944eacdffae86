package crossdock.internal.gateway.api;

import crossdock.internal.gateway.access.Denied;
import crossdock.internal.gateway.access.Identities;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.Statuses;
import crossdock.internal.gateway.streams.PlanFeed;
import crossdock.internal.json.tokens.Caller;
import crossdock.internal.json.tokens.Role;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.smallrye.mutiny.subscription.BackPressureStrategy;
import io.smallrye.mutiny.subscription.MultiEmitter;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;

/** What all streams of a site's news share. A client that falls behind skips to the newest, and holds nothing up. */
@Singleton
final class SiteStreams {
    private static final Duration STATUS_EVERY = Duration.ofSeconds(1);

    /** Below the idle limit of common proxies. */
    private static final Duration KEEP_ALIVE_EVERY = Duration.ofSeconds(15);

    private final Sites sites;
    private final Statuses statuses;
    private final PlanFeed feed;
    private final Identities identities;

    SiteStreams(Sites sites, Statuses statuses, PlanFeed feed, Identities identities) {
        this.identities = identities;
        this.sites = sites;
        this.statuses = statuses;
        this.feed = feed;
    }

    /** @param messages the data of its unnamed events */
    Multi<OutboundSseEvent> open(
            String siteId, Multi<String> messages, boolean withStatus, Sse sse, RoutingContext call) {
        // These refuse the request while it can still get a status of its own.
        sites.plan(siteId);
        sites.view(siteId);
        Visit visit = Visit.of(call);
        OutboundSseEvent end = sse.newEvent("");
        Multi<OutboundSseEvent> pulse = every(withStatus ? STATUS_EVERY : KEEP_ALIVE_EVERY)
                .map(tick -> sites.loaded()
                        .view(siteId)
                        .filter(view -> stillReaches(visit, siteId))
                        .map(view -> withStatus
                                ? sse.newEvent("status", statuses.of(view).toString())
                                : sse.newEventBuilder().comment("alive").build())
                        .orElse(end));
        return Multi.createBy()
                .merging()
                .withRequests(1)
                .streams(List.of(messages.map(sse::newEvent), pulse))
                .select()
                .first(event -> !end.equals(event));
    }

    /** Looks at once and whenever the site may have changed, one look at a time. A look must not block, and may emit. */
    <T> Multi<T> looks(String siteId, Consumer<MultiEmitter<? super T>> look) {
        return Multi.createFrom()
                .emitter(
                        emitter -> {
                            Object turn = new Object();
                            Runnable inTurn = () -> {
                                synchronized (turn) {
                                    look.accept(emitter);
                                }
                            };
                            emitter.onTermination(feed.follow(siteId, inTurn));
                            inTurn.run();
                        },
                        BackPressureStrategy.LATEST);
    }

    /** A stream outlasts the check that began it, and must not outlast the token. */
    private boolean stillReaches(Visit visit, String siteId) {
        if (visit.sessionEnds() != null) {
            return Instant.now().isBefore(visit.sessionEnds());
        }
        try {
            Caller caller = identities.holderOf(visit.credential());
            return caller.reaches(siteId) && caller.role().includes(Role.VIEWER);
        } catch (Denied lapsed) {
            return false;
        }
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
