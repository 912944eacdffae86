package crossdock.internal.gateway.reads;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import crossdock.internal.json.ViewJson;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** A site in brief: enough to list it, and to tell whether anything else is worth fetching again. */
@Singleton
public final class Statuses {
    private static final int MOST_MISSED = 10;

    private final PublishedSites sites;
    private final RecentRejections rejections;
    private final KafkaWatch kafka;
    private final StreamFailures failures;

    Statuses(PublishedSites sites, RecentRejections rejections, KafkaWatch kafka, StreamFailures failures) {
        this.failures = failures;
        this.kafka = kafka;
        this.sites = sites;
        this.rejections = rejections;
    }

    public ObjectNode of(SiteView view) {
        Site site = view.configured();
        ObjectNode json = ViewJson.header(view)
                .put("timeZone", site.zone().getId())
                .put("now", Json.time(view.now(Instant.now().truncatedTo(ChronoUnit.SECONDS)), site.zone()))
                .put("policy", Words.of(site.live().policy()))
                .put("doors", site.doors().size())
                .put("trucks", view.problem().trucks().size())
                .put(
                        "round",
                        sites.recentRounds(site.id())
                                .mapToLong(last -> last.round().number())
                                .findFirst()
                                .orElse(0))
                .put(
                        "lastRejectedAt",
                        rejections.of(site.id()).stream()
                                .map(last -> last.path("rejectedAt").asText())
                                .findFirst()
                                .orElse(null))
                .put(
                        "current",
                        sites.areLoaded()
                                && kafka.isInReach()
                                && failures.stall().isEmpty());
        ObjectNode missed = json.putObject("missedRounds");
        for (Strategy path : Strategy.PATHS) {
            missed.put(
                    Words.of(path),
                    sites.recentRounds(site.id())
                            .limit(MOST_MISSED)
                            .takeWhile(round -> round.result(path) == null)
                            .count());
        }
        return json;
    }
}
