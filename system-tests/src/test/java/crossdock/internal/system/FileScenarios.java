package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Spreadsheets and EDI into a running site, and its plan out again. */
abstract class FileScenarios extends RouteScenarios {
    abstract Stack stack();

    private static Path example(String name) {
        return Archive.HOME.resolve("examples").resolve(name);
    }

    private static String text(String example) throws IOException {
        return Files.readString(example(example));
    }

    /** The example's site, whose clock stands before the example's day. */
    private void create(String siteId) throws IOException {
        ObjectNode site = (ObjectNode) Api.json(text("site.json"));
        api().site(siteId, "")
                .put(
                        site.put("id", siteId)
                                .put("clock", "events")
                                .put("solveSeconds", 0.3)
                                .put("progress", "reported"),
                        202);
    }

    private JsonNode upload(String siteId, String query, String type, String body, int status) {
        Api.Route route = api().site(siteId, "/import" + query);
        HttpResponse<String> answer = route.call(
                route.request().header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body)));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(status);
        return Api.json(answer.body());
    }

    private static JsonNode truck(JsonNode fleet, String id) {
        return fleet.path("trucks")
                .valueStream()
                .filter(truck -> truck.path("id").asText().equals(id))
                .findFirst()
                .orElse(Json.object());
    }

    @Test
    void aTrucksStoryOutlastsItsDayAndCountsInTheResults() {
        Traffic monday = new Traffic("remembered", Traffic.MONDAY);
        api().site("remembered", "").put(monday.site("best"), 202);
        api().send(monday.bookings());
        api().site("remembered", "/plan").await(plan -> plan.path("assignments").size() == 2);
        api().send(monday.reports());
        api().send(new Traffic("remembered", Traffic.MONDAY.plusDays(5)).bookings());
        stack().awaitRecord(
                        Topics.VISITS, record -> record.path("siteId").asText().equals("remembered"));
        api().site("remembered", "/trucks")
                .await(fleet -> !fleet.findValuesAsText("id").contains(monday.inbound()));

        JsonNode visit =
                api().truck("remembered", monday.inbound(), "").get(200).at("/visits/0");
        assertThat(visit.path("departedAt").asText()).startsWith("2026-03-02T");
        assertThat(visit.at("/planned/door")).isEqualTo(visit.path("door"));
        assertThat(api().site("remembered", "/visits?until=2026-03-02").get(200).path("visits"))
                .hasSize(2)
                .contains(visit);
        assertThat(api().site("remembered", "/results")
                        .get(200)
                        .at("/total/cost/total")
                        .asInt())
                .isEqualTo(120);
        Api.Route workbook = api().site("remembered", "/results.xlsx");
        assertThat(workbook.call(workbook.request()).body()).startsWith("PK");

        api().truck("remembered", "nobody", "").get(404);
        api().truck("remembered", monday.inbound(), "?from=noon").get(400);
        for (String route : List.of("/visits", "/results", "/results.xlsx")) {
            api().site("remembered", route + "?from=noon").get(400);
            api().site("nowhere", route).get(404);
        }
    }

    @Test
    void aSiteReadsATableByTheChoicesThatItWasGiven() throws IOException {
        create("chosen");
        String table = "Auto,Type,Arrival\nA,in,2026-03-17 06:00";
        upload("chosen", "", "text/csv", table, 400);
        JsonNode choices = Api.json(
                "{\"columnChoices\": [{\"headings\": [\"Auto\", \"Type\", \"Arrival\"], \"map\": [\"truck=Auto\"]}]}");
        api().site("chosen", "/column-choices").put(Api.json("{\"columnChoices\": [{}]}"), 400);
        api().site("nowhere", "/column-choices").put(choices, 404);
        api().site("chosen", "/column-choices").put(choices, 202);
        assertThat(upload("chosen", "", "text/csv", table, 202).path("notes").toString())
                .contains("remembers (truck=Auto)");
    }

    @Test
    void aTableAndItsStatusesReachThePlanAndChangeNothingTheSecondTime() throws IOException {
        create("tables");
        assertThat(upload("tables", "", "text/csv", text("trucks.csv"), 202)
                        .path("accepted")
                        .asInt())
                .isEqualTo(4);
        JsonNode statuses = upload("tables", "", "application/edi-x12", text("status.edi"), 202);
        assertThat(statuses.path("accepted").asInt()).isEqualTo(2);
        assertThat(statuses.path("skipped")).hasSize(2);
        Api.Route trucks = api().site("tables", "/trucks");
        JsonNode before = trucks.await(
                fleet -> truck(fleet, "007").path("arrival").asText().startsWith("2026-03-17T07:30"));
        assertThat(truck(before, "IN-1").findPath("arrivedAt").asText()).startsWith("2026-03-17T06:05");

        api().send(List.of(new Traffic("tables", LocalDate.parse("2026-03-17"))
                .event("06:10", "eta-updated", "'truckId': '007', 'arrival': @07:45")));
        trucks.await(fleet -> truck(fleet, "007").path("arrival").asText().startsWith("2026-03-17T07:45"));
        // As curl labels a body by default.
        upload("tables", "", "application/x-www-form-urlencoded", text("trucks.csv"), 202);
        upload("tables", "", "text/plain", text("status.edi"), 202);
        upload("tables", "", "text/csv", "truck,direction,arrival,due\nLAST,out,2026-03-17 12:00,14:00", 202);
        JsonNode after = trucks.await(fleet -> fleet.path("trucks").size() == 5);
        assertThat(truck(after, "007").path("arrival").asText()).startsWith("2026-03-17T07:45");
        assertThat(after.path("revision").asInt() - before.path("revision").asInt())
                .as("the ETA and the last truck")
                .isEqualTo(2);
    }

    @Test
    void noticesThatComeAtOnceShareTheirTruckAndAreAcknowledged() throws IOException {
        Api.Route route = api().site("zwolle", "/import");
        route.call(route.request()
                .header("Prefer", "wait=30")
                .POST(HttpRequest.BodyPublishers.ofString(text("stores.json"))));
        String notice = text("ship-notice.edi");
        Stream.of(notice, notice.replace("PF-20931", "PF-20932"))
                .map(each -> CompletableFuture.runAsync(
                        () -> upload("zwolle", "", "application/edi-x12", each, 202), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        Api.Route trucks = api().site("zwolle", "/trucks");
        JsonNode both = trucks.await(fleet -> fleet.findValues("loads").stream().anyMatch(loads -> loads.size() == 6));
        assertThat(both.path("trucks")).hasSize(3);

        upload("zwolle", "", "application/edi-x12", notice.replace("BSN*00", "BSN*01"), 202);
        JsonNode left = trucks.await(fleet -> fleet.findPath("loads").size() == 3);
        assertThat(left.findPath("reference").asText()).contains("PF-20932 [7]").doesNotContain("PF-20931");

        Api.Route ack = api().site("zwolle", "/acknowledgement?control=7");
        assertThat(ack.call(ack.request().POST(HttpRequest.BodyPublishers.ofString(notice)))
                        .body())
                .contains("AK1*SH*311~", "AK9*A*1*1*1~", "IEA*1*000000007~");
        assertThat(ack.call(ack.request().POST(HttpRequest.BodyPublishers.ofString(text("despatch-advice.edi"))))
                        .statusCode())
                .isEqualTo(400);
    }

    @Test
    void aTableWithAFaultSendsNothingAndAnOptionMendsIt() throws IOException {
        create("options");
        String part = "--cut\r\nContent-Disposition: form-data; name=\"%s\"; filename=\"%s\"\r\n\r\n%s\r\n";
        String form = part.formatted("file", "day.csv", text("appointments.csv"))
                + part.formatted("loads", "loads.csv", text("loads.csv")) + "--cut--\r\n";
        String type = "multipart/form-data; boundary=cut";
        assertThat(upload("options", "", type, form, 400).path("errors"))
                .singleElement()
                .asString()
                .contains("day.csv: row 4, column C", "Give date=YYYY-MM-DD");
        upload("options", "", "text/csv", text("trucks.csv").replace("IN-1", "STRAY") + "X,up", 400);
        upload("nowhere", "", "text/csv", text("trucks.csv"), 404);

        assertThat(upload("options", "?date=2026-03-17&map=carrier%3DDriver", type, form, 202)
                        .path("notes")
                        .toString())
                .contains("Carrier");
        JsonNode fleet =
                api().site("options", "/trucks").await(now -> now.path("trucks").size() >= 4);
        assertThat(fleet.path("trucks").findValuesAsText("id"))
                .containsExactlyInAnyOrder("IN-1", "007", "OUT-1", "OUT-2");
        assertThat(truck(fleet, "007").at("/loads/0/units").asInt()).isEqualTo(12);
    }

    @Test
    void theCommandSendsFilesAndChecksTheExportedPlan(@TempDir Path folder) throws IOException, InterruptedException {
        String site = "--site=" + example("site.json");
        String url = "--url=" + stack().address("gateway");
        assertThat(Program.run("send", example("trucks.csv").toString(), site, url))
                .contains("Sent 5 events");
        JsonNode plan = api().site("utrecht", "/plan")
                .await(now -> now.path("assignments").size() == 4);

        assertThat(api().site("utrecht", "/plan.csv").table())
                .extracting(row -> row.get("Truck"))
                .containsExactlyInAnyOrderElementsOf(plan.path("assignments").findValuesAsText("truck"));
        assertThat(api().site("utrecht", "/moves.csv").table())
                .extracting(row -> row.get("Units"))
                .containsExactlyInAnyOrder("14", "10", "12");
        assertThat(api().site("utrecht", "/workload.csv").table().stream()
                        .mapToInt(row -> Integer.parseInt(row.get("Trucks docking")))
                        .sum())
                .isEqualTo(4);
        api().site("nowhere", "/workload.csv").get(404);
        Api.Route workbook = api().site("utrecht", "/plan.xlsx");
        assertThat(workbook.call(workbook.request()).statusCode()).isEqualTo(200);
        Path saved = HttpClient.newHttpClient()
                .send(workbook.request().build(), HttpResponse.BodyHandlers.ofFile(folder.resolve("plan.xlsx")))
                .body();
        assertThat(Program.run("check", example("trucks.csv").toString(), saved.toString(), site))
                .contains("The plan is valid");

        assertThat(Program.run("send", example("status.edi").toString(), "--site=utrecht", url))
                .contains("Sent 2 events", "Skipped segment 14 (AT7)");
        api().site("utrecht", "/trucks")
                .await(fleet -> truck(fleet, "007").path("arrival").asText().startsWith("2026-03-17T07:30"));
    }
}
