package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.live.yard.Standing;
import crossdock.internal.live.yard.TruckNews;
import crossdock.internal.model.Direction;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What drivers, carriers and the receivers of webhooks get to see of a truck. */
public final class YardJson {
    private YardJson() {}

    /** What every answer with such trucks begins with. */
    public static ObjectNode header(SiteView view, Instant wall) {
        ZoneId zone = view.configured().zone();
        return Json.record()
                .put("siteId", view.configured().id())
                .put("timeZone", zone.getId())
                .put("now", Json.time(view.now(wall).truncatedTo(ChronoUnit.SECONDS), zone));
    }

    public static ObjectNode write(SiteView view, Instant wall, List<Standing> trucks) {
        return header(view, wall)
                .set(
                        "trucks",
                        Json.array(trucks, each -> write(each, view.configured().zone())));
    }

    public static ObjectNode write(Standing standing, ZoneId zone) {
        Truck truck = standing.truck();
        ObjectNode json = naming(truck.id(), truck.direction(), truck.carrier(), truck.reference())
                .put("status", Words.of(standing.stage()))
                .put("appointment", Json.time(truck.appointment(), zone))
                .put("arrival", Json.time(truck.comesAt(), zone))
                .put("arrived", truck.actuals().hasCome())
                .put("provisional", standing.provisional());
        return standing.stay() == null ? json : json.setAll(AssignmentJson.write(standing.stay(), zone));
    }

    /** The {@code data} of a webhook. */
    public static ObjectNode write(TruckNews news, DoorPlan plan) {
        Plan.Visit visit = news.visit();
        String truck = news.truck();
        ZoneId zone = plan.plan().zone();
        ObjectNode json = Json.object().put("siteId", plan.plan().site()).put("sequence", plan.sequence());
        json.setAll(
                visit == null
                        ? naming(truck, Direction.INBOUND, null, null)
                        : naming(truck, visit.direction(), visit.carrier(), visit.reference()));
        if (visit != null && news.kind() != TruckNews.Kind.TRUCK_REMOVED) {
            json.setAll(AssignmentJson.write(visit.stay(), zone));
        }
        json.put("provisional", plan.provisional().contains(truck));
        DoorPlan.Change change = news.change();
        if (change != null && change.before() != null) {
            json.put("shortNotice", change.shortNotice())
                    .set("before", AssignmentJson.write(change.before(), zone).without("truck"));
        }
        if (news.load() != null) {
            json.set("load", Bound.write(news.load()));
        }
        return visit == null ? json : AttributesJson.put(json, visit.attributes());
    }

    private static ObjectNode naming(
            String truck, Direction direction, @Nullable String carrier, @Nullable String reference) {
        ObjectNode json = Json.object().put("truck", truck).put("direction", Words.of(direction));
        Json.putIfPresent(json, "carrier", carrier);
        Json.putIfPresent(json, "reference", reference);
        return json;
    }
}
