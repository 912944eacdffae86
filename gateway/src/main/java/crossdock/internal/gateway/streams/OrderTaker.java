package crossdock.internal.gateway.streams;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.store.DriverLinks;
import crossdock.internal.gateway.store.Input;
import crossdock.internal.gateway.store.StoredMessages;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.gateway.store.Webhook;
import crossdock.internal.gateway.webhooks.Courier;
import crossdock.internal.json.BackupJson;
import crossdock.internal.json.Bound;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.Herald;
import jakarta.ws.rs.DELETE;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Follows the {@link Order}s for one partition's sites. None is ever written to the rejected topic. */
final class OrderTaker {
    private static final int MOST_WEBHOOKS = 10;
    private static final Logger LOG = Logger.getLogger(OrderTaker.class);

    private final Function<String, StoredSite> sites;
    private final Sender sender;
    private final Courier courier;
    private final Breaks breaks;

    OrderTaker(Function<String, StoredSite> sites, Sender sender, Courier courier, Breaks breaks) {
        this.sites = sites;
        this.sender = sender;
        this.courier = courier;
        this.breaks = breaks;
    }

    /** An order whose sender has stopped waiting is not followed: that sender has been told to try again. */
    void take(String siteId, Input input) {
        if (Ticket.parse(input.ticket())
                .filter(ticket -> ticket.until().isBefore(sender.wall()))
                .isPresent()) {
            return;
        }
        Consumer<ObjectNode> answer =
                json -> sender.receipt(siteId, input, Json.object().set("answer", json));
        BiConsumer<Integer, @Nullable String> decline = (status, reason) -> sender.receipt(
                siteId, input, Json.object().put("status", status).put("reason", reason));
        try {
            follow(siteId, Field.ofRecord(input.bytes()), answer).ifPresent(answer);
        } catch (Order.Declined declined) {
            decline.accept(declined.status, declined.getMessage());
        } catch (KafkaException forStreams) {
            throw forStreams;
        } catch (RuntimeException defect) {
            LOG.errorf(defect, "Could not follow an order for site %s", siteId);
            decline.accept(500, "The log of the gateway that runs the site has the cause.");
        }
    }

    /** Empty if the answer comes later. */
    private Optional<ObjectNode> follow(String siteId, Field json, Consumer<ObjectNode> later) {
        ObjectNode answer = Json.object();
        switch (json.get(Order.FIELD).choice(Order.class)) {
            case DELIVER ->
                courier.post(
                        siteId,
                        json.get("messages").list(each -> Bound.read(each, StoredMessages.Message.class)),
                        sender.wall());
            case ADD_WEBHOOK -> addWebhook(siteId, Bound.read(json.get("webhook"), Webhook.class));
            case LIST_WEBHOOKS -> answer.set("webhooks", Json.array(courier.describe(siteId), each -> each));
            case TEST_WEBHOOK -> {
                requireWebhook(courier.test(siteId, json.get("id").text(), sender.wall(), later));
                return Optional.empty();
            }
            case REMOVE_WEBHOOK -> removeWebhook(siteId, json.get("id").text());
            case ADD_DRIVER_LINK ->
                links(siteId).add(json.get("truck").text(), Bound.read(json.get("link"), DriverLinks.Link.class));
            case REVOKE_DRIVER_LINKS ->
                answer.put("revoked", links(siteId).revoke(json.get("truck").text()));
            case DELETE ->
                answer.put(
                        "since",
                        breaks.delete(siteId, json.get("eventsBefore").list(Field::count))
                                .toEpochMilli());
            case BEGIN_RESTORE ->
                answer.put("since", breaks.beginRestore(siteId).toEpochMilli());
            case RESTORE ->
                breaks.restore(siteId, since(json), json.get("lines").list(BackupJson::read));
            case END_RESTORE -> breaks.endRestore(siteId, since(json));
        }
        return Optional.of(answer);
    }

    private static Instant since(Field json) {
        return Instant.ofEpochMilli(json.get("since").count());
    }

    private void addWebhook(String siteId, Webhook webhook) {
        if (planned(siteId).webhooks().size() >= MOST_WEBHOOKS) {
            throw Order.Declined.conflict("A site can have " + MOST_WEBHOOKS + " webhooks. Remove one first.");
        }
        courier.add(siteId, webhook);
        new Herald(sites.apply(siteId), sender).begin(sender.wall());
    }

    private void removeWebhook(String siteId, String id) {
        requireWebhook(courier.remove(siteId, id));
        StoredSite site = sites.apply(siteId);
        if (site.webhooks().isEmpty()) {
            new Herald(site, sender).end();
        }
    }

    private static void requireWebhook(boolean found) {
        if (!found) {
            throw Order.Declined.missing("The site has no such webhook.");
        }
    }

    private LinkKeeper links(String siteId) {
        return new LinkKeeper(siteId, planned(siteId), sender);
    }

    private StoredSite planned(String siteId) {
        StoredSite site = sites.apply(siteId);
        if (site.isClosed() || site.plan().get().isEmpty()) {
            throw Order.Declined.missing("Site " + Field.quoted(siteId) + " has no plan.");
        }
        return site;
    }
}
