package crossdock.internal.gateway.webhooks;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.metrics.WebhookMetrics;
import crossdock.internal.gateway.store.StoredMessages;
import crossdock.internal.gateway.store.StoredSite;
import crossdock.internal.gateway.store.Webhook;
import crossdock.internal.json.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.kafka.streams.state.KeyValueStore;

/** Delivers for the sites of one partition. It runs on their stream thread, and never waits there. */
public final class Courier {
    private record Test(
            String siteId, String webhookId, CompletableFuture<Attempt> attempt, Consumer<ObjectNode> answer) {}

    private final KeyValueStore<String, byte[]> store;
    private final Function<String, StoredSite> sites;
    private final WebhookClient client;
    private final WebhookMetrics metrics;
    private final Map<String, List<Mailbox>> mailboxes = new HashMap<>();
    private final List<Test> tests = new ArrayList<>();

    public Courier(
            KeyValueStore<String, byte[]> store,
            Function<String, StoredSite> sites,
            WebhookClient client,
            WebhookMetrics metrics) {
        this.store = store;
        this.sites = sites;
        this.client = client;
        this.metrics = metrics;
    }

    /** Takes up the webhooks and messages that the store has for a site. */
    public void load(String siteId) {
        mailboxes.put(
                siteId,
                sites.apply(siteId).webhooks().stream()
                        .map(webhook -> mailbox(siteId, webhook))
                        .toList());
    }

    /** Leaves the store as it is. */
    public void forget(String siteId) {
        mailboxes.remove(siteId);
    }

    public void close() {
        metrics.forget(this);
    }

    public void add(String siteId, Webhook webhook) {
        keep(
                siteId,
                Stream.concat(of(siteId).stream(), Stream.of(mailbox(siteId, webhook)))
                        .toList());
    }

    /** With its messages. False if the site has no such webhook. */
    public boolean remove(String siteId, String webhookId) {
        Optional<Mailbox> found = find(siteId, webhookId);
        found.ifPresent(mailbox -> {
            mailbox.discardAll();
            keep(
                    siteId,
                    of(siteId).stream().filter(other -> !other.equals(mailbox)).toList());
        });
        return found.isPresent();
    }

    public List<ObjectNode> describe(String siteId) {
        return of(siteId).stream().map(Mailbox::describe).toList();
    }

    public void post(String siteId, List<StoredMessages.Message> messages, Instant wall) {
        of(siteId).forEach(mailbox -> messages.forEach(message -> mailbox.add(message, wall)));
    }

    /** Sends one message past those that wait, and only once. False if the site has no such webhook. */
    public boolean test(String siteId, String webhookId, Instant wall, Consumer<ObjectNode> answer) {
        Optional<Mailbox> found = find(siteId, webhookId);
        StoredMessages.Message message =
                WebhookClient.message("", "webhook.test", Json.object().put("siteId", siteId), wall);
        found.ifPresent(
                mailbox -> tests.add(new Test(siteId, webhookId, client.post(mailbox.webhook, message), answer)));
        return found.isPresent();
    }

    /** Returns whether any request is under way. */
    public boolean work(Instant wall) {
        for (Test test : tests.stream().filter(each -> each.attempt().isDone()).toList()) {
            tests.remove(test);
            Attempt attempt = test.attempt().join();
            if (attempt.failure() == null) {
                find(test.siteId(), test.webhookId()).ifPresent(mailbox -> wake(test.siteId(), mailbox));
            }
            test.answer()
                    .accept(Json.object()
                            .put("delivered", attempt.failure() == null)
                            .put("status", attempt.status())
                            .put("failure", attempt.failure()));
        }
        boolean busy = !tests.isEmpty();
        long waiting = 0;
        long oldest = 0;
        for (String siteId : List.copyOf(mailboxes.keySet())) {
            for (Mailbox mailbox : of(siteId)) {
                busy |= mailbox.work(wall);
                waiting += mailbox.waiting();
                oldest = Math.max(oldest, mailbox.age(wall).toSeconds());
                if (mailbox.isGone()) {
                    retire(siteId, mailbox);
                }
            }
        }
        metrics.note(this, waiting, oldest);
        return busy;
    }

    private void retire(String siteId, Mailbox mailbox) {
        mailbox.discardAll();
        metrics.count(WebhookMetrics.Fate.DROPPED, mailbox.waiting());
        replace(siteId, mailbox, mailbox.webhook.withGone(true));
    }

    private void wake(String siteId, Mailbox mailbox) {
        if (mailbox.webhook.gone()) {
            replace(siteId, mailbox, mailbox.webhook.withGone(false));
        } else {
            mailbox.wake();
        }
    }

    private void replace(String siteId, Mailbox mailbox, Webhook changed) {
        keep(
                siteId,
                of(siteId).stream()
                        .map(each -> each.equals(mailbox) ? mailbox(siteId, changed) : each)
                        .toList());
    }

    private void keep(String siteId, List<Mailbox> all) {
        mailboxes.put(siteId, all);
        sites.apply(siteId)
                .keepWebhooks(all.stream().map(mailbox -> mailbox.webhook).toList());
    }

    private Optional<Mailbox> find(String siteId, String webhookId) {
        return of(siteId).stream()
                .filter(mailbox -> mailbox.webhook.id().equals(webhookId))
                .findFirst();
    }

    private List<Mailbox> of(String siteId) {
        return mailboxes.getOrDefault(siteId, List.of());
    }

    private Mailbox mailbox(String siteId, Webhook webhook) {
        return new Mailbox(siteId, webhook, new StoredMessages(store, siteId, webhook.id()), client, metrics);
    }
}
