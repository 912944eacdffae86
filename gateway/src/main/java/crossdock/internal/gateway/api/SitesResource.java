package crossdock.internal.gateway.api;

import crossdock.internal.gateway.reads.RecentRejections;
import crossdock.internal.gateway.reads.Statuses;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.ViewJson;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.planning.slots.SlotFinder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What can be read about sites as they stand. */
@Path("/api/v1/sites")
@Needs(Role.VIEWER)
public final class SitesResource {
    private static final int USUAL_SLOTS = 5;
    private static final int MOST_SLOTS = 50;

    private final Sites sites;
    private final Statuses statuses;
    private final RecentRejections rejections;

    SitesResource(Sites sites, Statuses statuses, RecentRejections rejections) {
        this.sites = sites;
        this.statuses = statuses;
        this.rejections = rejections;
    }

    @GET
    public Response list() {
        List<SiteView> reached = sites.reached().stream()
                .flatMap(siteId -> sites.loaded().view(siteId).stream())
                .toList();
        return Bodies.ok(Json.record().set("sites", Json.array(reached, statuses::of)));
    }

    @GET
    @Path("/{id}")
    public Response site(@PathParam("id") String siteId) {
        Site site = sites.view(siteId).configured();
        return Response.fromResponse(Bodies.ok(SiteJson.write(site)))
                .tag(SiteJson.tag(site))
                .build();
    }

    @GET
    @Path("/{id}/trucks")
    public Response trucks(@PathParam("id") String siteId) {
        return Bodies.ok(ViewJson.fleet(sites.view(siteId), Instant.now()));
    }

    @GET
    @Path("/{id}/plan")
    public Response plan(@PathParam("id") String siteId, @QueryParam("strategy") @Nullable String strategy) {
        if (strategy == null) {
            return Bodies.ok(sites.plan(siteId));
        }
        Strategy path = Strategy.PATHS.stream()
                .filter(each -> Words.of(each).equalsIgnoreCase(strategy))
                .findFirst()
                .orElseThrow(() -> new BadInput("strategy: must be integrated or sequential"));
        return Bodies.ok(sites.loaded()
                .candidate(siteId, path)
                .orElseThrow(() -> new Refused(
                        Response.Status.NOT_FOUND,
                        "The " + Words.of(path) + " path has answered no round of site \"" + siteId + "\".")));
    }

    /** A site need not exist to have rejections: its site-configured event may be among them. */
    @GET
    @Path("/{id}/rejected")
    public Response rejected(@PathParam("id") String siteId) {
        sites.loaded();
        return Bodies.ok(
                Json.record().put("siteId", siteId).set("rejections", Json.array(rejections.of(siteId), each -> each)));
    }

    @POST
    @Path("/{id}/slot-suggestions")
    public Response suggestSlots(
            @PathParam("id") String siteId, @QueryParam("count") @Nullable String count, byte @Nullable [] body) {
        int wanted = count(count);
        SiteView view = sites.view(siteId);
        Problem problem = view.at(Instant.now());
        Truck truck = ViewJson.readEnquiry(Bodies.orEmpty(body), problem.site().zone());
        if (!SlotFinder.isFree(problem, truck.id())) {
            throw new Refused(
                    Response.Status.CONFLICT,
                    "id: the site already has a truck \"" + truck.id() + "\". Ask under an id that is not booked.");
        }
        return Bodies.ok(ViewJson.write(view, SlotFinder.suggest(problem, truck, wanted)));
    }

    private static int count(@Nullable String text) {
        int count = text == null ? USUAL_SLOTS : Integer.parseInt(text.matches("[0-9]{1,3}") ? text : "0");
        if (count < 1 || count > MOST_SLOTS) {
            throw new BadInput("count: must be a whole number from 1 to " + MOST_SLOTS);
        }
        return count;
    }
}
