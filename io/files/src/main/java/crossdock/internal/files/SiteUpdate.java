package crossdock.internal.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.edi.Manifest;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Announcement;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.EventJson;
import crossdock.internal.json.Field;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** Turns what a file holds into events for a site that exists, and notes what they do to it. */
record SiteUpdate(LiveSites.State live, Reading reading) {
    /** Trucks alone may go to another site than their file's, such as the template's. Returns the one that is wanted. */
    static String redirected(String stated, String wanted, Reading reading) {
        if (!stated.equals(wanted)) {
            reading.note("The file names site %s, but its trucks go to %s"
                    .formatted(Field.quoted(stated), Field.quoted(wanted)));
        }
        return wanted;
    }

    Announcement withSettings(Problem problem, boolean choosesClock) {
        LiveSettings known = live.site().live();
        LiveSettings stated = problem.site().live();
        // No table has a place for old door names, and reports under them may still stand.
        Map<String, String> renamed = new HashMap<>(known.renamedDoors());
        renamed.putAll(stated.renamedDoors());
        return announce(
                problem.site()
                        .withLive(stated.withClock((choosesClock ? stated : known).clock())
                                .withRenamedDoors(renamed)),
                problem);
    }

    /** For a file that has a site too. Its zone and period have said what its trucks mean, and do no more. */
    Announcement withoutSettings(Problem problem) {
        reading.note("Only the trucks are taken. The site keeps its own doors and settings");
        if (!problem.site().zone().getRules().equals(live.site().zone().getRules())) {
            reading.note("The file's times are read in its own zone, %s, and the site's is %s"
                    .formatted(problem.site().zone(), live.site().zone()));
        }
        noteHandling(problem);
        return announce(live.site(), problem);
    }

    private void noteHandling(Problem problem) {
        Site site = live.site();
        int period = site.grid().periodMinutes();
        boolean ruled = problem.site().handling() != null;
        if (Objects.equals(problem.site().handling(), site.handling())
                && (ruled || problem.site().grid().periodMinutes() == period)) {
            return;
        }
        String note = "These trucks have no handling time, so they take the site's %s, and not the file's%s"
                .formatted(
                        site.handling() == null ? "period of " + Words.count(period, "minute") : "time by the pallet",
                        ruled == (site.handling() != null) ? "" : ruled ? " time by the pallet" : " period");
        problem.trucks().stream()
                .filter(truck -> truck.handlingMinutes() == null)
                .forEach(truck -> reading.note(note, truck.id()));
    }

    private Announcement announce(Site site, Problem stated) {
        Problem problem = stated.with(stated.site(), Manifest.carriedOver(live.trucks(), stated.trucks(), reading));
        Map<String, Truck> all = new HashMap<>();
        Stream.concat(live.trucks().stream(), problem.trucks().stream()).forEach(truck -> all.put(truck.id(), truck));
        Announcement.checkRoom(all.values());
        boolean configure = !site.withLive(
                        site.live().withColumnChoices(live.site().live().columnChoices()))
                .equals(live.site());
        if (configure) {
            reading.note("The site's doors or settings are replaced by the file's. " + reading.advice(Hint.TRUCKS_ONLY)
                    + " to keep them");
        }
        int again = live.trucks().size() + problem.trucks().size() - all.size();
        if (again > 0) {
            reading.note("The site already has " + again
                    + " of these trucks. Each changes only if its rows differ from its last booking");
        }
        noteLosses(live.trucks(), all);
        // The events clock of a site without trucks may stand anywhere before the day that is to be replayed.
        boolean replay = site.live().clock() == SiteClock.EVENTS
                && live.trucks().isEmpty()
                && !problem.trucks().isEmpty();
        Instant now = replay ? Collections.max(List.of(live.now(), problem.start())) : live.now();
        if (Announcement.isOver(problem.trucks(), now)) {
            reading.note(
                    "These trucks were all booked for before the site's present, so they are planned as late. To replay a past day, import it with its doors and prices as a new site");
        }
        // The events clock must reach what the trucks have done, or that would not count yet.
        Instant reported =
                SiteFile.lastReport(problem.trucks()).filter(now::isBefore).orElse(now);
        return Announcement.of(site, configure, problem.trucks(), reported, List.of());
    }

    /** The announcement, and then the cancellation of these trucks of the site. */
    Announcement cancelling(List<String> truckIds, Announcement sent) {
        Site site = live.site();
        List<EventBatch.Entry> events = new ArrayList<>(sent.events());
        for (String truckId : truckIds) {
            String id = Instant.now().toEpochMilli() + "-" + UUID.randomUUID();
            ObjectNode event = EventJson.write(
                    new Event(id, site.id(), live.now(), new Event.TruckCancelled(truckId)), site.zone());
            events.add(EventBatch.entry(site.live().clock() == SiteClock.EVENTS ? event : event.without("at")));
            reading.note("The site has these trucks, and the import cancels them", truckId);
        }
        return new Announcement(sent.siteId(), List.copyOf(events), sent.notes());
    }

    /** A booking is replaced whole, which a file with fewer columns than the last one hardly means. */
    private void noteLosses(List<Truck> booked, Map<String, Truck> next) {
        for (Truck before : booked) {
            Truck after = next.getOrDefault(before.id(), before);
            Map.of(
                            "loads",
                            !before.loads().isEmpty() && after.loads().isEmpty(),
                            "destinations",
                            !before.haul().destinations().isEmpty()
                                    && after.haul().destinations().isEmpty(),
                            "capacity",
                            before.haul().capacity() != null && after.haul().capacity() == null,
                            "due time",
                            before.due() != null && after.due() == null,
                            "own terms and prices",
                            !before.terms().equals(Terms.USUAL) && after.terms().equals(Terms.USUAL),
                            "number of workers",
                            before.terms().workers() != null
                                    && after.terms().workers() == null
                                    && !after.terms().equals(Terms.USUAL),
                            "reference",
                            before.reference() != null && after.reference() == null,
                            "handling time",
                            before.handlingMinutes() != null && after.handlingMinutes() == null,
                            "required features",
                            !before.requires().isEmpty() && after.requires().isEmpty(),
                            "attributes",
                            !before.attributes().isEmpty() && after.attributes().isEmpty())
                    .entrySet()
                    .stream()
                    .filter(Map.Entry::getValue)
                    .map(Map.Entry::getKey)
                    .sorted()
                    .forEach(part ->
                            reading.note("These trucks lose their " + part + ", as the file has none", before.id()));
        }
    }
}
