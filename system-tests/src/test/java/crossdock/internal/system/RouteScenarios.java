package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the routes do. These tests are also the traffic that {@link ContractIT} goes on to check. */
abstract class RouteScenarios {
    private static final String ENQUIRY = "{'id': 'NEW', 'direction': 'inbound', 'arrival': @10:00, 'due': @13:00}";

    abstract Api api();

    private static List<String> texts(JsonNode list, String field) {
        return list.valueStream().map(item -> item.path(field).asText()).toList();
    }

    private Traffic booked(String siteId, String policy) {
        Traffic traffic = new Traffic(siteId, Traffic.MONDAY);
        api().site(siteId, "").put(traffic.site(policy), 202);
        api().send(traffic.bookings());
        api().site(siteId, "/plan").await(plan -> plan.path("assignments").size() == 2);
        return traffic;
    }

    @Test
    void aSiteComesBackAsItWasPut() {
        Traffic traffic = new Traffic("round-trip", Traffic.MONDAY);
        ObjectNode site = traffic.site("split").setAll(traffic.json("""
                {'id': 'round-trip', 'clock': 'wall', 'periodAnchor': '2026-03-02T06:10:00+01:00', 'noShowMinutes': 30,
                 'planningHours': 12, 'distances': [[0, 12.5], [14, 0]],
                 'openingHours': [{'days': ['mon', 'sat'], 'from': '22:00', 'until': '06:00'}]}
                """));
        Api.Route route = api().site("round-trip", "");
        route.put(site, 202);
        JsonNode read = route.await(any -> true);
        assertThat(read).isEqualTo(site);

        ObjectNode edited = read.<ObjectNode>deepCopy().put("noticeMinutes", 15);
        route.put(edited, 202);
        route.await(edited::equals);
    }

    @Test
    void aNewPolicyChangesWhosePlanIsPublished() {
        Traffic traffic = booked("policy", "best");
        for (String path : List.of("sequential", "integrated")) {
            api().site("policy", "").put(traffic.site(path), 202);
            api().site("policy", "/plan")
                    .await(plan -> plan.path("strategy").asText().equals(path) && !plan.has("standsInFor"));
        }
        for (String path : List.of("sequential", "integrated")) {
            JsonNode candidate = api().site("policy", "/plan?strategy=" + path)
                    .await(plan -> plan.path("assignments").size() == 2);
            assertThat(candidate.path("strategy").asText()).isEqualTo(path);
            assertThat(candidate.has("stages")).isEqualTo(path.equals("sequential"));
            assertThat(candidate.at("/cost/total").asInt()).isEqualTo(120);
        }
    }

    @Test
    void ofAPutAndAnImportAtOneInstantTheLaterWins() {
        Traffic traffic = booked("one-instant", "best");
        Api.Route site = api().site("one-instant", "");
        site.put(traffic.site("split"), 202);
        site.await(now -> now.path("policy").asText().equals("split"));

        ObjectNode file = traffic.json("{'now': @05:00, 'trucks': []}");
        file.set("site", traffic.site("sequential").put("id", "one-instant"));
        api().site("one-instant", "/import").post(file, 202);
        site.await(now -> now.path("policy").asText().equals("sequential"));
        site.put(traffic.site("best"), 202);
        site.await(now -> now.path("policy").asText().equals("best"));
    }

    @Test
    void theStreamHasThePlanAndThenItsSuccessor() {
        Traffic traffic = booked("stream", "best");
        try (Api.Events plain = api().site("stream", "/plan/stream").stream();
                Api.Events withStatus = api().site("stream", "/plan/stream?status=true").stream()) {
            JsonNode first = plain.await("", any -> true);
            assertThat(first.path("assignments")).hasSize(2);

            api().send(List.of(traffic.event("05:10", "truck-cancelled", "'truckId': '" + traffic.inbound() + "'")));
            JsonNode next = plain.await("", plan -> plan.path("assignments").size() == 1);
            assertThat(next.path("sequence").asLong())
                    .isGreaterThan(first.path("sequence").asLong());
            withStatus.await("", plan -> plan.path("assignments").size() == 1);
            withStatus.await("status", status -> status.path("trucks").asInt() == 1);
            assertThat(plain.named("status")).isEmpty();
        }
    }

