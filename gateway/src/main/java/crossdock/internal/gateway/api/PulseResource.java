package crossdock.internal.gateway.api;

import crossdock.internal.gateway.reads.Statuses;
import crossdock.internal.json.tokens.Role;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;

/** The status that a stream brings, for the board's tabs that hold none. A browser has few connections to give. */
@Path("/board/pulse")
@Needs(Role.VIEWER)
public final class PulseResource {
    private final Sites sites;
    private final Statuses statuses;

    PulseResource(Sites sites, Statuses statuses) {
        this.sites = sites;
        this.statuses = statuses;
    }

    @GET
    @Path("/{id}")
    public Response status(@PathParam("id") String siteId) {
        return Bodies.ok(statuses.of(sites.view(siteId)));
    }
}
