package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Assignment;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of a plan that decides everything else: its {@code assignments}. */
public final class AssignmentJson {
    private AssignmentJson() {}

    /** Reads the assignments of a plan, and passes over the rest of it. */
    public static List<Assignment> readAll(Field plan, ZoneId zone) {
        return plan.get("assignments").list(stay -> read(stay, zone));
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
        return Json.object().set("assignments", Json.array(stays, stay -> write(stay, zone)));
    }

    static ObjectNode write(Assignment stay, ZoneId zone) {
        return Json.object()
                .put("truck", stay.truck())
                .put("door", stay.door())
                .put("start", Json.time(stay.start(), zone))
                .put("end", Json.time(stay.end(), zone));
    }
}
