package crossdock.internal.gateway.api;

import crossdock.internal.topics.Topics;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** What can be read about a site. */
@Path("/api/v1/sites/{id}")
public final class SitesResource {
    private final PublishedPlans plans;

    SitesResource(@Readiness PublishedPlans plans) {
        this.plans = plans;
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
        if (!plans.areLoaded()) {
            return ProblemDetails.of(Response.Status.SERVICE_UNAVAILABLE, "The gateway is still loading the plans.");
        }
        return plans.of(siteId)
                .map(plan -> Response.ok(plan, MediaType.APPLICATION_JSON).build())
                .orElseGet(() -> ProblemDetails.of(
                        Response.Status.NOT_FOUND,
                        "Site \"" + siteId
                                + "\" has no plan. It gets one within moments of its site-configured event."));
    }
}