    @Test
    void anImportedDockExplainsItsDisturbances() throws IOException {
        Traffic traffic = new Traffic("breda", Traffic.MONDAY);
        ObjectNode file = traffic.json(Files.readString(Archive.HOME.resolve("examples/running.json")));
        file.put("end", "2026-03-03T00:00").withObjectProperty("site").put("solveSeconds", 0.5);
        JsonNode imported = api().site("breda", "/import").post(file, 202);
        assertThat(imported.path("accepted").asInt()).isEqualTo(7);
        assertThat(imported.path("notes").toString()).contains("events clock", "no end", "previous");
        api().site("breda", "/plan").await(plan -> plan.path("assignments").size() == 6);

        api().send(traffic.disturbances());
        Api.Route trucks = api().site("breda", "/trucks");
        JsonNode fleet =
                trucks.await(now -> now.path("trucks").findValues("dockedAt").size() == 3);
        assertThat(texts(fleet.path("closures"), "door")).containsExactly("D3", "D4", "D4");
        for (String route : List.of("/plan", "/plan?strategy=integrated", "/plan?strategy=sequential")) {
            JsonNode plan = api().site("breda", route)
                    .await(each -> each.findValues("dockedAt").size() == 3);
            assertThat(texts(plan.path("late"), "truck")).contains("TARDY");
            assertThat(texts(plan.path("missed"), "to")).contains("OUT-1");
            assertThat(plan.path("overruns").findValues("until")).isNotEmpty();
            assertThat(texts(plan.path("unplanned"), "truck")).containsExactly("ACID");
            assertThat(plan.at("/waiting/0").asText()).isEqualTo("FAR");
            assertThat(List.of("pinned", "planned", "arrivedAt", "departedAt", "carrier", "reference"))
                    .allMatch(field -> plan.path("assignments").findValue(field) != null);
        }

        Api.Route pins = api().site("breda", "/pins");
        assertThat(pins.post(traffic.json("{'truckId': 'OUT-3', 'door': 'D4', 'start': @18:00}"), 409)
                        .path("detail")
                        .asText())
                .startsWith("OUT-3 cannot be pinned there: TARDY is pinned at door D4");
        pins.post(traffic.json("{'truckId': 'nobody', 'door': 'D4'}"), 404);

        Api.Route slots = api().site("breda", "/slot-suggestions?count=2");
        assertThat(slots.post(traffic.json("{'truck': " + ENQUIRY + "}"), 200).path("suggestions"))
                .hasSize(2);
        assertThat(slots.post(traffic.json(ENQUIRY).set("requires", Json.texts(List.of("crane"))), 200)
                        .has("reason"))
                .isTrue();
        slots.post(traffic.json(ENQUIRY).put("id", "TARDY"), 409);
    }

