package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What other systems do with a site: they get webhooks, send CloudEvents, and back it up. */
abstract class SystemScenarios extends FileScenarios {
    /** The key of the records that are CloudEvents. */
    static final String CLOUD_KEY = "any key";

    Traffic planned(String siteId) {
        Traffic traffic = new Traffic(siteId, Traffic.MONDAY);
        ObjectNode site = traffic.site("best").put("solveSeconds", 0.1).put("settleSeconds", 0);
        site.withObjectProperty("costs").put("missedPerUnit", 5);
        api().site(siteId, "").send("PUT", site, "Prefer", "wait=60", 202);
        api().outcomes(traffic.bookings().toArray(JsonNode[]::new));
        api().site(siteId, "/plan").await(plan -> plan.path("assignments").size() == 2);
        return traffic;
    }

    Api.Route links(String siteId, String truck) {
        return api().route(
                        "/sites/{id}/trucks/{truck}/driver-links",
                        "/sites/" + siteId + "/trucks/" + truck + "/driver-links");
    }

    private JsonNode addWebhook(String siteId, String url, int status) {
        return api().site(siteId, "/webhooks").post(Json.object().put("url", url), status);
    }

    private Api.Route webhook(String siteId, JsonNode added, String rest) {
        return api().route(
                        "/sites/{id}/webhooks/{webhook}" + rest,
                        "/sites/" + siteId + "/webhooks/" + added.path("id").asText() + rest);
    }

    @Test
    void aWebhookHearsOfMovesCallsAndMissedLoadsWithTheTrucksAttributes() throws Exception {
        Traffic traffic = planned("heard");
        try (Receiver receiver = new Receiver()) {
            JsonNode added = addWebhook("heard", receiver.url(), 201);
            api().outcomes(
                            traffic.event(
                                    "05:00",
                                    "truck-announced",
                                    "'truck': {'id': 'T', 'direction': 'inbound', 'arrival': @07:00, 'attributes': {'phone': '+31 6 <b>', 'gate': 7}}"));
            JsonNode attributes = traffic.json("{'gate': '7', 'phone': '+31 6 <b>'}");
            assertThat(receiver.await("truck.planned", "T").path("attributes")).isEqualTo(attributes);
            assertThat(api().site("heard", "/plan")
                            .await(plan -> plan.path("assignments").size() == 3)
                            .path("assignments")
                            .findValue("attributes"))
                    .isEqualTo(attributes);

            api().outcomes(traffic.event("05:01", "eta-updated", "'truckId': 'T', 'arrival': @08:00"));
            JsonNode moved = receiver.await("truck.moved", "T");
            assertThat(List.of(
                            moved.at("/before/start").asText(),
                            moved.path("start").asText()))
                    .containsExactly("2026-03-02T07:00:00+01:00", "2026-03-02T08:00:00+01:00");
            stack().awaitRecord(
                            Topics.DOOR_PLANS,
                            plan -> attributes.equals(plan.path("changes").findValue("attributes")));

            api().outcomes(traffic.event(
                    "05:02", "eta-updated", "'truckId': '" + traffic.inbound() + "', 'arrival': @15:00"));
            assertThat(receiver.await("load.missed", traffic.inbound())
                            .at("/load/units")
                            .asInt())
                    .isEqualTo(12);
            api().outcomes(traffic.event("07:58", "truck-arrived", "'truckId': 'T'"));
            assertThat(receiver.await("truck.called", "T").path("door").asText())
                    .isEqualTo("A");
            api().outcomes(traffic.event("07:59", "truck-cancelled", "'truckId': 'T'"));
            receiver.await("truck.removed", "T");

            assertThat(webhook("heard", added, "/test")
                            .post(null, 200)
                            .path("delivered")
                            .asBoolean())
                    .isTrue();
            Contract contract = new Contract(stack());
            for (Receiver.Call call : receiver.calls) {
                call.checkSignature(added.path("secret").asText());
                contract.check("schemas/webhook.json", call.json());
            }
            assertThat(api().site("heard", "/webhooks").get(200).toString())
                    .contains(receiver.url())
                    .doesNotContain("whsec_");
            webhook("heard", added, "").delete(200);
            webhook("heard", added, "").delete(404);
            webhook("heard", added, "/test").post(null, 404);
        }
    }

