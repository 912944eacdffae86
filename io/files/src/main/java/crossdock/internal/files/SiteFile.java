package crossdock.internal.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.Reading;
import crossdock.internal.files.input.Upload;
import crossdock.internal.files.table.Dock;
import crossdock.internal.files.table.Tables;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.ProblemJson;
import crossdock.internal.json.SiteJson;
import crossdock.internal.model.Capacity;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import crossdock.internal.model.WorkPrices;
import java.text.Normalizer;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A site for a table of trucks: a {@code site} object, a problem file, or a workbook's sheets.
 *
 * @param statesPeriod if not, the site has a live site's period
 * @param mentions the fields of the site that the file has, if only to say that there is none
 * @param start with {@code end}, those of a problem file
 */
record SiteFile(
        Site site,
        boolean statesPeriod,
        boolean choosesClock,
        Set<String> mentions,
        @Nullable Instant start,
        @Nullable Instant end) {
    private static final String UNNAMED = "site";

    static SiteFile read(Upload file, Reading reading) {
        if (file.format() == Upload.Format.JSON) {
            return file.read(bytes -> ofJson(Json.parse(bytes)));
        }
        Tables tables = new Tables(List.of(file), reading);
        if (!tables.describeSite()) {
            throw file.fault(
                    "a site is a JSON file, or a workbook with its settings and doors as \"crossdock template\" writes one");
        }
        return ofTables(tables, file, Objects.requireNonNullElse(tables.readSettings(), nameOf(file)), null, reading);
    }

    private static SiteFile ofJson(JsonNode json) {
        if (!json.has("site")) {
            Field site = Field.ofFile(json);
            return new SiteFile(
                    SiteJson.read(site),
                    SiteJson.statesPeriod(site),
                    json.hasNonNull("clock"),
                    fieldsOf(json),
                    null,
                    null);
        }
        ObjectNode file = json.deepCopy();
        file.remove(List.of("now", "previous"));
        file.putArray("trucks");
        Problem problem = ProblemJson.readFile(file);
        boolean statesPeriod = SiteJson.statesPeriod(Field.ofFile(json).get("site"));
        return new SiteFile(
                statesPeriod ? problem.site() : problem.site().withPeriod(Periods.LIVE),
                statesPeriod,
                json.path("site").hasNonNull("clock"),
                fieldsOf(json.path("site")),
                json.hasNonNull("start") ? problem.start() : null,
                problem.end());
    }

    private static Set<String> fieldsOf(JsonNode site) {
        return site.propertyStream().map(Map.Entry::getKey).collect(Collectors.toSet());
    }

    /** @param base the site whose parts the tables replace; without one, they must be whole */
    static SiteFile ofTables(Tables tables, Upload file, String id, @Nullable Site base, Reading reading) {
        if (base == null && !tables.describeSite()) {
            reading.add(file.fault(
                    "a table of trucks needs a site with doors and prices. " + reading.advice(Hint.SITE, "site.json")
                            + ", or fill in the workbook that \"crossdock template\" writes"));
        } else if (base == null && !tables.lacking().isEmpty()) {
            reading.add(file.fault(
                    "its site lacks " + String.join(", ", tables.lacking()) + ". The template shows where they go"));
        }
        return new SiteFile(
                tables.site(base, id),
                base != null || tables.statePeriod(),
                tables.choosesClock(),
                tables.stateShifts() ? Set.of("shifts") : Set.of(),
                null,
                null);
    }

    /** For a workbook that does not name its site. A Mac spells a file's ö as two characters, and a keyboard as one. */
    static String nameOf(Upload file) {
        String name = file.name().replaceAll("(?s).*[/\\\\]|\\.\\w{1,5}$", "").strip();
        try {
            return name.matches("\\.*")
                    ? UNNAMED
                    : Field.ofText(Normalizer.normalize(name, Normalizer.Form.NFC))
                            .id();
        } catch (BadInput unfit) {
            return UNNAMED;
        }
    }

    /** With the live site's crew, floor and handling rule, and their prices, wherever the file does not mention them. */
    SiteFile over(Site live) {
        Capacity own = site.capacity();
        Capacity known = live.capacity();
        Site merged = site.withCapacity(new Capacity(
                        mentions.contains("shifts") ? own.shifts() : known.shifts(),
                        mentions.contains("crewChanges") ? own.crewChanges() : known.crewChanges(),
                        mentions.contains("floorUnits") ? own.floorUnits() : either(own, known, Capacity::floorUnits)))
                .withHandling(mentions.contains("handling") ? site.handling() : either(site, live, Site::handling))
                .withPrices(site.prices()
                        .withWork(merged(site.prices().work(), live.prices().work())));
        return new SiteFile(merged, statesPeriod, choosesClock, mentions, start, end);
    }

    private static WorkPrices merged(WorkPrices own, WorkPrices known) {
        return new WorkPrices(
                either(own, known, WorkPrices::storagePerUnitHour),
                either(own, known, WorkPrices::storedTravelPerUnitMeter),
                either(own, known, WorkPrices::extraWorkerPerHour),
                either(own, known, WorkPrices::overflowPerUnitHour));
    }

    private static <T, V> @Nullable V either(T own, T known, Function<T, @Nullable V> part) {
        V stated = part.apply(own);
        return stated == null ? part.apply(known) : stated;
    }

    /** The trucks at this site, to be planned once. */
    Problem problem(List<Truck> trucks, Reading reading) {
        if (reading.isOfLog()) {
            Problem days = new Problem(site, Problem.defaultStart(site, trucks), null, trucks, null);
            return statesPeriod ? placed(site, trucks, reading) : Periods.fittedAsLive(days);
        }
        if (statesPeriod) {
            return underWay(placed(site, trucks, reading), reading);
        }
        Problem coarse = underWay(placed(site.withPeriod(Periods.USUAL.get(0)), trucks, reading), reading);
        return noteHandling(Periods.fitted(coarse, coarse.start().equals(start) ? start : null), reading);
    }

    Dock dock(List<Truck> booked) {
        return new Dock(site, statesPeriod, booked);
    }

    /** As in a problem file, the present is the last thing that a truck did. */
    private Problem underWay(Problem problem, Reading reading) {
        Instant now = lastReport(problem.trucks()).orElse(null);
        if (now == null) {
            return problem;
        }
        reading.note(
                "The trucks have actual times, so the plan goes on from the last of them, %s. %s to plan from the bookings alone"
                        .formatted(
                                Json.time(now, site.zone()), reading.advice(Hint.MAP, "arrived=,docked=,departed=")));
        Site dock = problem.site();
        return new Problem(
                mentions.contains("progress") ? dock : dock.withLive(dock.live().withProgress(Tracking.REPORTED)),
                problem.start(),
                problem.end(),
                problem.trucks(),
                new Present(now, List.of(), List.of()));
    }

    static Optional<Instant> lastReport(List<Truck> trucks) {
        return trucks.stream().flatMap(truck -> truck.actuals().times()).max(Comparator.naturalOrder());
    }

    /** The trucks at this site, to be sent to a live one, which is to remember these choices. */
    Problem liveProblem(List<Truck> trucks, List<ColumnChoices> choices, Reading reading) {
        Problem placed = placed(site.withLive(site.live().withColumnChoices(choices)), trucks, reading);
        Problem problem = new Problem(
                placed.site(),
                placed.start(),
                placed.end(),
                trucks,
                lastReport(trucks)
                        .map(now -> new Present(now, List.of(), List.of()))
                        .orElse(null));
        return statesPeriod ? problem : noteHandling(problem, reading);
    }

    /** For a site that names no period. Its user has not chosen the length of a stay that takes one. */
    static Problem noteHandling(Problem problem, Reading reading) {
        String note =
                "The site names no period, and gets one of %s. These trucks have no handling time, so they take that long"
                        .formatted(Words.count(problem.site().grid().periodMinutes(), "minute"));
        problem.trucks().stream()
                .filter(truck ->
                        truck.handlingMinutes() == null && problem.site().handling() == null)
                .forEach(truck -> reading.note(note, truck.id()));
        return problem;
    }

    /** A problem file's start and end are for its own day. For another day's trucks, the start only places the periods. */
    private Problem placed(Site dock, List<Truck> trucks, Reading reading) {
        Site anchored = start == null || dock.grid().isBoundary(start)
                ? dock
                : dock.withLive(new Grid(start, dock.grid().periodMinutes()), dock.live());
        Instant first = Problem.defaultStart(anchored, trucks);
        boolean sameDay = (start == null
                        || trucks.isEmpty()
                        || Duration.between(start, first).abs().toDays() == 0)
                && (end == null || first.isBefore(end));
        if (!sameDay) {
            reading.note(
                    "The site file's start and end are not for the day of these trucks, so they only place the periods");
        }
        return new Problem(anchored, sameDay && start != null ? start : first, sameDay ? end : null, trucks, null);
    }
}
