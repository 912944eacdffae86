package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.reads.ReceiptDesk;
import crossdock.internal.gateway.streams.Origin;
import crossdock.internal.gateway.webhooks.WebhookClient;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Duration;

/** Puts an order to the gateway that runs its site, and waits for the answer. */
@Singleton
final class Orders {
    /** Long enough for the test of a webhook. */
    private static final Duration PATIENCE = WebhookClient.PATIENCE.plusSeconds(3);

    private final KafkaWriter kafka;
    private final ReceiptDesk desk;

    Orders(KafkaWriter kafka, ReceiptDesk desk) {
        this.kafka = kafka;
        this.desk = desk;
    }

    /** Refuses the request if the site declines, or does not answer. */
    ObjectNode give(String siteId, JsonNode order) throws InterruptedException {
        try (ReceiptDesk.Wait wait = desk.open(1, PATIENCE)) {
            kafka.sendToSite(siteId, Origin.ORDER, order, wait.ticket(0));
            JsonNode receipt = wait.receipts()
                    .get(0)
                    .orElseThrow(
                            () -> new Refused(
                                    Response.Status.SERVICE_UNAVAILABLE,
                                    "The gateway that runs the site did not answer in time. Look whether it was done, and try again."));
            if (receipt.path("answer") instanceof ObjectNode answer) {
                return answer;
            }
            throw new Refused(
                    Response.Status.fromStatusCode(receipt.path("status").asInt()),
                    receipt.path("reason").asText());
        }
    }
}
