package crossdock.internal.files;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.table.Listed;
import crossdock.internal.files.table.Tables;
import crossdock.internal.json.Announcement;
import crossdock.internal.json.ColumnChoicesJson;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fits tables to a live site, or makes a new one of them. */
record TableImport(Sources sources, LiveSites sites, Instant wall, Reading reading) {
    Announcement announce(@Nullable String wanted) {
        Upload file = sources.file();
        Tables tables = new Tables(sources.files(), reading);
        SiteFile given = sources.site() == null ? null : Offline.givenSite(sources.site(), tables, reading);
        boolean bringsSite = given != null || tables.describeSite();
        if (bringsSite) {
            reading.offer(Hint.TRUCKS_ONLY);
        }
        String id = siteId(given == null ? tables.readSettings() : given.site().id(), wanted, tables);
        boolean trucksOnly = reading.hints().trucksOnly();
        LiveSites.State live = trucksOnly || !bringsSite
                ? sites.await(id, any -> true).orElseThrow(() -> new NoSuchSite(id, trucksOnly))
                : siteIfAny(id, given != null || tables.areWholeSite());
        recall(tables, given, live);
        SiteFile stated = given == null ? ownSite(tables, id, live) : given;
        SiteFile source = live == null ? stated : stated.over(live.site());
        List<Truck> booked = live == null ? List.of() : live.trucks();
        Listed listed = tables.trucks(source.dock(booked), sources.loads());
        Problem problem = source.liveProblem(listed.trucks(), tables.learned(), reading);
        if (live == null) {
            return file.read(any -> Announcement.ofSite(problem, source.choosesClock(), wall));
        }
        SiteUpdate update = new SiteUpdate(live, reading);
        Announcement sent = file.read(any -> trucksOnly && bringsSite
                ? update.withoutSettings(problem)
                : update.withSettings(problem, source.choosesClock()));
        learn(problem.site().live().columnChoices(), live.site(), sent);
        return update.cancelling(listed.calledOff(), sent);
    }

    private static void recall(Tables tables, @Nullable SiteFile given, LiveSites.@Nullable State live) {
        if (given != null && (live == null || given.mentions().contains(ColumnChoicesJson.FIELD))) {
            tables.recall(given.site());
        } else if (live != null) {
            tables.recall(live.site());
        }
    }

    private void learn(List<ColumnChoices> choices, Site live, Announcement sent) {
        if (!choices.equals(live.live().columnChoices())) {
            reading.note("The site will read the next table with these headings as it reads this one");
            // Settings that the import sends have them already.
            if (sent.events().stream().noneMatch(EventBatch.Entry::configuresSite)) {
                reading.learn(choices);
            }
        }
    }

    /** A file that is not a whole site counts on one, which may have been sent only a moment ago. */
    private LiveSites.@Nullable State siteIfAny(String id, boolean fileIsWhole) {
        return (fileIsWhole ? sites.find(id) : sites.await(id, any -> true)).orElse(null);
    }

    /** A fault among doors that are left out must not hold up the trucks. */
    private SiteFile ownSite(Tables tables, String id, LiveSites.@Nullable State live) {
        return live != null && reading.hints().trucksOnly()
                ? new SiteFile(tables.settingsOver(live.site(), id), true, false, Set.of(), null, null)
                : SiteFile.ofTables(tables, sources.file(), id, live == null ? null : live.site(), reading);
    }

    private String siteId(@Nullable String stated, @Nullable String wanted, Tables tables) {
        if (stated != null && wanted != null && !stated.equals(wanted)) {
            if (reading.hints().trucksOnly()) {
                return SiteUpdate.redirected(stated, wanted, reading);
            }
            throw sources.file()
                    .fault(
                            "it is for site %s, and not for %s. Change the id in it, or leave its site out. %s to take its trucks here"
                                    .formatted(
                                            Field.quoted(stated),
                                            Field.quoted(wanted),
                                            reading.advice(Hint.TRUCKS_ONLY)));
        }
        if (stated == null && wanted == null && !tables.describeSite()) {
            throw sources.file()
                    .fault("a table of trucks needs a site. " + reading.advice(Hint.SITE, "ID", "site.json"));
        }
        return stated != null ? stated : Objects.requireNonNullElse(wanted, SiteFile.nameOf(sources.file()));
    }
}
