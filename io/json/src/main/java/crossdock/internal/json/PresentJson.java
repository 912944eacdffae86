package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Present;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A problem's {@code now}, {@code previous} and {@code leftBehind}. */
final class PresentJson {
    private PresentJson() {}

    /** Null for a problem that says nothing of the present. Without {@code now}, that is its latest report or its start. */
    static @Nullable Present read(Field problem, ZoneId zone, List<Truck> trucks, Instant start) {
        Optional<Instant> reported =
                trucks.stream().flatMap(truck -> truck.actuals().times()).max(Comparator.naturalOrder());
        Field previous = problem.get("previous");
        List<Leftover> leftovers = WorkloadJson.readLeftovers(problem, zone);
        if (!problem.get("now").isPresent() && previous.isEmpty() && reported.isEmpty() && leftovers.isEmpty()) {
            return null;
        }
        Instant now = problem.get("now").or(reported.orElse(start), time -> time.instant(zone));
        for (Truck truck : trucks) {
            if (truck.actuals().times().anyMatch(now::isBefore)) {
                throw problem.get("now").fault("lies before what " + truck.id() + " is said to have done");
            }
        }
        if (previous.isEmpty()) {
            return new Present(now, List.of(), List.of(), leftovers);
        }
        Field stays = previous.isList() ? previous : previous.get("assignments");
        return new Present(
                now,
                previous.isList()
                        ? stays.list(stay -> AssignmentJson.read(stay, zone))
                        : AssignmentJson.readAll(previous, zone),
                stays.list(stay -> Optional.ofNullable(AssignmentJson.readPlanned(stay, zone))).stream()
                        .flatMap(Optional::stream)
                        .toList(),
                leftovers);
    }

    static void write(ObjectNode problem, Present present, ZoneId zone) {
        Map<String, Assignment> planned = Assignment.byTruck(present.planned());
        problem.put("now", Json.time(present.now(), zone))
                .putObject("previous")
                .set(
                        "assignments",
                        Json.array(
                                present.previous(),
                                stay -> AssignmentJson.write(stay, planned.get(stay.truck()), zone)));
        AssignmentJson.withMoves(problem.withObjectProperty("previous"), present.previous());
        if (!present.leftovers().isEmpty()) {
            problem.set("leftBehind", Json.array(present.leftovers(), leftover -> WorkloadJson.write(leftover, zone)));
        }
    }
}
