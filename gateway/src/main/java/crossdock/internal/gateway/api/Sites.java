package crossdock.internal.gateway.api;

import crossdock.internal.files.LiveSites;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.PublishedSites;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.yard.Standing;
import crossdock.internal.model.Truck;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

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

    /** The ids of those that the caller has access to, in order. */
    List<String> reached() {
        return loaded().siteIds().stream()
                .filter(Visit.of(call).signedIn()::reaches)
                .toList();
    }

    /** These of its trucks, as their drivers may see them. */
    List<Standing> standings(SiteView view, Predicate<Truck> wanted) {
        String siteId = view.configured().id();
        return Standing.of(view, loaded().doorPlan(siteId).orElseThrow(() -> unknown(siteId)), Instant.now(), wanted);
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
