package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What drivers and carriers do. {@link RoleScenarios} has what they may not. */
abstract class OutsiderScenarios extends SystemScenarios {
    private Api.Route driver(String link, String rest) {
        return api().route("/driver" + rest).as(link);
    }

    private Api.Route booking(String truck, String carrier) {
        return api().route("/sites/{id}/bookings/{truck}", "/sites/slotted/bookings/" + truck + "?carrier=" + carrier);
    }

    private static JsonNode undo(JsonNode answer) {
        return Json.object().put("eventId", answer.at("/outcomes/0/id").asText());
    }

    @Test
    void aDriverReportsAnEtaAndAnArrivalAndIsCalled() {
        Traffic traffic = planned("driven");
        String link =
                links("driven", traffic.inbound()).post(null, 201).path("token").asText();
        assertThat(driver(link, "").get(200).toString())
                .contains(traffic.inbound())
                .doesNotContain(traffic.outbound());

        JsonNode eta = driver(link, "/eta").post(traffic.json("{'arrival': @07:00}"), 202);
        driver(link, "").await(truck -> truck.path("start").asText().contains("T07:00"));
        driver(link, "/undo").post(undo(eta), 202);
        driver(link, "").await(truck -> truck.path("arrival").asText().contains("T06:00"));
        driver(link, "/eta").post(traffic.json("{'arrival': @01:00}"), 400);
        JsonNode tonight = driver(link, "/eta").post(traffic.json("{'arrival': @23:00}"), 202);
        driver(link, "/arrival").post(null, 409);
        driver(link, "/undo").post(undo(tonight), 202);
        JsonNode others =
                traffic.event("06:00", "truck-pinned", "'truckId': '" + traffic.inbound() + "', 'start': @06:00");
        api().outcomes(others);
        driver(link, "/undo").post(Json.object().set("eventId", others.path("id")), 400);

        JsonNode arrival = driver(link, "/arrival").post(null, 202);
        assertThat(api().site("driven", "/yard")
                        .await(yard -> yard.at("/trucks/0/status").asText().equals("called"))
                        .findValuesAsText("truck"))
                .containsExactly(traffic.inbound(), traffic.outbound());
        assertThat(api().site("driven", "/audit").get(200).at("/changes/0/by").asText())
                .isEqualTo("driver of " + traffic.inbound());
        driver(link, "/arrival").post(null, 409);
        driver(link, "/eta").post(traffic.json("{'arrival': @07:00}"), 409);
        api().outcomes(traffic.reports().get(0));
        driver(link, "/undo").post(undo(arrival), 409);

        assertThat(links("driven", traffic.inbound())
                        .delete(200)
                        .path("revoked")
                        .asInt())
                .isOne();
        driver(link, "").get(401);
        String cancelled = links("driven", traffic.outbound())
                .post(null, 201)
                .path("token")
                .asText();
        api().outcomes(traffic.event("06:01", "truck-cancelled", "'truckId': '" + traffic.outbound() + "'"));
        driver(cancelled, "").get(404);
        links("driven", "nobody").post(null, 404);
        links("driven", "nobody").delete(404);
    }

    @Test
    void aLinkDoesNotLeadToTheNextVisitOfAShuttle() {
        Traffic traffic = planned("shuttled");
        String link = links("shuttled", traffic.inbound())
                .post(null, 201)
                .path("token")
                .asText();
        api().outcomes(traffic.reports().toArray(JsonNode[]::new));
        api().outcomes(traffic.event(
                "12:10",
                "truck-announced",
                "'truck': {'id': '" + traffic.inbound() + "', 'direction': 'inbound', 'arrival': @14:00}"));

        Api.until(() -> stack().call(driver(link, "").request()).statusCode(), status -> status == 404);
        String next = links("shuttled", traffic.inbound())
                .post(null, 201)
                .path("token")
                .asText();
        assertThat(driver(next, "").get(200).path("appointment").asText()).contains("T14:00");
    }

    @Test
    void ofTwoCarriersOneGetsTheSlotAndEachMovesAndCancelsOnlyItsOwn() {
        Traffic traffic = planned("slotted");
        ObjectNode wish = traffic.json("{'direction': 'inbound', 'reference': 'L-1', 'arrival': @10:00, 'pallets': 5}");
        Api.Route slots = api().site("slotted", "/booking-slots?carrier=Vos");
        Api.Route vos = api().site("slotted", "/bookings?carrier=Vos");
        Api.Route rival = api().site("slotted", "/bookings?carrier=Rival");
        assertThat(slots.post(wish, 200).at("/slots/0/start").asText()).contains("T10:00");

        String truck = vos.post(wish, 202).path("truckId").asText();
        assertThat(vos.post(wish, 202).path("truckId").asText())
                .as("sent again")
                .isEqualTo(truck);
        vos.post(wish.deepCopy().put("pallets", 6), 409);
        assertThat(rival.post(wish, 409).toString()).doesNotContain(truck, "Vos");
        assertThat(rival.get(200).path("trucks")).isEmpty();
        JsonNode later = traffic.json("{'arrival': @11:00}");
        booking(truck, "Rival").put(later, 404);
        booking(truck, "Rival").delete(404);
        booking(truck, "Vos").put(later, 202);
        assertThat(vos.get(200).findValuesAsText("start")).containsExactly("2026-03-02T11:00:00+01:00");

        String second = rival.post(wish, 202).path("truckId").asText();
        booking(second, "Rival").put(later, 409);
        booking(second, "Rival").put(Json.object(), 400);
        booking(second, "Rival").delete(202);
        assertThat(rival.get(200).path("trucks")).isEmpty();
        api().outcomes(traffic.event("05:10", "truck-pinned", "'truckId': '" + truck + "', 'start': @11:00"));
        assertThat(booking(truck, "Vos")
                        .put(traffic.json("{'arrival': @12:00}"), 409)
                        .toString())
                .contains("the dock has fixed");
        api().outcomes(traffic.event("10:50", "truck-arrived", "'truckId': '" + truck + "'"));
        booking(truck, "Vos").delete(409);
        slots.post(later.<ObjectNode>deepCopy().put("truckId", truck), 409);
    }

    @Test
    void aBookingNeedsASiteACarrierAndAWholeBody() {
        JsonNode wish = planned("strict").json("{'direction': 'inbound', 'reference': 'L-1', 'arrival': @10:00}");
        for (String route : List.of("/bookings", "/booking-slots")) {
            api().site("nowhere", route + "?carrier=Vos").post(wish, 404);
            api().site("strict", route).post(wish, 400);
            assertThat(api().site("strict", route + "?carrier=Vos")
                            .post(wish.<ObjectNode>deepCopy().put("id", "mine"), 400)
                            .toString())
                    .contains("id");
        }
        api().site("nowhere", "/bookings?carrier=Vos").get(404);
        api().site("strict", "/bookings").get(400);
    }
}
