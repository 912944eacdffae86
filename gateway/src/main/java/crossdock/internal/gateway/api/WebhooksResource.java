package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.access.Visit;
import crossdock.internal.gateway.store.Webhook;
import crossdock.internal.gateway.streams.Order;
import crossdock.internal.gateway.webhooks.AllowedHosts;
import crossdock.internal.gateway.webhooks.WebhookClient;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.tokens.Role;
import crossdock.internal.live.yard.TruckNews;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** A site's webhooks. They are kept with the site, so each route asks the gateway that runs it. */
@Path("/api/v1/sites")
@Needs(Role.ADMIN)
public final class WebhooksResource {
    private static final Logger LOG = Logger.getLogger(WebhooksResource.class);
    private static final List<String> TYPES =
            Stream.of(TruckNews.Kind.values()).map(TruckNews.Kind::type).toList();

    private final Sites sites;
    private final Orders orders;
    private final AllowedHosts hosts;

    WebhooksResource(Sites sites, Orders orders, AllowedHosts hosts) {
        this.sites = sites;
        this.orders = orders;
        this.hosts = hosts;
    }

    @POST
    @Path("/{id}/webhooks")
    public Response add(@PathParam("id") String siteId, @Context RoutingContext call, byte @Nullable [] body)
            throws InterruptedException {
        Field json = Bodies.strict(body);
        json.allowOnly("url", "types");
        String url = json.get("url").text().strip();
        URI address = hosts.check(url);
        List<String> types = json.get("types").or(List.of(), list -> list.list(WebhooksResource::type));
        sites.view(siteId);
        String by = Visit.of(call).signedIn().name();
        Webhook webhook = new Webhook(
                UUID.randomUUID().toString(),
                url,
                WebhookClient.newSecret(),
                types.stream().distinct().toList(),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                by.isEmpty() ? null : by,
                false);
        orders.give(siteId, Order.ADD_WEBHOOK.record().set("webhook", Bound.write(webhook)));
        LOG.infof("Site %s has a new %s to %s, added by %s", siteId, webhook, address.getHost(), Field.quoted(by));
        return Bodies.created(Json.record()
                .put("id", webhook.id())
                .put("url", url)
                .put("secret", webhook.secret())
                .set("types", Json.texts(webhook.types())));
    }

    private static String type(Field type) {
        if (!TYPES.contains(type.text())) {
            throw type.fault(Field.quoted(type.text()) + " is not one of " + String.join(", ", TYPES));
        }
        return type.text();
    }

    @GET
    @Path("/{id}/webhooks")
    public Response list(@PathParam("id") String siteId) throws InterruptedException {
        sites.view(siteId);
        return Bodies.ok(Json.record()
                .put("siteId", siteId)
                .<ObjectNode>setAll(orders.give(siteId, Order.LIST_WEBHOOKS.record())));
    }

    @POST
    @Path("/{id}/webhooks/{webhook}/test")
    public Response test(@PathParam("id") String siteId, @PathParam("webhook") String webhookId)
            throws InterruptedException {
        return Bodies.ok(orders.give(siteId, Order.TEST_WEBHOOK.record().put("id", webhookId)));
    }

    @DELETE
    @Path("/{id}/webhooks/{webhook}")
    public Response remove(@PathParam("id") String siteId, @PathParam("webhook") String webhookId)
            throws InterruptedException {
        orders.give(siteId, Order.REMOVE_WEBHOOK.record().put("id", webhookId));
        return Bodies.ok(Json.object().put("id", webhookId));
    }
}
