package crossdock.internal.system;

import static crossdock.internal.system.Api.json;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Detention from booking to realised cost, at a site that names no period and whose trucks have no due time. */
@Order(SharedStack.FIRST + 4)
@ExtendWith(SharedStack.class)
class DriversIT {
    private static final String SITE = """
            {"site": {"id": "drivers", "timeZone": "UTC", "clock": "events", "progress": "reported", "solveSeconds": 1,
              "currency": "EUR", "transferMinutes": 10,
              "costs": {"travelPerUnitMeter": 0.5, "storagePerUnit": 30, "delayPerHour": 60,
                        "detentionPerHour": 90, "freeMinutes": 30},
              "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "outbound", "x": 4}]}}""";
    private static final String FEEDER = """
            {"truck": {"id": "IN", "direction": "inbound", "arrival": "2026-03-02T06:00Z", "handlingMinutes": 50,
              "loads": [{"to": "OUT", "units": 5}]}}""";
    private static final String TAKER = """
            {"truck": {"id": "OUT", "direction": "outbound", "arrival": "2026-03-02T06:00Z", "handlingMinutes": 20}}""";
    private static final String ENQUIRY = """
            {"id": "NEXT", "direction": "inbound", "arrival": "2026-03-02T06:30", "handlingMinutes": 30,
              "detentionPerHour": 120, "freeMinutes": 15}""";

    private final Api api;

    DriversIT(Stack stack) {
        api = new Api(stack, new Contract(stack));
    }

    private void send(String time, String type, String fields) {
        api.send(List.of(((ObjectNode) json(fields))
                .put("id", UUID.randomUUID().toString())
                .put("type", type)
                .put("siteId", "drivers")
                .put("at", "2026-03-02T" + time + "Z")));
    }

    /** The truck, its appointment, the end of its free time and of its stay, and its minutes and cost of detention. */
    private static List<String> drivers(JsonNode plan) {
        return plan.path("assignments")
                .valueStream()
                .map(stay -> String.join(
                        " ",
                        Stream.of("truck", "appointment", "freeUntil", "end", "detentionMinutes", "detention")
                                .map(name -> stay.path(name).asText().replaceAll("2026-03-02T|:00Z", ""))
                                .toList()))
                .sorted()
                .toList();
    }

    @Test
    void aDriversWaitIsPlannedQuotedAndPaid() throws IOException {
        Api.Route plan = api.site("drivers", "/plan");
        send("05:00", "site-configured", SITE);
        send("05:00", "truck-announced", FEEDER);
        send("05:00", "truck-announced", TAKER);
        JsonNode solved = plan.await(each -> each.path("assignments").size() == 2
                && !each.path("strategy").asText().equals("repair"));
        assertThat(drivers(solved)).containsExactly("IN 06:00 06:30 06:50 20 30", "OUT 06:00 06:30 07:00 30 45");
        assertThat(Stream.of("/periodMinutes", "/currency", "/cost/detention", "/cost/total")
                        .map(place -> solved.at(place).asText()))
                .containsExactly("5", "EUR", "75", "85");

        JsonNode slot = api.site("drivers", "/slot-suggestions")
                .post(json(ENQUIRY), 200)
                .at("/suggestions/0");
        assertThat(slot.path("start").asText()).isEqualTo("2026-03-02T06:50:00Z");
        assertThat(slot.at("/addedCost/detention").asText()).isEqualTo("70");

        send("05:50", "truck-arrived", "{\"truckId\": \"OUT\"}");
        send("06:00", "truck-docked", "{\"truckId\": \"OUT\", \"door\": \"D2\"}");
        send("06:22", "truck-arrived", "{\"truckId\": \"IN\"}");
        send("06:25", "truck-docked", "{\"truckId\": \"IN\", \"door\": \"D1\"}");
        assertThat(drivers(plan.await(each -> each.findValues("dockedAt").size() == 2)))
                .containsExactly("IN 06:00 06:52 07:15 23 34.5", "OUT 06:00 06:30 07:25 55 82.5");

        send("07:15", "truck-departed", "{\"truckId\": \"IN\"}");
        send("07:25", "truck-departed", "{\"truckId\": \"OUT\"}");
        send("08:00", "clock-advanced", "{}");
        JsonNode realised = api.site("drivers", "/comparison")
                .await(each -> each.at("/realised/dockings/trucks").asInt() == 2);
        assertThat(realised.at("/realised/dockings/cost/detention").asText()).isEqualTo("117");
        assertThat(api.site("drivers", "/comparison/days.csv").table().get(0))
                .containsEntry("dockings.cost.detention", "117");
    }
}
