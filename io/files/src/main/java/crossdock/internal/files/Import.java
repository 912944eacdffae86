package crossdock.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.edi.Shipment;
import crossdock.internal.files.edi.StatusEvents;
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
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file as events for a live site.
 *
 * @param notes what the site will do otherwise than the file says. The reading has those on how the file was read
 * @param skipped the EDI statuses that became no event, each with the reason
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
        return reading.complete(() -> switch (file.format()) {
            case JSON -> {
                sources.requireAlone();
                reading.offer(Hint.TRUCKS_ONLY);
                yield file.read(bytes -> reading.hints().trucksOnly()
                        ? ofTrucks(ProblemJson.readFile(Json.parse(bytes)), siteId, sites, reading)
                        : ofProblem(Json.parse(bytes), siteId, wall));
            }
            case EDI -> ofStatuses(sources, siteId, sites, reading);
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

    private static Import ofStatuses(Sources sources, @Nullable String given, LiveSites sites, Reading reading) {
        Upload file = sources.file();
        new Sources(sources.files(), sources.loads(), null).requireAlone();
        String siteId = sources.site() == null
                ? given
                : SiteFile.read(sources.site(), reading).site().id();
        if (siteId == null) {
            throw file.fault("status messages do not say which site they are for. " + reading.advice(Hint.SITE, "ID"));
        }
        List<String> skipped = new ArrayList<>();
        List<Shipment> shipments = Shipment.readAll(file, reading, skipped);
        LiveSites.State live = sites.await(siteId, state -> StatusEvents.allNameATruck(shipments, state.trucks()))
                .orElseThrow(() -> new NoSuchSite(siteId));
        StatusEvents statuses = new StatusEvents(file, live.site(), live.trucks(), live.now(), reading);
        shipments.forEach(statuses::add);
        skipped.addAll(statuses.skipped());
        if (skipped.isEmpty() && statuses.events().isEmpty()) {
            reading.note(file.named("It has no AT7 segment, and so no status"));
        }
        return new Import(siteId, statuses.events(), List.of(), List.copyOf(skipped));
    }
}
