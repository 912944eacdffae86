package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The wrong reports that would cost a dock its trucks or pallets, put right over the routes. */
@Order(SharedStack.FIRST + 4)
@ExtendWith(SharedStack.class)
class MistakesIT {
    private final Api api;
    private Traffic traffic;
    private String siteId;

    MistakesIT(Stack stack) {
        api = new Api(stack, new Contract(stack));
    }

    private String tell(String time, String type, String fields) {
        JsonNode outcome = api.outcomes(traffic.event(time, type, fields)).get(0);
        assertThat(outcome.path("outcome").asText()).as("%s", outcome).isEqualTo("applied");
        return outcome.path("id").asText();
    }

    private void announce(String time, String id, String direction, String arrival, String more) {
        tell(
                time,
                "truck-announced",
                "'truck': {'id': '%s', 'direction': '%s', 'arrival': @%s%s}".formatted(id, direction, arrival, more));
    }

    /** A loads at D3 from 06:00 to 10:00, and its feeder has brought it 12 pallets and gone. */
    private void begin(String id) {
        siteId = id;
        traffic = new Traffic(id, Traffic.MONDAY);
        api.site(id, "")
                .send(
                        "PUT",
                        traffic.site("best").put("solveSeconds", 0.1).setAll(traffic.json("""
                {'doors': [{'id': 'D1', 'mode': 'inbound', 'x': 0}, {'id': 'D3', 'mode': 'outbound', 'x': 10},
                           {'id': 'D4', 'mode': 'outbound', 'x': 20}]}""")),
                        "If-None-Match",
                        "*",
                        202);
        announce("05:00", "A", "outbound", "06:00", ", 'handlingMinutes': 240");
        announce("05:00", "B", "outbound", "07:00", ", 'handlingMinutes': 240");
        announce("05:00", "F", "inbound", "06:00", ", 'loads': [{'to': 'A', 'units': 12}]");
        tell("06:00", "truck-docked", "'truckId': 'A', 'door': 'D3'");
        tell("06:00", "truck-docked", "'truckId': 'F', 'door': 'D1'");
        tell("06:30", "truck-departed", "'truckId': 'F'");
    }

    private void awaitOnlyB() {
        tell("07:40", "clock-advanced", "");
        tell("08:10", "clock-advanced", "");
        api.site(siteId, "/trucks").await(fleet -> fleet.path("trucks").size() == 1);
        api.site(siteId, "/comparison")
                .await(history -> history.at("/realised/dockings/trucks").asInt() > 0);
    }

    private void assertThatAHasItsDoorAndPallets() {
        announce("08:15", "C", "outbound", "08:30", "");
        JsonNode plan = api.site(siteId, "/plan")
                .await(each -> each.findValuesAsText("truck").contains("C"));
        assertThat(plan.path("assignments"))
                .filteredOn(stay -> stay.path("door").asText().equals("D3")
                        && stay.path("start").asText().compareTo("2026-03-02T10") < 0)
                .extracting(
                        stay -> stay.path("truck").asText(),
                        stay -> stay.path("status").asText())
                .containsExactly(tuple("A", "docked"));
        assertThat(plan.path("moves"))
                .extracting(
                        move -> move.path("to").asText(),
                        move -> move.path("units").asInt())
                .containsExactly(tuple("A", 12));
        assertThat(plan.path("missed")).isEmpty();
        api.site(siteId, "/comparison")
                .await(history -> history.at("/realised/dockings/trucks").asInt() == 0);
    }

    @Test
    void aDockingAtTheWrongDoorIsCorrected() {
        begin("wrong-door");
        assertThat(api.outcomes(traffic.event("07:00", "truck-docked", "'truckId': 'B', 'door': 'D3', 'ifFree': true"))
                        .get(0)
                        .path("reason")
                        .asText())
                .startsWith("A is docked at D3");
        tell("07:00", "truck-docked", "'truckId': 'B', 'door': 'D3'");
        awaitOnlyB();
        tell("08:10", "truck-docked", "'truckId': 'B', 'door': 'D4', 'correctedTime': @07:00");
        assertThatAHasItsDoorAndPallets();
    }

