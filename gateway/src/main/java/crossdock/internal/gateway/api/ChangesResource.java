package crossdock.internal.gateway.api;

import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.OrderJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.slots.PinCheck;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Routes that check a change against its site, and then send it as events. */
@Path("/api/v1/sites")
public final class ChangesResource {
    private final Sites sites;
    private final EventWriter writer;

    ChangesResource(Sites sites, EventWriter writer) {
        this.sites = sites;
        this.writer = writer;
    }

    @PUT
    @Needs(Role.ADMIN)
    @Path("/{id}")
    public Response configure(@PathParam("id") String siteId, byte @Nullable [] body) throws InterruptedException {
        Site site = OrderJson.readSite(Bodies.orEmpty(body), siteId);
        Instant wall = Instant.now();
        // An events clock never goes back, so a new site's must begin before any day that is to be replayed.
        Instant at = sites.loaded()
                .view(siteId)
                .map(view -> view.now(wall))
                .orElse(site.live().clock() == SiteClock.EVENTS ? Instant.EPOCH : wall);
        return send(site, at, new Event.SiteConfigured(site));
    }

    @POST
    @Needs(Role.DISPATCHER)
    @Path("/{id}/pins")
    public Response pin(@PathParam("id") String siteId, byte @Nullable [] body) throws InterruptedException {
        SiteView view = sites.view(siteId);
        Instant wall = Instant.now();
        Problem problem = view.at(wall);
        Event.TruckPinned pinned =
                OrderJson.readPin(Bodies.orEmpty(body), problem.site().zone());
        Truck truck = problem.trucks().stream()
                .filter(each -> each.id().equals(pinned.truckId()))
                .findFirst()
                .orElseThrow(() -> new Refused(
                        Response.Status.NOT_FOUND, "truckId: the site has no truck \"" + pinned.truckId() + "\"."));
        PinCheck.obstacle(problem, truck, pinned.pin(), view.now(wall)).ifPresent(obstacle -> {
            throw new Refused(Response.Status.CONFLICT, truck.id() + " cannot be pinned there: " + obstacle + ".");
        });
        return send(problem.site(), view.now(wall), pinned);
    }

    /**
     * Of two events with one {@code at} the longer id wins and then the greater. So this one is long and rises, and has
     * the form of an import's ids, so that the later of the two wins.
     */
    private Response send(Site site, Instant at, Event.Fact fact) throws InterruptedException {
        String id = Instant.now().toEpochMilli() + "-" + UUID.randomUUID();
        return Bodies.accepted(writer.write(
                List.of(EventBatch.entry(EventJson.write(new Event(id, site.id(), at, fact), site.zone())))));
    }
}
