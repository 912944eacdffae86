package crossdock.internal.gateway.webhooks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.metrics.WebhookMetrics;
import crossdock.internal.gateway.store.StoredMessages;
import crossdock.internal.gateway.store.StoredMessages.Place;
import crossdock.internal.gateway.store.Webhook;
import crossdock.internal.json.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One webhook's messages, from the store to their receiver. A message leaves the store only once that has taken it. */
final class Mailbox {
    private static final Logger LOG = Logger.getLogger(Mailbox.class);

    final Webhook webhook;

    private final String siteId;
    private final StoredMessages messages;
    private final WebhookClient client;
    private final WebhookMetrics metrics;
    private final Backlog backlog;
    private final Map<Place, CompletableFuture<Attempt>> sending = new HashMap<>();
    private @Nullable Instant deliveredAt;
    private @Nullable String failure;
    private boolean gone;

    Mailbox(String siteId, Webhook webhook, StoredMessages messages, WebhookClient client, WebhookMetrics metrics) {
        this.siteId = siteId;
        this.webhook = webhook;
        this.messages = messages;
        this.client = client;
        this.metrics = metrics;
        backlog = new Backlog(messages.places());
    }

    void add(StoredMessages.Message message, Instant wall) {
        if (webhook.wants(message.type())) {
            messages.put(backlog.add(message.truck(), wall), message);
        }
    }

    /** Takes in the answers that have come, and sends what is due. Returns whether any request is under way. */
    boolean work(Instant wall) {
        for (Place place : List.copyOf(sending.keySet())) {
            if (requireNonNull(sending.get(place)).isDone()) {
                settle(place, requireNonNull(sending.remove(place)).join(), wall);
            }
        }
        List<Place> dropped = backlog.giveUp(wall);
        dropped.forEach(messages::remove);
        metrics.count(WebhookMetrics.Fate.DROPPED, dropped.size());
        if (!gone) {
            backlog.take(wall).forEach(place -> sending.put(place, client.post(webhook, messages.get(place))));
        }
        return !sending.isEmpty();
    }

    private void settle(Place place, Attempt attempt, Instant wall) {
        if (attempt.failure() == null) {
            backlog.delivered(place);
            messages.remove(place);
            deliveredAt = wall;
        } else {
            if (failure == null) {
                LOG.warnf("Webhook %s of site %s fails: %s", webhook.id(), siteId, attempt.failure());
            }
            backlog.failed(place, attempt.retryAfter(), wall);
            gone |= attempt.isGone();
        }
        failure = attempt.failure();
        metrics.count(failure == null ? WebhookMetrics.Fate.DELIVERED : WebhookMetrics.Fate.FAILED, 1);
    }

    /** Whether the receiver has just said that it wants no more. */
    boolean isGone() {
        return gone;
    }

    void wake() {
        backlog.wake();
    }

    void discardAll() {
        backlog.all().forEach(messages::remove);
    }

    int waiting() {
        return backlog.all().size();
    }

    Duration age(Instant wall) {
        return backlog.age(wall);
    }

    /** For its site's admin, and so without the secret. */
    ObjectNode describe() {
        String state = webhook.gone() ? "gone" : failure == null ? "ok" : "failing";
        return Json.object()
                .put("id", webhook.id())
                .put("url", webhook.url())
                .put("addedAt", webhook.addedAt().toString())
                .put("addedBy", webhook.addedBy())
                .put("state", state)
                .put("waiting", waiting())
                .put("lastDeliveredAt", Objects.toString(deliveredAt, null))
                .put("failure", failure)
                .set("types", Json.texts(webhook.types()));
    }
}
