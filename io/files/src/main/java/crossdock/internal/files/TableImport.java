package crossdock.internal.files;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.table.Tables;
import crossdock.internal.json.Announcement;
import crossdock.internal.json.Field;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Terms;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fits tables to a live site, or makes a new one of them. */
record TableImport(Sources sources, LiveSites sites, Instant wall, Reading reading) {
    Announcement announce(@Nullable String wanted) {
        Upload file = sources.file();
        Tables tables = new Tables(file, reading);
        SiteFile given = sources.site() == null ? null : Offline.givenSite(sources.site(), tables, reading);
        String id = siteId(given == null ? tables.readSettings() : given.site().id(), wanted, tables);
        boolean whole = given != null || tables.areWholeSite();
        LiveSites.State live = (whole ? sites.find(id) : sites.await(id, any -> true)).orElse(null);
        if (live == null && given == null && !tables.describeSite()) {
            throw new NoSuchSite(id);
        }
        SiteFile source =
                given == null ? SiteFile.ofTables(tables, file, id, live == null ? null : live.site(), reading) : given;
        List<Truck> booked = live == null ? List.of() : live.trucks();
        Problem problem = source.liveProblem(tables, sources.loads(), booked, reading);
        return file.read(any -> live == null
                ? Announcement.ofSite(problem, source.choosesClock(), wall)
                : onto(live, problem, source.choosesClock()));
    }

    private String siteId(@Nullable String stated, @Nullable String wanted, Tables tables) {
        if (stated != null && wanted != null && !stated.equals(wanted)) {
            throw sources.file()
                    .fault("it is for site %s, and not for %s. Change the id in it, or leave its site out"
                            .formatted(Field.quoted(stated), Field.quoted(wanted)));
        }
        if (stated == null && wanted == null && !tables.describeSite()) {
            throw sources.file()
                    .fault("a table of trucks needs a site. " + reading.advice(Hint.SITE, "ID", "site.json"));
        }
        return stated != null ? stated : Objects.requireNonNullElse(wanted, SiteFile.nameOf(sources.file()));
    }

    private Announcement onto(LiveSites.State live, Problem problem, boolean choosesClock) {
        Site site = problem.site();
        if (!choosesClock) {
            site = site.withLive(site.live().withClock(live.site().live().clock()));
        }
        Map<String, Truck> all = new HashMap<>();
        Stream.concat(live.trucks().stream(), problem.trucks().stream()).forEach(truck -> all.put(truck.id(), truck));
        Announcement.checkRoom(all.values());
        boolean configure = !site.equals(live.site());
        if (configure) {
            reading.note("The site's doors or settings are replaced by the file's");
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
        return Announcement.of(site, configure, problem.trucks(), now, List.of());
    }

    /** A booking is replaced whole, which a file with fewer columns than the last one hardly means. */
    private void noteLosses(List<Truck> booked, Map<String, Truck> next) {
        for (Truck before : booked) {
            Truck after = next.getOrDefault(before.id(), before);
            Map.of(
                            "loads",
                            !before.loads().isEmpty() && after.loads().isEmpty(),
                            "due time",
                            before.due() != null && after.due() == null,
                            "own terms and prices",
                            !before.terms().equals(Terms.USUAL) && after.terms().equals(Terms.USUAL),
                            "reference",
                            before.reference() != null && after.reference() == null,
                            "handling time",
                            before.handlingMinutes() != null && after.handlingMinutes() == null,
                            "required features",
                            !before.requires().isEmpty() && after.requires().isEmpty())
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
