package crossdock.internal.formats;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** A problem, as a file and inside a request. */
public final class ProblemJson {
    private ProblemJson() {}

    /** A file is complete, so each load must be for one of its outbound trucks. */
    public static Problem readFile(JsonNode json) {
        Field file = Field.ofFile(json);
        if (file.get("assignments").isPresent()) {
            throw file.fault("this is a plan, where a problem was expected");
        }
        file.refuse("now", "previous");
        file.allowOnly("site", "start", "end", "trucks");
        Problem problem = read(file);
        Map<String, Truck> trucks = new TreeMap<>();
        problem.trucks().forEach(truck -> trucks.put(truck.id(), truck));
        file.get("trucks")
                .list(truck ->
                        truck.get("loads").or(List.of(), loads -> loads.list(load -> target(load.get("to"), trucks))));
        return problem;
    }

    private static Truck target(Field to, Map<String, Truck> trucks) {
        Truck target = trucks.get(to.id());
        if (target == null) {
            throw to.fault("there is no truck " + to.shown() + Spelling.hint(to.id(), trucks.keySet()));
        }
        if (target.isInbound()) {
            throw to.fault(to.shown() + " is an inbound truck, and a load must go to an outbound one");
        }
        return target;
    }

    static Problem read(Field problem) {
        Site site = SiteJson.read(problem.get("site"));
        Function<Field, Instant> time = field -> Timestamp.read(field).instant(site.zone());
        Set<String> ids = new HashSet<>();
        List<Truck> trucks = problem.get("trucks").list(Limits.TRUCKS, field -> {
            Truck truck = TruckJson.read(field, site.zone());
            if (!ids.add(truck.id())) {
                throw field.get("id").fault("another truck has the same id");
            }
            return truck;
        });
        Instant start = problem.get("start").or(Problem.defaultStart(site, trucks), time);
        Instant end = problem.get("end").orNull(time);
        if (end != null && !end.isAfter(start)) {
            throw problem.get("end").fault("must be after the start, " + Json.time(start, site.zone()));
        }
        Present present = problem.get("now")
                .orNull(now -> new Present(
                        time.apply(now),
                        problem.get("previous")
                                .or(List.of(), previous -> AssignmentJson.readAll(previous, site.zone()))));
        return new Problem(site, start, end, trucks, present);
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
            json.put("now", Json.time(problem.present().now(), zone));
            json.set("previous", AssignmentJson.writeAll(problem.present().previous(), zone));
        }
        return json;
    }
}