    @Test
    void daysUnderTheSplitPolicyAddUp() throws IOException {
        // Each path gets five of these ten weekdays, which is just enough for a verdict.
        String siteId = "ten-days";
        Api.Route comparison = api().site(siteId, "/comparison");
        api().site(siteId, "").put(new Traffic(siteId, Traffic.MONDAY).site("split"), 202);
        for (int index = 0; index < 10; index++) {
            Traffic traffic = new Traffic(siteId, Traffic.MONDAY.plusDays(index + index / 5 * 2));
            String day = "/days/" + index;
            api().send(traffic.bookings());
            comparison.await(all -> all.at(day + "/plannedSavingPercent").isNumber());
            api().send(traffic.reports());
            comparison.await(all -> all.at(day + "/dockings/trucks").asInt() == 2);
        }
        api().send(new Traffic(siteId, Traffic.MONDAY.plusDays(12)).bookings());
        JsonNode history = comparison.await(all -> all.at("/days/9/inTrial").asBoolean());

        assertThat(history.at("/planned/days").asInt()).isEqualTo(10);
        assertThat(history.at("/planned/savingPercent/mean").isNumber()).isTrue();
        assertThat(history.at("/realised/verdict").asText()).isEqualTo("no-clear-difference");
        assertThat(history.at("/realised/sequential"))
                .isEqualTo(Api.json("{\"days\": 5, \"costPerPallet\": 10, \"adherencePercent\": 100}"));
        assertThat(history.at("/realised/dockings/cost/total").asInt()).isEqualTo(1_200);

        List<JsonNode> days = history.path("days").valueStream().toList();
        List<JsonNode> rounds = history.path("recentRounds").valueStream().toList();
        String range = "?from=2026-03-04&until=2026-03-05";
        assertThat(api().site(siteId, "/comparison" + range).get(200).path("days"))
                .containsExactlyElementsOf(days.subList(2, 4));
        assertRows(
                siteId,
                "/comparison/days.csv?until=2026-03-13",
                "date",
                days.stream().limit(10));
        assertRows(siteId, "/comparison/days.csv" + range, "date", days.subList(2, 4).stream());
        assertRows(siteId, "/comparison/rounds.csv?until=2026-03-10", "round", on(rounds, "0[2-9]|10"));
        assertRows(siteId, "/comparison/rounds.csv" + range, "round", on(rounds, "04|05"));
        assertThat(api().site(siteId, "/comparison/rounds.csv?from=2026-04-01").table())
                .isEmpty();
    }

    private static Stream<JsonNode> on(List<JsonNode> rounds, String daysOfMarch) {
        return rounds.stream()
                .filter(round -> round.path("siteTime").asText().matches("2026-03-(" + daysOfMarch + ")T.*"));
    }

    /** One row for each record, in which each cell is the field that its column names. */
    private void assertRows(String siteId, String route, String key, Stream<JsonNode> expected) throws IOException {
        Map<String, JsonNode> records =
                expected.collect(Collectors.toMap(each -> each.path(key).asText(), each -> each));
        List<Map<String, String>> rows = api().site(siteId, route).table();
        assertThat(rows)
                .isNotEmpty()
                .extracting(row -> row.get(key))
                .containsExactlyInAnyOrderElementsOf(records.keySet());
        for (Map<String, String> row : rows) {
            JsonNode record = records.get(row.get(key)).<ObjectNode>deepCopy().put("siteId", siteId);
            row.forEach((column, cell) -> {
                JsonNode field = record.at("/" + column.replace('.', '/'));
                boolean pathMissed = record.path(column.split("\\.")[0]).isNull();
                assertThat(field.isMissingNode() && !pathMissed)
                        .as("%s names no field", column)
                        .isFalse();
                assertThat(cell).as(column).isEqualTo(cell(field));
            });
        }
    }

    private static String cell(JsonNode field) {
        if (field.isArray()) {
            return field.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
        }
        return field.isNumber() ? field.decimalValue().toPlainString() : field.asText("");
    }

