package crossdock.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.Announcement;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.OrderJson;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Problem;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as events for a live site.
 *
 * @param notes what the site will do otherwise than the file says. The reading has those on how the file was read
 * @param skipped the EDI messages and statuses that became no event, each with the reason
 */
public record Import(String siteId, List<EventBatch.Entry> events, List<String> notes, List<String> skipped) {
    /**
     * Reads the files, and fits them to their site.
     *
     * @param siteId the site that it is for; null to leave that to the files
     * @throws BadInput with all its faults, and nothing is then to be sent
     */
    public static Import of(Sources sources, @Nullable String siteId, LiveSites sites, Instant wall, Reading reading) {
        Upload file = sources.file();
        return reading.complete(() -> switch (sources.format()) {
            case JSON -> {
                sources.requireAlone();
                reading.offer(Hint.TRUCKS_ONLY);
                yield file.read(bytes -> reading.hints().trucksOnly()
                        ? ofTrucks(ProblemJson.readFile(Json.parse(bytes)), siteId, sites, reading)
                        : ofProblem(Json.parse(bytes), siteId, wall));
            }
            case EDI -> new EdiImport(sources, reading).toSend(siteId, sites);
            case CSV, XLSX -> of(new TableImport(sources, sites, wall, reading).announce(siteId));
        });
    }

    private static Import ofProblem(JsonNode problem, @Nullable String siteId, Instant wall) {
        Announcement sent = Announcement.ofFile(problem, wall);
        if (siteId != null) {
            OrderJson.checkId("site.id", sent.siteId(), siteId);
        }
        return of(sent);
    }

    private static Import ofTrucks(Problem problem, @Nullable String siteId, LiveSites sites, Reading reading) {
        String stated = problem.site().id();
        String id = siteId == null ? stated : SiteUpdate.redirected(stated, siteId, reading);
        LiveSites.State live = sites.await(id, any -> true).orElseThrow(() -> new NoSuchSite(id, true));
        return of(new SiteUpdate(live, reading).withoutSettings(problem));
    }

    private static Import of(Announcement sent) {
        return new Import(sent.siteId(), sent.events(), sent.notes(), List.of());
    }
}
