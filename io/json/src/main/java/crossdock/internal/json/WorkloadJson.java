package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Span;
import crossdock.internal.model.Words;
import crossdock.internal.model.Workload;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

/** A plan's {@code workload}, {@code shortages} and {@code leftBehind}. A running problem has the last too. */
final class WorkloadJson {
    private WorkloadJson() {}

    static void write(ObjectNode plan, Workload workload, ZoneId zone) {
        ObjectNode json = plan.putObject("workload");
        json.set("crew", Json.array(workload.crew(), step -> {
            ObjectNode each = HoursJson.write(step.span(), zone).put("needed", step.needed());
            Json.putIfPresent(each, "available", step.available());
            return each;
        }));
        json.set(
                "floor",
                Json.array(
                        workload.floor(),
                        step -> HoursJson.write(step.span(), zone).put("units", step.units())));
        Json.putIfPresent(json, "floorUnits", workload.floorUnits());
        plan.set("shortages", Json.array(workload.shortages(), shortage -> write(shortage, zone)));
        plan.set("leftBehind", Json.array(workload.leftBehind(), leftover -> write(leftover, zone)));
    }

    private static ObjectNode write(Workload.Shortage shortage, ZoneId zone) {
        ObjectNode json = Json.object().put("resource", Words.of(shortage.resource()));
        json.setAll(HoursJson.write(shortage.span(), zone));
        return json.put("size", shortage.size())
                .put("available", shortage.available())
                .put("cost", shortage.cost())
                .set("trucks", Json.texts(shortage.trucks()));
    }

    static ObjectNode write(Leftover leftover, ZoneId zone) {
        ObjectNode json = Json.object()
                .put("from", leftover.from())
                .put("to", leftover.to())
                .put("units", leftover.units())
                .put("since", Json.time(leftover.since(), zone));
        Json.putIfPresent(json, "clearedAt", leftover.clearedAt(), zone);
        return json;
    }

    static Workload read(Field plan, ZoneId zone) {
        Field workload = plan.get("workload");
        return new Workload(
                workload.get("crew")
                        .list(step -> new Workload.CrewStep(
                                span(step),
                                step.get("needed").count(),
                                step.get("available").orNull(WorkloadJson::number))),
                workload.get("floor")
                        .list(step -> new Workload.FloorStep(
                                span(step), step.get("units").count())),
                workload.get("floorUnits").orNull(WorkloadJson::number),
                plan.get("shortages")
                        .list(shortage -> new Workload.Shortage(
                                shortage.get("resource").choice(Resource.class),
                                span(shortage),
                                shortage.get("size").count(),
                                number(shortage.get("available")),
                                shortage.get("cost").amount(),
                                shortage.get("trucks").list(Field::id))),
                readLeftovers(plan, zone));
    }

    static List<Leftover> readLeftovers(Field owner, ZoneId zone) {
        return owner.get("leftBehind").or(List.of(), all -> all.list(Limits.TRUCKS, each -> leftover(each, zone)));
    }

    private static Leftover leftover(Field json, ZoneId zone) {
        json.allowOnly("from", "to", "units", "since", "clearedAt");
        Instant since = json.get("since").instant(zone);
        Instant cleared = json.get("clearedAt").orNull(time -> time.instant(zone));
        if (cleared != null && cleared.isBefore(since)) {
            throw json.get("clearedAt").fault("lies before \"since\"");
        }
        return new Leftover(
                json.get("from").id(),
                json.get("to").id(),
                json.get("units").integer(1, Limits.FLOOR_UNITS),
                since,
                cleared);
    }

    private static Span span(Field json) {
        return new Span(json.get("from").instant(), json.get("until").or(Span.ENDLESS, Field::instant));
    }

    private static int number(Field json) {
        return json.integer(0, Integer.MAX_VALUE);
    }
}