    @ParameterizedTest
    @ValueSource(strings = {"north/plan", "'t \"Höfke\"; 5% a+b?", "=SUM(1,2)"})
    void anOddSiteIdWorksInEveryRoute(String siteId) throws IOException {
        Traffic traffic = booked(siteId, "best");
        ObjectNode file = traffic.json("{'now': @05:00, 'trucks': [" + ENQUIRY + "]}");
        file.set("site", traffic.site("best").put("id", siteId));
        api().site(siteId, "/slot-suggestions").post(traffic.json(ENQUIRY), 200);
        api().site(siteId, "/import").post(file, 202);
        api().site(siteId, "/trucks").await(fleet -> fleet.path("trucks").size() == 3);
        api().site(siteId, "/pins").post(traffic.json("{'truckId': 'NEW', 'start': @11:00}"), 202);
        try (Api.Events stream = api().site(siteId, "/plan/stream").stream()) {
            JsonNode pinned = stream.await("", plan -> plan.findValue("pinned") != null);
            assertThat(pinned.at("/assignments/2/start").asText()).isEqualTo("2026-03-02T11:00:00+01:00");
        }
        api().send(List.of(traffic.implausible()));
        api().site(siteId, "/rejected").await(all -> all.path("rejections").size() == 1);
        api().site(siteId, "/comparison")
                .await(all ->
                        !all.path("days").isEmpty() && !all.path("recentRounds").isEmpty());

        assertThat(api().site(siteId, "").get(200).path("id").asText()).isEqualTo(siteId);
        assertThat(texts(api().route("/sites").get(200).path("sites"), "siteId"))
                .contains(siteId);
        for (String route :
                List.of("/plan", "/plan?strategy=sequential", "/trucks", "/rejected", "/comparison", "/audit")) {
            assertThat(api().site(siteId, route)
                            .await(any -> true)
                            .path("siteId")
                            .asText())
                    .isEqualTo(siteId);
        }
        for (String route : List.of("/comparison/days.csv", "/comparison/rounds.csv")) {
            assertThat(api().site(siteId, route).table())
                    .extracting(row -> row.get("siteId"))
                    .containsOnly(siteId.startsWith("=") ? "'" + siteId : siteId);
        }
    }

    @Test
    void theAuditIsReadInPagesAndByTruck() {
        Traffic traffic = new Traffic("audited", Traffic.MONDAY);
        List<JsonNode> events = new ArrayList<>(traffic.bookings());
        events.add(
                0,
                ((ObjectNode) traffic.event("05:00", "site-configured", ""))
                        .set("site", traffic.site("best").put("id", "audited")));
        Stream.generate(() -> traffic.event("05:00", "clock-advanced", ""))
                .limit(150)
                .forEach(events::add);
        api().send(events);
        JsonNode last = events.get(events.size() - 1).path("id");
        JsonNode newer = api().site("audited", "/audit")
                .await(page -> page.at("/changes/0/event/id").equals(last));
        JsonNode older =
                api().site("audited", "/audit?before=" + newer.path("next")).get(200);
        assertThat(newer.path("changes")).hasSize(100);
        assertThat(older.path("next").isNull()).isTrue();
        Collections.reverse(events);
        assertThat(Stream.of(newer, older)
                        .flatMap(page -> page.path("changes").valueStream())
                        .map(change -> change.at("/event/id")))
                .containsExactlyElementsOf(
                        events.stream().map(event -> event.path("id")).toList());
        assertThat(api().site("audited", "/audit?truck=" + traffic.inbound())
                        .get(200)
                        .path("changes"))
                .singleElement()
                .satisfies(change -> assertThat(change.path("by").isNull()).isTrue());
        api().site("audited", "/audit?before=yesterday").get(400);
    }

