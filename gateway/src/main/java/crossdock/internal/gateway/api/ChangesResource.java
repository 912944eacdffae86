package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.ColumnChoicesJson;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.OrderJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.planning.slots.PinCheck;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Routes that check a change against its site, and then send it as events. */
@Path("/api/v1/sites")
public final class ChangesResource {
    private final Sites sites;
    private final EventWriter writer;
    private final ChoiceKeeper keeper;

    ChangesResource(Sites sites, EventWriter writer, ChoiceKeeper keeper) {
        this.keeper = keeper;
        this.sites = sites;
        this.writer = writer;
    }

    @PUT
    @Needs(Role.ADMIN)
    @Path("/{id}")
    public Response configure(@PathParam("id") String siteId, @Context HttpHeaders headers, byte @Nullable [] body)
            throws InterruptedException {
        Site site = OrderJson.readSite(Bodies.orEmpty(body), siteId);
        Instant wall = Instant.now();
        // An events clock never goes back, so a new site's must begin before any day that is to be replayed.
        Optional<SiteView> known = sites.loaded().view(siteId);
        Instant at = known.map(view -> view.now(wall))
                .orElse(site.live().clock() == SiteClock.EVENTS ? Instant.EPOCH : wall);
        ObjectNode event = event(site, at, new Event.SiteConfigured(site));
        if (!Preconditions.areIn(headers)) {
            return Bodies.accepted(writer.write(List.of(EventBatch.entry(event))));
        }
        return sendUnless(
                Preconditions.put(event, headers, known), Response.Status.PRECONDITION_FAILED, "Nothing was saved: ");
    }

    @PUT
    @Needs(Role.DISPATCHER)
    @Path("/{id}/column-choices")
    public Response remember(@PathParam("id") String siteId, byte @Nullable [] body) throws InterruptedException {
        return Bodies.accepted(keeper.keep(siteId, ColumnChoicesJson.readAlone(Bodies.orEmpty(body))));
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
        if (problem.trucks().stream().noneMatch(truck -> truck.id().equals(pinned.truckId()))) {
            throw new Refused(
                    Response.Status.NOT_FOUND, "truckId: the site has no truck \"" + pinned.truckId() + "\".");
        }
        PinCheck.refusal(problem, pinned.truckId(), pinned.pin()).ifPresent(reason -> {
            throw new Refused(Response.Status.CONFLICT, reason + ".");
        });
        return sendUnless(
                event(problem.site(), view.now(wall), pinned).put("ifFree", true), Response.Status.CONFLICT, "");
    }

    /** Sends an event with a condition, and answers with this status if the site rejects it. */
    private Response sendUnless(ObjectNode event, Response.Status refusal, String preface) throws InterruptedException {
        return Bodies.accepted(writer.writeUnless(List.of(event), refusal, preface));
    }

    /**
     * Of two events with one {@code at} the longer id wins and then the greater. So this one is long and rises, and has
     * the form of an import's ids, so that the later of the two wins.
     */
    static ObjectNode event(Site site, Instant at, Event.Fact fact) {
        String id = Instant.now().toEpochMilli() + "-" + UUID.randomUUID();
        return EventJson.write(new Event(id, site.id(), at, fact), site.zone());
    }
}
