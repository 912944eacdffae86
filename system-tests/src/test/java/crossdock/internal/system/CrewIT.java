package crossdock.internal.system;

import static crossdock.internal.system.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** A site with shifts and a small floor: a driver falls ill, and a truck leaves without its pallets. */
@Order(SharedStack.FIRST + 4)
@ExtendWith(SharedStack.class)
class CrewIT {
    private static final String SITE = """
            {"site": {"id": "crew", "timeZone": "UTC", "clock": "events", "progress": "reported", "solveSeconds": 1,
              "periodMinutes": 30, "shifts": [{"from": "22:00", "until": "14:00", "workers": 2}], "floorUnits": 4,
              "handling": {"fixedMinutes": 30, "minutesPerUnit": 5},
              "costs": {"travelPerUnitMeter": 0, "storagePerUnit": 0, "delayPerHour": 0, "changePerTruck": 1,
                        "detentionPerHour": 10, "freeMinutes": 60, "missedPerUnit": 40,
                        "extraWorkerPerHour": 60, "overflowPerUnitHour": 1},
              "doors": [{"id": "D1", "mode": "flexible", "x": 0}, {"id": "D2", "mode": "flexible", "x": 4}]}}""";

    private final Api api;

    CrewIT(Stack stack) {
        api = new Api(stack, new Contract(stack));
    }

    private void send(String id, String time, String type, String fields) {
        api.send(List.of(((ObjectNode) json(fields.replace('\'', '"')))
                .put("id", id)
                .put("type", type)
                .put("siteId", "crew")
                .put("at", "2026-03-02T" + time + "Z")));
    }

    private static long peakCrew(JsonNode plan) {
        return plan.at("/workload/crew")
                .valueStream()
                .mapToLong(step -> step.path("needed").asLong())
                .max()
                .orElse(0);
    }

    @Test
    void thePlanFollowsTheCrewAndCountsPalletsUntilTheyAreCleared() {
        Api.Route plan = api.site("crew", "/plan");
        send("site", "04:00", "site-configured", SITE);
        send(
                "in",
                "04:00",
                "truck-announced",
                "{'truck': {'id': 'IN', 'direction': 'inbound', 'arrival': '2026-03-02T06:00Z', 'loads': [{'to': 'OUT', 'units': 6}]}}");
        send(
                "out",
                "04:00",
                "truck-announced",
                "{'truck': {'id': 'OUT', 'direction': 'outbound', 'arrival': '2026-03-02T06:00Z'}}");
        plan.await(each -> peakCrew(each) == 2 && each.at("/cost/total").asInt() == 0);

        send("ill", "04:10", "crew-changed", "{'until': '2026-03-02T14:00Z', 'workers': -1}");
        JsonNode inTurn =
                plan.await(each -> peakCrew(each) == 1 && each.at("/cost/total").asInt() == 10);
        assertThat(inTurn.findValuesAsText("workFrom"))
                .containsExactlyInAnyOrder("2026-03-02T06:00:00Z", "2026-03-02T07:00:00Z");
        assertThat(inTurn.path("shortages")).isEmpty();

        send("docked", "05:00", "truck-docked", "{'truckId': 'OUT', 'door': 'D2'}");
        send("gone", "05:30", "truck-departed", "{'truckId': 'OUT'}");
        send("unloading", "06:00", "truck-docked", "{'truckId': 'IN', 'door': 'D1'}");
        send("unloaded", "07:00", "truck-departed", "{'truckId': 'IN'}");
        send("later", "09:00", "clock-advanced", "{}");
        JsonNode lying = plan.await(each -> each.path("assignments").isEmpty());
        assertThat(lying.path("leftBehind"))
                .containsExactly(
                        json("{\"from\": \"IN\", \"to\": \"OUT\", \"units\": 6, \"since\": \"2026-03-02T06:00:00Z\"}"));
        assertThat(lying.at("/shortages/0/size").asInt()).isEqualTo(2);

        send("cleared", "09:10", "loads-cleared", "{'truckId': 'IN', 'to': 'OUT'}");
        plan.await(each ->
                each.path("leftBehind").isEmpty() && each.path("shortages").isEmpty());
        send("undo", "09:20", "event-retracted", "{'eventId': 'cleared'}");
        plan.await(each -> each.path("leftBehind").equals(lying.path("leftBehind")));
        JsonNode clearings = api.site("crew", "/audit?type=loads-cleared")
                .await(each -> each.path("changes").size() > 1);
        assertThat(clearings.path("changes"))
                .extracting(change -> change.at("/event/id").asText())
                .containsExactly("undo", "cleared");
    }
}
