package crossdock.internal.gateway.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import crossdock.internal.gateway.store.StoredMessages;
import crossdock.internal.gateway.store.Webhook;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Json;
import java.net.ConnectException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.channels.UnresolvedAddressException;
import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;

/** Signs and posts messages, on threads of its own. */
public final class WebhookClient {
    /** For the whole exchange, so that a receiver that answers byte by byte is given up too. */
    public static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final int SECRET_BYTES = 32;

    private final AllowedHosts allowed;
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();

    public WebhookClient(AllowedHosts allowed) {
        this.allowed = allowed;
    }

    public static String newSecret() {
        byte[] random = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(random);
        return "whsec_" + Base64.getEncoder().encodeToString(random);
    }

    /** A message with a new id, in the envelope that the specification recommends. */
    public static StoredMessages.Message message(String truck, String type, ObjectNode data, Instant wall) {
        JsonNode body = Json.object()
                .put("type", type)
                .put("timestamp", wall.toString())
                .set("data", data);
        return new StoredMessages.Message("msg_" + UUID.randomUUID(), truck, type, new String(Json.bytes(body), UTF_8));
    }

    /** Does not block, and always ends with an attempt. The address is checked each time, as the operator's list may have changed. */
    CompletableFuture<Attempt> post(Webhook webhook, StoredMessages.Message message) {
        try {
            long timestamp = Instant.now().getEpochSecond();
            HttpRequest request = HttpRequest.newBuilder(allowed.check(webhook.url()))
                    .header("Content-Type", "application/json")
                    .header("User-Agent", "Crossdock")
                    .header("webhook-id", message.id())
                    .header("webhook-timestamp", Long.toString(timestamp))
                    .header(
                            "webhook-signature",
                            new com.standardwebhooks.Webhook(webhook.secret())
                                    .sign(message.id(), timestamp, message.body()))
                    .POST(HttpRequest.BodyPublishers.ofString(message.body()))
                    .build();
            CompletableFuture<HttpResponse<Void>> exchange =
                    http.sendAsync(request, HttpResponse.BodyHandlers.discarding());
            return exchange.thenApply(Attempt::of)
                    .exceptionally(failure -> Attempt.failed(describe(requireNonNullElse(failure.getCause(), failure))))
                    .completeOnTimeout(
                            Attempt.failed("it did not answer within " + PATIENCE.toSeconds() + " s"),
                            PATIENCE.toMillis(),
                            TimeUnit.MILLISECONDS)
                    .whenComplete((attempt, never) -> exchange.cancel(true));
        } catch (BadInput | WebhookSigningException | EmptyWebhookSecretException | IllegalArgumentException refused) {
            return CompletableFuture.completedFuture(Attempt.failed(String.valueOf(refused.getMessage())));
        }
    }

    /** Other messages could quote what the other end sent, which need not be the caller's to see. */
    private static String describe(Throwable failure) {
        if (failure instanceof SSLException) {
            return "TLS failed: " + failure.getMessage();
        }
        if (failure instanceof ConnectException) {
            return failure.getCause() instanceof UnresolvedAddressException
                    ? "its host is not known"
                    : "nothing answers there";
        }
        return "the connection broke, or the answer was not HTTP";
    }
}
