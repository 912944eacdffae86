package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Topics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A site's webhook, and the check that it has heard what the topic of plans says. */
final class Subscriber implements AutoCloseable {
    private final Receiver receiver = new Receiver();
    private final Cluster cluster;
    private final String siteId;

    /** It hears of the plans after this one. */
    private final long sequence;

    Subscriber(Cluster cluster, Hub site) throws IOException {
        this.cluster = cluster;
        siteId = site.id;
        cluster.awaitPlan(siteId, any -> true);
        String webhook = "{\"url\": \"%s\", \"types\": [\"truck.planned\", \"truck.moved\"]}".formatted(receiver.url());
        Api.until(
                () -> cluster.post("/api/v1/sites/" + siteId + "/webhooks", webhook)
                        .statusCode(),
                status -> status == 201);
        int revision = site.send(cluster, 1);
        sequence =
                cluster.awaitPlan(siteId, plan -> plan.revision() >= revision).sequence();
    }

    /** Answers nothing from now on, and returns once this change has a request hanging. */
    void hangOn(Runnable change) {
        receiver.status = Receiver.SILENCE;
        change.run();
        Api.until(() -> receiver.calls, calls -> calls.stream().anyMatch(call -> call.status() == Receiver.SILENCE));
    }

    void recover() {
        receiver.status = 204;
    }

    /** Every new stay of every truck, in the order of the plans, and none that was not published. */
    void checkHeardAll() {
        await().atMost(Program.PATIENCE)
                .untilAsserted(() -> assertThat(heard()).isNotEmpty().isEqualTo(published()));
        assertThat(receiver.taken())
                .extracting(Receiver.Call::id)
                .containsAll(receiver.calls.stream()
                        .filter(call -> call.status() == Receiver.SILENCE)
                        .map(Receiver.Call::id)
                        .toList());
    }

    private Map<String, List<String>> heard() {
        Map<String, List<String>> stays = new TreeMap<>();
        receiver.taken().stream()
                .map(call -> call.json().path("data"))
                .forEach(news -> note(stays, news, news.path("truck"), news));
        return stays;
    }

    private Map<String, List<String>> published() {
        Map<String, List<String>> stays = new TreeMap<>();
        cluster.records(Topics.DOOR_PLANS).stream()
                .filter(record -> new String(record.key(), UTF_8).equals(siteId))
                .map(record -> Json.parse(record.value()))
                .forEach(plan -> plan.path("changes")
                        .forEach(change -> note(stays, plan, change.path("truck"), change.path("after"))));
        return stays;
    }

    private void note(Map<String, List<String>> stays, JsonNode plan, JsonNode truck, JsonNode stay) {
        if (plan.path("sequence").asLong() > sequence && stay.has("door")) {
            stays.computeIfAbsent(truck.asText(), first -> new ArrayList<>())
                    .add(plan.path("sequence") + " " + stay.path("door") + stay.path("start") + stay.path("end"));
        }
    }

    @Override
    public void close() {
        receiver.close();
    }
}
