package crossdock.internal.gateway.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.SiteJson;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Site;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;

/**
 * Saves a site's column choices, the one setting that a dispatcher may change. The other settings are copied from the site,
 * on the condition that they still stand, so that nobody's change is undone.
 */
@Singleton
final class ChoiceKeeper {
    private final Sites sites;
    private final EventWriter writer;

    ChoiceKeeper(Sites sites, EventWriter writer) {
        this.sites = sites;
        this.writer = writer;
    }

    /** For a route that needs a dispatcher of this site. It returns once the next import would find them. */
    ObjectNode keep(String siteId, List<ColumnChoices> choices) throws InterruptedException {
        SiteView view = sites.view(siteId);
        Site site = view.configured();
        Event.Fact fact = new Event.SiteConfigured(site.withLive(site.live().withColumnChoices(choices)));
        ObjectNode event =
                ChangesResource.event(site, view.now(Instant.now()), fact).put("ifMatch", SiteJson.tag(site));
        ObjectNode answer = writer.writePermitted(List.of(EventBatch.entry(event)), EventWriter.USUAL_WAIT);
        if (answer.at("/outcomes/0/outcome").asText().equals("rejected")) {
            throw new Refused(
                    Response.Status.SERVICE_UNAVAILABLE,
                    "The site's settings were changed at the same moment. Try again.");
        }
        return answer;
    }
}
