package crossdock.internal.gateway.api;

import crossdock.internal.formats.BadInput;
import crossdock.internal.formats.Json;
import crossdock.internal.formats.ViewJson;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.live.SiteView;
import crossdock.internal.model.slots.SlotFinder;
import crossdock.internal.topics.Topics;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** What can be read about a site. */
@Path("/api/v1/sites/{id}")
public final class SitesResource {
    private static final int USUAL_SLOTS = 5;
    private static final int MOST_SLOTS = 50;

    private final PublishedSites sites;

    SitesResource(@Readiness PublishedSites sites) {
        this.sites = sites;
    }

    @GET
    @Path("/plan")
    public Response plan(@PathParam("id") String siteId, @QueryParam("strategy") @Nullable String strategy) {
        if (strategy != null) {
            return ProblemDetails.of(
                    Response.Status.BAD_REQUEST,
                    "strategy: this release serves only the published plan. Candidates are on " + Topics.CANDIDATES
                            + ".");
        }
        return sites.areLoaded()
                ? sites.plan(siteId).map(SitesResource::json).orElseGet(() -> unknown(siteId))
                : loading();
    }

    @POST
    @Path("/slot-suggestions")
    public Response suggestSlots(
            @PathParam("id") String siteId, @QueryParam("count") @Nullable String count, byte @Nullable [] body) {
        if (!sites.areLoaded()) {
            return loading();
        }
        try {
            int wanted = count(count);
            return sites.view(siteId)
                    .map(view -> suggest(view, body == null ? new byte[0] : body, wanted))
                    .orElseGet(() -> unknown(siteId));
        } catch (BadInput bad) {
            return ProblemDetails.badInput("", bad.faults());
        }
    }

    private static int count(@Nullable String text) {
        int count = text == null ? USUAL_SLOTS : Integer.parseInt(text.matches("[0-9]{1,3}") ? text : "0");
        if (count < 1 || count > MOST_SLOTS) {
            throw new BadInput("count: must be a whole number from 1 to " + MOST_SLOTS);
        }
        return count;
    }

    private static Response suggest(SiteView view, byte[] body, int count) {
        Problem problem = view.at(Instant.now());
        Truck truck = ViewJson.readEnquiry(body, problem.site().zone());
        if (problem.trucks().stream().anyMatch(booked -> booked.id().equals(truck.id()))) {
            return ProblemDetails.of(
                    Response.Status.CONFLICT,
                    "id: the site already has a truck \"" + truck.id() + "\". Ask under an id that is not booked.");
        }
        return json(Json.bytes(ViewJson.write(view, SlotFinder.suggest(problem, truck, count))));
    }

    private static Response json(byte[] body) {
        return Response.ok(body, MediaType.APPLICATION_JSON).build();
    }

    private static Response loading() {
        return ProblemDetails.of(Response.Status.SERVICE_UNAVAILABLE, "The gateway is still loading the plans.");
    }

    private static Response unknown(String siteId) {
        return ProblemDetails.of(
                Response.Status.NOT_FOUND,
                "Site \"" + siteId + "\" has no plan. It gets one within moments of its site-configured event.");
    }
}
