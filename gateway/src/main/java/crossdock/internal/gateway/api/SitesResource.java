package crossdock.internal.gateway.api;

import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.topics.Topics;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.errors.InvalidStateStoreException;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.jspecify.annotations.Nullable;

/** Serves what has been committed to the topics, so every gateway answers for every site. */
@Path("/api/v1/sites/{id}")
public final class SitesResource {
    private final KafkaStreams streams;

    SitesResource(KafkaStreams streams) {
        this.streams = streams;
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
        byte[] plan;
        try {
            plan = streams.store(StoreQueryParameters.fromNameAndType(
                            GatewayTopology.PLANS, QueryableStoreTypes.<String, byte[]>keyValueStore()))
                    .get(siteId);
        } catch (InvalidStateStoreException notLoaded) {
            return ProblemDetails.of(Response.Status.SERVICE_UNAVAILABLE, "The gateway is still loading the plans.");
        }
        return plan == null
                ? ProblemDetails.of(
                        Response.Status.NOT_FOUND,
                        "Site \"" + siteId + "\" has no plan. It gets one within moments of its site-configured event.")
                : Response.ok(plan, MediaType.APPLICATION_JSON).build();
    }
}