    @Test
    void aWebhookFollowsNoRedirectAndEndsWhenItsReceiverIsGone() throws IOException {
        Traffic traffic = planned("unheard");
        try (Receiver receiver = new Receiver()) {
            JsonNode added = addWebhook("unheard", receiver.url(), 201);
            receiver.status = 307;
            assertThat(webhook("unheard", added, "/test")
                            .post(null, 200)
                            .path("failure")
                            .asText())
                    .contains("redirects are not followed");
            assertThat(receiver.calls).hasSize(1);

            receiver.status = 410;
            api().outcomes(traffic.event("05:01", "truck-cancelled", "'truckId': '" + traffic.inbound() + "'"));
            api().site("unheard", "/webhooks")
                    .await(all -> all.at("/webhooks/0/state").asText().equals("gone"));
            receiver.status = 204;
            webhook("unheard", added, "/test").post(null, 200);
            api().outcomes(traffic.event("05:02", "truck-cancelled", "'truckId': '" + traffic.outbound() + "'"));
            receiver.await("truck.removed", traffic.outbound());

            assertThat(addWebhook("unheard", "https://tms.invalid/hook", 400).toString())
                    .contains("crossdock.webhooks.allowed-hosts");
            IntStream.range(1, 10).forEach(more -> addWebhook("unheard", receiver.url(), 201));
            addWebhook("unheard", receiver.url(), 409);
            addWebhook("nowhere", receiver.url(), 404);
            api().site("nowhere", "/webhooks").get(404);
        }
    }

    @Test
    void cloudEventsComeInEitherModeOverHttpAndKafka() {
        Traffic traffic = planned("cloudy");
        Function<String, ObjectNode> data =
                id -> traffic.json("{'truck': {'id': '" + id + "', 'direction': 'inbound', 'arrival': @10:00}}");
        Function<String, ObjectNode> attributes = id -> traffic.json(
                        "{'specversion': '1.0', 'source': '/tms', 'type': 'com.example.truck-announced', 'subject': 'cloudy', 'time': '2026-03-02T04:30:00Z'}")
                .put("id", id);
        Function<String, JsonNode> whole = id -> attributes.apply(id).set("data", data.apply(id));
        Api.Route route = api().route("/events");

        new Contract(stack()).check("schemas/cloud-event.json", whole.apply("ONE"));
        route.send("POST", whole.apply("ONE"), "Content-Type", "application/cloudevents+json", 202);
        route.send(
                "POST",
                Json.array(List.of("TWO", "THREE"), whole::apply),
                "Content-Type",
                "application/cloudevents-batch+json",
                202);
        HttpRequest.Builder binary = route.request()
                .POST(HttpRequest.BodyPublishers.ofString(data.apply("FOUR").toString()));
        attributes.apply("FOUR").forEachEntry((name, value) -> binary.header("ce-" + name, value.asText()));
        assertThat(route.call(binary).statusCode()).isEqualTo(202);
        try (KafkaProducer<String, String> producer = stack().producer()) {
            producer.send(new ProducerRecord<>(
                    Topics.EVENTS, CLOUD_KEY, whole.apply("FIVE").toString()));
            ProducerRecord<String, String> record = new ProducerRecord<>(
                    Topics.EVENTS, CLOUD_KEY, data.apply("SIX").toString());
            attributes
                    .apply("SIX")
                    .forEachEntry((name, value) ->
                            record.headers().add("ce_" + name, value.asText().getBytes(UTF_8)));
            producer.send(record);
        }

        JsonNode fleet =
                api().site("cloudy", "/trucks").await(all -> all.path("trucks").size() == 8);
        assertThat(fleet.findValuesAsText("id")).contains("ONE", "TWO", "THREE", "FOUR", "FIVE", "SIX");
        assertThat(fleet.path("now").asText()).startsWith("2026-03-02T05:30");
    }

