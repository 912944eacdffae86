package crossdock.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.table.Dock;
import crossdock.internal.files.table.PlanTable;
import crossdock.internal.files.table.Tables;
import crossdock.internal.json.AssignmentJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.PlanJson;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Reads files for the commands that need no running system. */
public final class Offline {
    private Offline() {}

    public static Problem problem(Sources sources, Reading reading) {
        Upload file = sources.file();
        return reading.complete(() -> switch (sources.format()) {
            case JSON -> {
                sources.requireAlone();
                yield file.read(bytes -> ofJson(Json.parse(bytes), reading));
            }
            case EDI -> new EdiImport(sources, reading).problem();
            case CSV, XLSX -> ofTables(sources, (site, trucks) -> trucks, reading);
        });
    }

    /** A dock's own days for a study: a gate log, or whatever else can be planned. */
    public static Problem days(Sources sources, Reading reading) {
        reading.expectLog();
        return problem(sources, reading);
    }

    /** The same at a live site, whatever site the files have. */
    public static Problem days(Sources sources, Site site, Reading reading) {
        reading.expectLog();
        List<Truck> trucks = reading.complete(() -> switch (sources.format()) {
            case JSON -> problem(sources, reading).trucks();
            case EDI -> throw sources.file().fault("this is EDI. Give a table of trucks, as CSV or xlsx");
            case CSV, XLSX -> {
                Tables tables = new Tables(sources.files(), reading);
                tables.recall(site);
                yield tables.trucks(new Dock(site, true, List.of()), sources.loads())
                        .trucks();
            }
        });
        return new Problem(site, Problem.defaultStart(site, trucks), null, trucks, null);
    }

    /** @param completed makes the trucks to be planned of those that the tables have */
    static Problem ofTables(Sources sources, BiFunction<Site, List<Truck>, List<Truck>> completed, Reading reading) {
        Upload file = sources.file();
        Tables tables = new Tables(sources.files(), reading);
        SiteFile site = sources.site() == null
                ? SiteFile.ofTables(
                        tables,
                        file,
                        Objects.requireNonNullElse(tables.readSettings(), SiteFile.nameOf(file)),
                        null,
                        reading)
                : givenSite(sources.site(), tables, reading);
        tables.recall(site.site());
        List<Truck> trucks =
                tables.trucks(site.dock(List.of()), sources.loads()).trucks();
        return site.problem(completed.apply(site.site(), trucks), reading);
    }

    private static Problem ofJson(JsonNode json, Reading reading) {
        Problem problem = ProblemJson.readFile(json);
        if (SiteJson.statesPeriod(Field.ofFile(json).get("site"))) {
            return problem;
        }
        return reading.isOfLog() ? Periods.fittedAsLive(problem) : SiteFile.noteHandling(problem, reading);
    }

    static SiteFile givenSite(Upload file, Tables tables, Reading reading) {
        if (tables.describeSite()) {
            reading.note("The site is that of " + file.name() + ", so the workbook's own is ignored");
        }
        return SiteFile.read(file, reading);
    }

    /**
     * A plan made elsewhere.
     *
     * @param total the cost that it claims, if it claims one
     */
    public record Stated(
            List<Assignment> assignments, @Nullable BigDecimal total, boolean choosesTrucks) {}

    public static Stated plan(Upload file, Problem problem, Reading reading) {
        return reading.complete(() -> file.format() == Upload.Format.JSON
                ? file.read(bytes -> {
                    Field plan = Field.ofRecord(bytes);
                    return new Stated(
                            AssignmentJson.readAll(plan, problem.site().zone()),
                            PlanJson.statedTotal(plan),
                            plan.get("moves").isPresent());
                })
                : ofTable(PlanTable.read(file, problem, reading)));
    }

    private static Stated ofTable(List<Assignment> stays) {
        return new Stated(
                stays, null, stays.stream().anyMatch(stay -> !stay.takes().isEmpty()));
    }
}
