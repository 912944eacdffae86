package crossdock.internal.gateway.api;

import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.reads.KafkaWatch;
import crossdock.internal.gateway.reads.PublishedSites;
import crossdock.internal.gateway.store.Break;
import crossdock.internal.gateway.streams.Order;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.kafka.Topics;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import org.jboss.logging.Logger;

/** Removes a site. */
@Path("/api/v1/sites")
@Needs(Role.ADMIN)
public final class DeletionResource {
    private static final Logger LOG = Logger.getLogger(DeletionResource.class);
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    private final Sites sites;
    private final Orders orders;
    private final KafkaWriter kafka;
    private final KafkaWatch watch;

    DeletionResource(Sites sites, Orders orders, KafkaWriter kafka, KafkaWatch watch) {
        this.sites = sites;
        this.orders = orders;
        this.kafka = kafka;
        this.watch = watch;
    }

    @DELETE
    @Path("/{id}")
    public Response delete(@PathParam("id") String siteId, @Context RoutingContext call) throws InterruptedException {
        PublishedSites published = sites.loaded();
        kafka.checkWritable();
        Instant since = Instant.ofEpochMilli(orders.give(
                        siteId, Order.DELETE.record().set("eventsBefore", Bound.write(watch.ends(Topics.EVENTS))))
                .path("since")
                .asLong());
        LOG.infof(
                "Site %s is deleted, by %s",
                siteId, Field.quoted(Visit.of(call).signedIn().name()));
        boolean finished = CatchUp.until(
                Instant.now().plus(PATIENCE),
                () -> published
                        .latestBreak(siteId)
                        .filter(last -> !last.since().isBefore(since) && last.phase() != Break.Phase.ERASING)
                        .isPresent());
        return Bodies.accepted(Json.record().put("siteId", siteId).put("finished", finished));
    }
}