    @Test
    void aDeletedSiteLeavesNothingToItsSuccessor() throws IOException {
        Traffic traffic = planned("doomed");
        JsonNode pin = traffic.event("05:01", "truck-pinned", "'truckId': '" + traffic.inbound() + "', 'door': 'A'");
        api().outcomes(pin, traffic.implausible());
        String link =
                links("doomed", traffic.inbound()).post(null, 201).path("token").asText();
        try (Receiver receiver = new Receiver()) {
            addWebhook("doomed", receiver.url(), 201);
        }

        delete("doomed");

        Stream.of("", "/plan", "/trucks", "/webhooks", "/yard", "/backup")
                .forEach(rest -> api().site("doomed", rest).get(404));
        assertThat(api().site("doomed", "/audit").get(200).path("changes")).isEmpty();
        assertThat(api().route("/sites").get(200).findValuesAsText("siteId")).doesNotContain("doomed");
        assertThat(stack().get("gateway", "/q/metrics").body()).doesNotContain("\"doomed\"");
        assertThat(stack().awaitRecord(
                                Topics.DOOR_PLANS,
                                plan -> plan.has("deletedAt")
                                        && plan.path("siteId").asText().equals("doomed"))
                        .path("assignments"))
                .isEmpty();
        api().site("doomed", "").delete(404);

        planned("doomed");
        assertThat(api().site("doomed", "/audit").get(200).findValuesAsText("type"))
                .doesNotContain("truck-pinned");
        assertThat(api().site("doomed", "/rejected").get(200).path("rejections"))
                .isEmpty();
        assertThat(api().site("doomed", "/webhooks").get(200).path("webhooks")).isEmpty();
        api().route("/driver").as(link).get(401);
        assertThat(stack().get("gateway", "/api/v1/sites/doomed/backup").body())
                .contains("truck-announced")
                .doesNotContain("truck-pinned");
        assertThat(api().outcomes(pin).get(0).path("outcome").asText()).isEqualTo("applied");
    }

    private void delete(String siteId) {
        api().site(siteId, "").delete(202);
        Api.until(() -> stack().call(api().site(siteId, "").request().DELETE()).statusCode(), status -> status == 404);
    }

    @Test
    void aBackupBringsBackASiteWithItsHistory(@TempDir Path folder) throws IOException {
        Traffic monday = planned("saved");
        api().outcomes(monday.reports().toArray(JsonNode[]::new));
        JsonNode booking =
                new Traffic("saved", Traffic.MONDAY.plusDays(1)).bookings().get(0);
        api().outcomes(booking);
        api().site("saved", "/visits?until=2026-03-02")
                .await(all -> all.path("visits").size() == 2);
        api().site("saved", "/comparison")
                .await(all -> all.at("/recentRounds/0/revision").equals(all.path("revision")));
        Supplier<List<JsonNode>> all = () -> List.of(
                api().site("saved", "").get(200),
                api().site("saved", "/trucks").get(200).path("trucks"),
                api().site("saved", "/visits?until=2026-03-02").get(200).path("visits"),
                api().site("saved", "/results").get(200).path("total"),
                api().site("saved", "/audit").get(200).path("changes"));
        List<JsonNode> before = all.get();
        String file = folder.resolve("saved.gz").toString();
        String url = "--url=" + stack().address("gateway");

        assertThat(Program.run("backup", "saved", "--out", file, url)).contains("2 visit records");
        Api.Route backup = api().site("saved", "/backup");
        String lines = backup.call(backup.request()).body();
        assertThat(restore(lines).statusCode()).as("over a site that is there").isEqualTo(409);
        assertThat(restore("{}").statusCode()).isEqualTo(400);
        delete("saved");
        assertThat(restore(lines).statusCode()).isEqualTo(202);
        assertThat(all.get()).isEqualTo(before);

        api().outcomes(monday.event("12:00", "door-closed", "'door': 'B'"));
        assertThat(Program.run("restore", file, "--replace", url)).contains("Restored site saved");
        assertThat(all.get()).isEqualTo(before);
        assertThat(api().outcomes(booking).get(0).path("outcome").asText()).isEqualTo("duplicate");
    }

    private HttpResponse<String> restore(String lines) {
        Api.Route route = api().site("saved", "/restore");
        return route.call(route.request().POST(HttpRequest.BodyPublishers.ofString(lines)));
    }
}
