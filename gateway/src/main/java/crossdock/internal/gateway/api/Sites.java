package crossdock.internal.gateway.api;

import crossdock.internal.files.LiveSites;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.PublishedSites;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.SiteView;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.Optional;

/** Finds the site that a request is about, or refuses the request. */
@Singleton
final class Sites implements LiveSites {
    private final PublishedSites published;
    private final RoutingContext call;

    Sites(PublishedSites published, RoutingContext call) {
        this.call = call;
        this.published = published;
    }

    PublishedSites loaded() {
        if (!published.areLoaded()) {
            throw new Refused(Response.Status.SERVICE_UNAVAILABLE, "The gateway is still loading the plans.");
        }
        return published;
    }

    SiteView view(String siteId) {
        return loaded().view(siteId).orElseThrow(() -> unknown(siteId));
    }

    /** A file may name any site, and what is said about the file tells about that site. */
    @Override
    public Optional<State> find(String siteId) {
        Visit.of(call).require(Role.DISPATCHER, siteId);
        return loaded().view(siteId)
                .map(view -> new State(view.configured(), view.problem().trucks(), view.now(Instant.now())));
    }

    byte[] plan(String siteId) {
        return loaded().plan(siteId).orElseThrow(() -> unknown(siteId));
    }

    private static Refused unknown(String siteId) {
        return new Refused(
                Response.Status.NOT_FOUND,
                "Site \"" + siteId + "\" has no plan. It gets one within moments of its site-configured event.");
    }
}