    @Test
    void aWrongDepartureIsTakenBack() {
        begin("wrong-departure");
        String wrong = tell("07:00", "truck-departed", "'truckId': 'A'");
        awaitOnlyB();
        tell("08:10", "event-retracted", "'eventId': '" + wrong + "'");
        assertThatAHasItsDoorAndPallets();
    }

    /** The winner does not wait, so only the loser's answer can have waited for reads. Each turn meets the gateway's tick anew. */
    @Test
    void whoLosesARaceReadsWhatWonIt() {
        begin("lost-race");
        for (int turn = 0; turn < 5; turn++) {
            String booking =
                    "'ifFree': true, 'truck': {'id': 'R%d', 'direction': 'inbound', 'arrival': @12:00}".formatted(turn);
            api.send(List.of(traffic.event("06:30", "truck-announced", booking)));
            assertThat(api.outcomes(traffic.event("06:30", "truck-announced", booking))
                            .get(0)
                            .path("outcome")
                            .asText())
                    .isEqualTo("rejected");
            assertThat(api.site(siteId, "/trucks").get(200).findValuesAsText("id"))
                    .contains("R" + turn);
            assertThat(api.site(siteId, "/plan").get(200).findValuesAsText("truck"))
                    .contains("R" + turn);
        }
    }

    /** In one request, so that the gateway's store has much that is not yet committed. */
    @Test
    void manyMistakesThatAreTakenBackAtOnceLeaveNoTrace() {
        begin("many-mistakes");
        JsonNode before = api.site(siteId, "/trucks").get(200);
        Random random = new Random(1);
        for (int round = 0; round < 4; round++) {
            List<JsonNode> mistakes =
                    IntStream.range(0, 20).mapToObj(number -> aMistake(random)).toList();
            List<JsonNode> log = new ArrayList<>();
            mistakes.forEach(
                    mistake -> log.add(traffic.event("06:30", "event-retracted", "'eventId': " + mistake.path("id"))));
            if (round % 2 == 0) {
                log.addAll(mistakes);
            } else {
                api.outcomes(mistakes.toArray(JsonNode[]::new));
            }
            Collections.shuffle(log, random);
            assertThat(api.outcomes(log.toArray(JsonNode[]::new)))
                    .noneMatch(each -> each.path("outcome").asText().equals("rejected"));
            assertThat(facts(api.site(siteId, "/trucks").get(200)))
                    .as("round %s", round)
                    .isEqualTo(facts(before));
        }
    }

    private JsonNode aMistake(Random random) {
        String truck = "'truckId': '" + "ABF".charAt(random.nextInt(3)) + "'";
        String time = "07:%02d".formatted(random.nextInt(60));
        return switch (random.nextInt(5)) {
            case 0 -> traffic.event(time, "truck-docked", truck + ", 'door': 'D" + random.nextInt(3, 5) + "'");
            case 1 -> traffic.event(time, "truck-departed", truck);
            case 2 -> traffic.event(time, "truck-cancelled", truck);
            case 3 -> traffic.event(time, "eta-updated", truck + ", 'arrival': @" + time);
            default -> traffic.event(time, "door-closed", "'door': 'D4'");
        };
    }

    /** Without the costs, which a round may lower meanwhile. */
    private static List<Object> facts(JsonNode fleet) {
        return List.of(
                fleet.path("now"),
                fleet.path("closures"),
                fleet.path("trucks")
                        .valueStream()
                        .map(truck -> truck.<ObjectNode>deepCopy().without("cost"))
                        .toList());
    }

    @Test
    void aTruckThatWasSentAwayComesAnewThatNight() {
        begin("sent-away");
        tell("07:00", "truck-arrived", "'truckId': 'B'");
        tell("07:05", "truck-cancelled", "'truckId': 'B'");
        announce("07:10", "B", "outbound", "18:00", "");
        assertThat(api.site(siteId, "/plan")
                        .await(plan -> plan.toString().contains("T18:00"))
                        .path("assignments"))
                .filteredOn(stay -> stay.path("truck").asText().equals("B"))
                .extracting(stay -> stay.path("start").asText(), stay -> stay.has("arrivedAt") || stay.has("status"))
                .containsExactly(tuple("2026-03-02T18:00:00+01:00", false));
    }
}
