package crossdock.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.edi.EdiMessages;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits EDI to a live site, or to one from a file. */
record EdiImport(Sources sources, Reading reading) {
    private List<Upload> files(boolean edi) {
        return sources.files().stream()
                .filter(file -> (file.format() == Upload.Format.EDI) == edi)
                .toList();
    }

    Import toSend(@Nullable String given, LiveSites sites) {
        Upload file = files(true).get(0);
        Upload other = files(false).isEmpty() ? sources.loads() : files(false).get(0);
        if (other != null) {
            throw file.fault("this is EDI, and " + other.name() + " is not. Send that first, and then the EDI");
        }
        String siteId = sources.site() == null
                ? given
                : SiteFile.read(sources.site(), reading).site().id();
        if (siteId == null) {
            throw file.fault("EDI messages do not say which site they are for. " + reading.advice(Hint.SITE, "ID"));
        }
        EdiMessages messages = new EdiMessages(files(true), reading);
        LiveSites.State live = sites.await(siteId, state -> messages.findTheirTrucks(state.trucks()))
                .orElseThrow(() -> new NoSuchSite(siteId));
        List<EventBatch.Entry> events = messages.events(live.site(), live.trucks(), live.now());
        return new Import(siteId, events, List.of(), messages.skipped());
    }

    /** The notices, with the trucks of any tables or problem beside them. */
    Problem problem() {
        Upload file = files(true).get(0);
        EdiMessages messages = new EdiMessages(files(true), reading);
        if (!messages.haveNotices()) {
            throw file.fault(
                    "it has no 856 or DESADV. Status messages are for a live site, and \"crossdock send\" takes them");
        }
        List<Upload> others = files(false);
        Upload given = sources.site();
        if (!others.isEmpty()) {
            Sources rest = new Sources(others, sources.loads(), given);
            if (rest.format() != Upload.Format.JSON) {
                return Offline.ofTables(rest, messages::addTo, reading);
            }
            rest.requireAlone();
            given = rest.file();
        }
        if (given == null) {
            throw file.fault("notices need a site with doors and prices. " + reading.advice(Hint.SITE, "site.json"));
        }
        new Sources(file, sources.loads(), null).requireAlone();
        SiteFile site = SiteFile.read(given, reading);
        return site.problem(messages.addTo(site.site(), bookedIn(given)), reading);
    }

    /** Notices bring no outbound trucks, so a problem that stands for the site keeps its own. */
    private static List<Truck> bookedIn(Upload site) {
        return site.format() != Upload.Format.JSON
                ? List.of()
                : site.read(bytes -> {
                    JsonNode json = Json.parse(bytes);
                    return json.has("site") && json.has("trucks")
                            ? ProblemJson.readFile(json).trucks()
                            : List.of();
                });
    }
}
