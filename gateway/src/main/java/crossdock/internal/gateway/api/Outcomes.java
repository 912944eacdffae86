package crossdock.internal.gateway.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.gateway.reads.PublishedSites;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.live.messages.Event;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns receipts into the {@code outcomes} of an answer. */
@Singleton
final class Outcomes {
    private final PublishedSites sites;

    Outcomes(PublishedSites sites) {
        this.sites = sites;
    }

    /**
     * Returns once this gateway's reads show the events, and whatever made the site refuse one, so that their sender does
     * not go on from the state before.
     */
    ArrayNode onceReadable(List<EventBatch.Entry> events, List<Optional<JsonNode>> receipts) {
        ArrayNode outcomes = JsonNodeFactory.instance.arrayNode();
        Map<String, Long> revisions = new HashMap<>();
        for (int index = 0; index < events.size(); index++) {
            Event event =
                    EventJson.check(Field.ofRecord(events.get(index).json().getBytes(UTF_8)));
            JsonNode receipt = receipts.get(index).orElseGet(() -> Json.object().put("outcome", "pending"));
            ObjectNode outcome = outcomes.addObject().put("id", event.id()).put("type", event.type());
            if (event.fact() instanceof Event.AboutTruck news) {
                outcome.put("truckId", news.truckId());
            }
            List.of("id", "outcome", "reason", "booking")
                    .forEach(name ->
                            Json.putIfPresent(outcome, name, receipt.path(name).textValue()));
            revisions.merge(event.siteId(), receipt.path("revision").asLong(), Math::max);
        }
        Instant giveUp = Instant.now().plus(CatchUp.USUAL);
        revisions.forEach((siteId, revision) -> CatchUp.until(giveUp, () -> revision == 0 || shows(siteId, revision)));
        return outcomes;
    }

    private boolean shows(String siteId, long revision) {
        return sites.areLoaded()
                && sites.view(siteId)
                        .filter(view -> view.revision() >= revision && planSequence(siteId) >= view.sequence())
                        .isPresent();
    }

    /** A plan and its view come by two topics, in either order. */
    private long planSequence(String siteId) {
        return sites.plan(siteId)
                .map(plan -> Field.ofRecord(plan).get("sequence").count())
                .orElse(0L);
    }
}
