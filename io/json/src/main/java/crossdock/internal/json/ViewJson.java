package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.slots.Suggestions;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;

/** A site as every gateway can read it, and the slots that one suggests from that. */
public final class ViewJson {
    private ViewJson() {}

    public static ObjectNode write(SiteView view) {
        ObjectNode json = header(view).set("problem", ProblemJson.write(view.problem()));
        // The distances can be most of the record, and the problem has them.
        return json.set("configured", SiteJson.write(view.configured().withDistances(List.of())));
    }

    public static SiteView read(Field json) {
        Problem problem = ProblemJson.read(json.get("problem"));
        return new SiteView(
                json.get("revision").count(),
                json.get("sequence").count(),
                problem,
                json.get("configured")
                        .or(problem.site(), SiteJson::read)
                        .withDistances(problem.site().distances()));
    }

    /** The body of a request for slots: a truck, or anything that has one under {@code truck}, such as its announcement. */
    public static Truck readEnquiry(byte[] body, ZoneId zone) {
        Field json = Field.ofFile(Json.parse(body));
        Field truck = json.get("truck").or(json, inner -> inner);
        Truck booking = TruckJson.read(truck, zone);
        if (booking.actuals().dockedAt() != null || booking.actuals().departedAt() != null) {
            throw truck.fault("a truck that has docked or left needs no slot");
        }
        return booking;
    }

    public static ObjectNode write(SiteView view, Suggestions suggestions) {
        ZoneId zone = view.problem().site().zone();
        ObjectNode json = header(view).set("suggestions", Json.array(suggestions.slots(), slot -> {
            ObjectNode each = AssignmentJson.write(slot.stay(), zone).put("delayPeriods", slot.delayPeriods());
            each.set("addedCost", PlanJson.write(slot.added()));
            return each.set("keepsWaiting", Json.texts(slot.keepsWaiting()));
        }));
        Json.putIfPresent(json, "reason", suggestions.reason());
        return json;
    }

    public static ObjectNode fleet(SiteView view, Instant wall) {
        return header(view)
                .put("now", Json.time(view.now(wall), view.configured().zone()))
                .setAll(FleetJson.write(view.problem(), view.problem().previous()));
    }

    public static ObjectNode header(SiteView view) {
        return Json.record()
                .put("siteId", view.problem().site().id())
                .put("revision", view.revision())
                .put("sequence", view.sequence());
    }
}
