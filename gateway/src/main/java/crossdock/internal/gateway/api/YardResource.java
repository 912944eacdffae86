package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.access.DriverToken;
import crossdock.internal.gateway.store.DriverLinks;
import crossdock.internal.gateway.streams.Order;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Json;
import crossdock.internal.json.YardJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.yard.Standing;
import crossdock.internal.live.yard.Yard;
import crossdock.internal.model.Truck;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What the dock shows to drivers: a screen for all of them, and a link for each. */
@Path("/api/v1/sites")
public final class YardResource {
    private static final Duration SHOWN_AHEAD = Duration.ofHours(2);
    private static final Duration LINK_OUTLASTS = Duration.ofDays(1);

    private final Sites sites;
    private final Orders orders;
    private final Carriers carriers;

    YardResource(Sites sites, Orders orders, Carriers carriers) {
        this.sites = sites;
        this.orders = orders;
        this.carriers = carriers;
    }

    /** The trucks that wait for a door, or are soon to have one. */
    @GET
    @Needs(Role.VIEWER)
    @Path("/{id}/yard")
    public Response yard(@PathParam("id") String siteId) {
        SiteView view = sites.view(siteId);
        Instant wall = Instant.now();
        Instant horizon = view.now(wall).plus(SHOWN_AHEAD);
        List<Standing> shown = sites.standings(view, any -> true).stream()
                .filter(truck -> switch (truck.stage()) {
                    case CALLED, ARRIVED -> true;
                    case EXPECTED -> truck.stay() != null && !truck.time().isAfter(horizon);
                    case DOCKED, DEPARTED -> false;
                })
                .sorted(Comparator.comparing(truck -> truck.stage() != Yard.Stage.CALLED))
                .toList();
        return Bodies.ok(YardJson.write(view, wall, shown));
    }

    @POST
    @Needs(value = Role.DISPATCHER, orCarrier = true)
    @Path("/{id}/trucks/{truck}/driver-links")
    public Response addLink(@PathParam("id") String siteId, @PathParam("truck") String truckId)
            throws InterruptedException {
        SiteView view = sites.view(siteId);
        Truck truck = Carriers.truck(view, truckId, carriers.calling());
        Instant wall = Instant.now();
        Instant now = view.now(wall);
        Instant lastNeeded = Collections.max(List.of(
                now,
                truck.arrival(),
                sites.standings(view, truck::equals).get(0).time()));
        Instant expires =
                wall.plus(Duration.between(now, lastNeeded)).plus(LINK_OUTLASTS).truncatedTo(ChronoUnit.SECONDS);
        DriverToken token = DriverToken.create(siteId, truckId);
        DriverLinks.Link link =
                new DriverLinks.Link(token.sha256(), expires, truck.appointment(), truck.carrier(), null);
        orders.give(siteId, Order.ADD_DRIVER_LINK.record().put("truck", truckId).set("link", Bound.write(link)));
        CatchUp.until(
                Instant.now().plus(CatchUp.USUAL),
                () -> sites.loaded().driverLinks(siteId, truckId).links().contains(link));
        return Bodies.created(Json.record()
                .put("path", "/#/driver/" + token.secret())
                .put("token", token.secret())
                .put("expires", expires.toString()));
    }

    @DELETE
    @Needs(value = Role.DISPATCHER, orCarrier = true)
    @Path("/{id}/trucks/{truck}/driver-links")
    public Response revokeLinks(@PathParam("id") String siteId, @PathParam("truck") String truckId)
            throws InterruptedException {
        Carriers.truck(sites.view(siteId), truckId, carriers.calling());
        ObjectNode answer =
                orders.give(siteId, Order.REVOKE_DRIVER_LINKS.record().put("truck", truckId));
        CatchUp.until(
                Instant.now().plus(CatchUp.USUAL),
                () -> sites.loaded().driverLinks(siteId, truckId).links().isEmpty());
        return Bodies.ok(answer);
    }
}
