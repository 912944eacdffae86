package crossdock.internal.formats;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Assignment;
import java.time.ZoneId;
import java.util.List;

/** The part of a plan that decides everything else: its {@code assignments}. */
public final class AssignmentJson {
    private AssignmentJson() {}

    /** Reads the assignments of a plan, and passes over the rest of it. */
    public static List<Assignment> readAll(Field plan, ZoneId zone) {
        return plan.get("assignments").list(stay -> read(stay, zone));
    }

    static Assignment read(Field stay, ZoneId zone) {
        return new Assignment(
                stay.get("truck").id(),
                stay.get("door").id(),
                Timestamp.read(stay.get("start")).instant(zone),
                Timestamp.read(stay.get("end")).instant(zone));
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
