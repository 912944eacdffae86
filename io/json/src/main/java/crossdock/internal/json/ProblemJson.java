package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A problem, as a file and inside a request. */
public final class ProblemJson {
    private ProblemJson() {}

    /** Tells a problem from events. */
    public static boolean isProblem(List<Json.Located> values) {
        JsonNode first = values.get(0).value();
        return values.size() == 1 && !first.has("type") && (first.has("trucks") || first.has("site"));
    }

    /** A file is complete, so each load must be for one of its outbound trucks. */
    public static Problem readFile(JsonNode json) {
        Field file = Field.ofFile(json);
        if (file.get("assignments").isPresent()) {
            throw file.fault("this is a plan, where a problem was expected");
        }
        file.allowOnly("site", "start", "end", "trucks", "now", "previous", "leftBehind");
        Problem problem = inItsPeriod(read(file), file);
        new References(problem).check(file.get("trucks"));
        // In a file, a truck has done only what the file says, unless that asks for more to be assumed.
        Site site = problem.site();
        return problem.present() == null || file.get("site").get("progress").isPresent()
                ? problem
                : problem.with(site.withLive(site.live().withProgress(Tracking.REPORTED)), problem.trucks());
    }

    private static Problem inItsPeriod(Problem problem, Field file) {
        if (SiteJson.statesPeriod(file.get("site"))) {
            return problem;
        }
        file.get("trucks").list(truck -> {
            PricesJson.requireHourlyDelay(truck);
            return truck;
        });
        return Periods.fitted(problem, file.get("start").isPresent() ? problem.start() : null);
    }

    static Problem read(Field problem) {
        Site site = site(problem);
        Function<Field, Instant> time = field -> field.instant(site.zone());
        List<Truck> trucks = trucks(problem, site.zone());
        Instant start = problem.get("start").or(Problem.defaultStart(site, trucks), time);
        Instant end = problem.get("end").orNull(time);
        if (end != null && !end.isAfter(start)) {
            throw problem.get("end").fault("must be after the start, " + Json.time(start, site.zone()));
        }
        return new Problem(site, start, end, trucks, PresentJson.read(problem, site.zone(), trucks, start));
    }

    /** A site's faults come with those of the trucks, which any zone will show. */
    private static Site site(Field problem) {
        try {
            return SiteJson.read(problem.get("site"));
        } catch (BadInput inSite) {
            try {
                problem.get("trucks").orNull(any -> trucks(problem, ZoneOffset.UTC));
            } catch (BadInput inTrucks) {
                throw new BadInput(Stream.concat(inSite.faults().stream(), inTrucks.faults().stream())
                        .toList());
            }
            throw inSite;
        }
    }

    private static List<Truck> trucks(Field problem, ZoneId zone) {
        Set<String> ids = new HashSet<>();
        return problem.get("trucks").list(Limits.TRUCKS, field -> {
            Truck truck = TruckJson.read(field, zone);
            if (!ids.add(truck.id())) {
                throw field.get("id").fault("another truck has the same id");
            }
            return truck;
        });
    }

    public static ObjectNode write(Problem problem) {
        ZoneId zone = problem.site().zone();
        ObjectNode json = Json.object();
        json.set("site", SiteJson.write(problem.site()));
        json.put("start", Json.time(problem.start(), zone));
        if (problem.end() != null) {
            json.put("end", Json.time(problem.end(), zone));
        }
        json.set("trucks", Json.array(problem.trucks(), truck -> TruckJson.write(truck, zone)));
        if (problem.present() != null) {
            json.withObjectProperty("site")
                    .put("progress", Words.of(problem.site().live().progress()));
            PresentJson.write(json, problem.present(), zone);
        }
        return json;
    }
}
