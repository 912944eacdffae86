package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Door;
import crossdock.internal.model.Problem;
import crossdock.internal.model.rules.CostBreakdown;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;

/** A dock's trucks with what each costs under a plan, and the closures in force. */
public final class FleetJson {
    private FleetJson() {}

    public static ObjectNode write(Problem problem, List<Assignment> plan) {
        ZoneId zone = problem.site().zone();
        Map<String, Cost> costs = CostBreakdown.byTruck(problem, plan);
        ObjectNode json = Json.object().set("trucks", Json.array(problem.trucks(), truck -> {
            ObjectNode each = TruckJson.write(truck, zone);
            Cost cost = costs.get(truck.id());
            return cost == null ? each : each.set("cost", PlanJson.write(cost));
        }));
        ArrayNode closures = json.putArray("closures");
        for (Door door : problem.site().doors()) {
            door.closed()
                    .forEach(span -> closures.addObject().put("door", door.id()).setAll(HoursJson.write(span, zone)));
        }
        return json;
    }
}
