package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Take;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The part of a plan that decides everything else: its {@code assignments}, and those {@code moves} that have a destination. */
public final class AssignmentJson {
    private AssignmentJson() {}

    /** Reads the assignments of a plan, and passes over the rest of it. */
    public static List<Assignment> readAll(Field plan, ZoneId zone) {
        UnaryOperator<Assignment> loaded = loading(plan);
        return plan.get("assignments").list(stay -> loaded.apply(read(stay, zone)));
    }

    /** Gives each stay the freight that the plan's moves put on its truck. */
    static UnaryOperator<Assignment> loading(Field plan) {
        Map<String, List<Take>> takes = new HashMap<>();
        plan.get("moves")
                .orNull(moves -> moves.list(move -> move.get("destination").isPresent()
                        && move.get("to").isPresent()
                        && takes.computeIfAbsent(move.get("to").id(), truck -> new ArrayList<>())
                                .add(new Take(
                                        move.get("from").id(),
                                        move.get("destination").id(),
                                        move.get("units").integer(1, Limits.FLOOR_UNITS)))));
        return stay -> stay.withTakes(takes.getOrDefault(stay.truck(), List.of()));
    }

    /** The reverse. */
    static ObjectNode withMoves(ObjectNode plan, List<Assignment> stays) {
        List<ObjectNode> moves = stays.stream()
                .flatMap(stay -> stay.takes().stream()
                        .map(take -> Json.object()
                                .put("from", take.from())
                                .put("to", stay.truck())
                                .put("destination", take.destination())
                                .put("units", take.units())))
                .toList();
        return moves.isEmpty() ? plan : plan.set("moves", Json.array(moves, move -> move));
    }

    static Assignment read(Field stay, ZoneId zone) {
        return read(stay.get("truck").id(), stay, zone);
    }

    /** The stay that a docked truck had until it docked, if the assignment has one. */
    static @Nullable Assignment readPlanned(Field stay, ZoneId zone) {
        return stay.get("planned").orNull(planned -> read(stay.get("truck").id(), planned, zone));
    }

    private static Assignment read(String truck, Field stay, ZoneId zone) {
        return new Assignment(
                truck,
                stay.get("door").id(),
                stay.get("start").instant(zone),
                stay.get("end").instant(zone));
    }

    static ObjectNode write(Assignment stay, @Nullable Assignment planned, ZoneId zone) {
        ObjectNode json = write(stay, zone);
        return planned == null ? json : json.set("planned", write(planned, zone).without("truck"));
    }

    static ObjectNode writeAll(List<Assignment> stays, ZoneId zone) {
        return withMoves(Json.object().set("assignments", Json.array(stays, stay -> write(stay, zone))), stays);
    }

    static ObjectNode write(Assignment stay, ZoneId zone) {
        return Json.object()
                .put("truck", stay.truck())
                .put("door", stay.door())
                .put("start", Json.time(stay.start(), zone))
                .put("end", Json.time(stay.end(), zone));
    }
}
