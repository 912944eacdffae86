package crossdock.internal.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Freight that outlives its truck, whose id comes again, until a truck goes its way days later. */
@Order(SharedStack.FIRST + 4)
@ExtendWith(SharedStack.class)
class FreightIT {
    private static final String FEEDER =
            "'truck': {'id': 'IN', 'direction': 'inbound', 'arrival': @06:00, 'loads': [{'destination': 'Lyon', 'units': %d}]}";

    private static List<String> moves(JsonNode plan) {
        return plan.path("moves")
                .valueStream()
                .map(move -> move.path("from").asText() + ">" + move.path("to").asText() + ":" + move.path("units"))
                .sorted()
                .toList();
    }

    private static List<JsonNode> visit(Traffic day, int units) {
        return List.of(
                day.event("05:00", "truck-announced", FEEDER.formatted(units)),
                day.event("06:00", "truck-docked", "'truckId': 'IN', 'door': 'A'"),
                day.event("06:30", "truck-departed", "'truckId': 'IN'"),
                day.event("12:00", "clock-advanced", ""));
    }

    @Test
    void freightWaitsForDaysAndLeavesAsReported(Stack stack) {
        Api api = new Api(stack, new Contract(stack));
        Api.Route plan = api.site("freight", "/plan");
        Traffic monday = new Traffic("freight", Traffic.MONDAY);
        Traffic friday = new Traffic("freight", Traffic.MONDAY.plusDays(4));
        ObjectNode site = monday.site("best").put("id", "freight");
        site.withObjectProperty("costs").put("missedPerUnit", 500);
        api.send(List.of(monday.event("04:00", "site-configured", "'site': " + site)));
        api.send(visit(monday, 9));
        plan.await(each -> moves(each).equals(List.of("IN>:9")));

        api.send(visit(friday, 4));
        api.send(
                List.of(
                        friday.event(
                                "12:00",
                                "truck-announced",
                                "'truck': {'id': 'OUT', 'direction': 'outbound', 'arrival': @13:00, 'destinations': ['Lyon'], 'capacity': 20}")));
        plan.await(each -> moves(each).equals(List.of("IN (2 Mar 06:00)>OUT:9", "IN>OUT:4"))
                && !each.path("strategy").asText().equals("repair"));

        api.send(List.of(
                friday.event("13:00", "truck-docked", "'truckId': 'OUT', 'door': 'B'"),
                friday.event("13:30", "truck-departed", "'truckId': 'OUT'"),
                friday.event(
                        "13:40",
                        "truck-loaded",
                        "'truckId': 'OUT', 'loads': [{'from': 'IN', 'destination': 'Lyon', 'units': 10}]"),
                friday.event("16:00", "clock-advanced", "")));
        plan.await(each -> moves(each).equals(List.of("IN (2 Mar 06:00)>:3")));
    }
}