    @Test
    void aSenderWhoWaitsIsToldWhatBecameOfEachEvent() {
        Traffic traffic = booked("outcomes", "best");
        String truck = "'truckId': '" + traffic.inbound() + "'";
        JsonNode cancelled = traffic.event("05:10", "truck-cancelled", truck);
        JsonNode undo = traffic.event("05:10", "event-retracted", "'eventId': " + cancelled.path("id"));
        assertThat(api().outcomes(
                                traffic.event("05:05", "eta-updated", truck + ", 'arrival': '2062-03-02T06:00'"),
                                cancelled,
                                cancelled,
                                ((ObjectNode) traffic.bookings().get(1)).put("ifChanged", true),
                                undo,
                                traffic.event("05:10", "event-retracted", "'eventId': 'unheard-of'"),
                                traffic.event("05:10", "truck-arrived", truck + ", 'correctedTime': @05:02")))
                .extracting(each -> (each.path("outcome").asText() + " "
                                + each.path("booking").asText())
                        .strip())
                .containsExactly(
                        "rejected", "applied", "duplicate", "stale still-cancelled", "applied", "waiting", "applied");
        assertThat(api().outcomes(((ObjectNode) traffic.bookings().get(0)).set("id", cancelled.path("id"))))
                .as("an id that was used before books nothing")
                .noneMatch(each -> each.has("booking"));
        assertThat(api().site("outcomes", "/trucks").get(200).findValuesAsText("arrivedAt"))
                .singleElement()
                .asString()
                .contains("T05:02");
        assertThat(api().site("outcomes", "/audit?truck=" + traffic.inbound())
                        .get(200)
                        .findValues("retracted"))
                .extracting(event -> event.path("id"))
                .containsExactly(cancelled.path("id"));
    }

    @Test
    void settingsAreReplacedOnlyIfTheyAreStillThoseThatWereRead() {
        Traffic traffic = new Traffic("tagged", Traffic.MONDAY);
        Api.Route route = api().site("tagged", "");
        route.send("PUT", traffic.site("best"), "If-None-Match", "*", 202);
        route.send("PUT", traffic.site("split"), "If-None-Match", "*", 412);
        String read = route.tag();
        route.send(
                "PUT",
                traffic.site("integrated").set("renamedDoors", traffic.json("{'Old': 'A'}")),
                "If-Match",
                read,
                202);
        route.send("PUT", traffic.site("sequential"), "If-Match", read, 412);
        assertThat(route.get(200).path("policy").asText()).isEqualTo("integrated");
        route.send("PUT", traffic.site("sequential"), "If-Match", "\"other\", " + route.tag(), 202);
    }

    @Test
    void eventsComeSinglyOrAsLines() {
        Traffic traffic = new Traffic("lines", Traffic.MONDAY);
        Api.Route events = api().route("/events");
        events.post(traffic.event("05:00", "truck-arrived", "'version': 1, 'truckId': 17"), 202);
        String lines = traffic.bookings().get(0) + "\n" + traffic.bookings().get(1) + "\n";
        assertThat(events.call(events.request()
                                .header("Content-Type", "application/x-ndjson")
                                .POST(HttpRequest.BodyPublishers.ofString(lines)))
                        .body())
                .isEqualTo("{\"accepted\":2}");
    }

    @Test
    void everyRouteRefusesWhatItCannotUse() {
        Traffic traffic = booked("refusals", "best");
        api().route("/events").post(Json.object(), 400);
        api().site("refusals", "").put(traffic.site("best").put("id", "another"), 400);
        for (String route : List.of("/import", "/pins", "/slot-suggestions")) {
            assertThat(api().site("refusals", route).post(Json.object(), 400).path("errors"))
                    .isNotEmpty();
        }
        api().site("refusals", "/plan?strategy=fcfs").get(400);
        for (String route : List.of("/comparison", "/comparison/days.csv", "/comparison/rounds.csv")) {
            api().site("refusals", route + "?from=yesterday").get(400);
            api().site("refusals", route + "?from=2026-03-03&until=2026-03-02").get(400);
            api().site("nowhere", route).get(404);
        }
        for (String route : List.of(
                "",
                "/trucks",
                "/plan",
                "/plan?strategy=integrated",
                "/plan/stream",
                "/plan.csv",
                "/moves.csv",
                "/plan.xlsx")) {
            api().site("nowhere", route).get(404);
        }
        api().site("nowhere", "/slot-suggestions").post(traffic.json(ENQUIRY), 404);
        Api.Route stream = api().site("refusals", "/plan/stream");
        assertThat(stream.call(stream.request().header("Accept", "application/json"))
                        .statusCode())
                .isEqualTo(406);
    }
}
