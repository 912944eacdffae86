package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;

/** A site with three doors and two trucks, whose clock stands still at 05:00 on 2 March. Its changes wait until they show. */
record TinySite(Stack stack, String id) {
    private static final String PROBLEM = """
            {"site": {"id": "%s", "timeZone": "Asia/Tokyo", "periodMinutes": 30, "clock": "events", "progress": "reported",
              "solveSeconds": 0.3, "costs": {"travelPerUnitMeter": 1, "storagePerUnit": 50, "delayPerPeriod": 100},
              "doors": [{"id": "D1", "mode": "inbound", "x": 0}, {"id": "D2", "mode": "inbound", "x": 4},
                {"id": "D3", "mode": "outbound", "x": 8}]},
             "now": "2026-03-02T05:00",
             "trucks": [
              {"id": "IN-1", "direction": "inbound", "arrival": "2026-03-02T06:00", "loads": [{"to": "OUT-1", "units": 12}]},
              {"id": "OUT-1", "direction": "outbound", "arrival": "2026-03-02T06:00"}]}""";

    static TinySite create(Stack stack, String id) {
        return create(stack, id, PROBLEM.formatted(id));
    }

    /** With other doors and trucks. */
    static TinySite create(Stack stack, String id, String problem) {
        assertThat(stack.get("gateway", "/api/v1/sites/" + id).statusCode())
                .as("another test has a site %s", id)
                .isEqualTo(404);
        TinySite site = new TinySite(stack, id);
        site.upload(problem);
        return site;
    }

    String problem() {
        return PROBLEM.formatted(id);
    }

    String address(String tab) {
        return stack.address("gateway") + "/#/sites/" + id + (tab.isEmpty() ? "" : "/" + tab);
    }

    String read(String route) {
        return stack.get("gateway", "/api/v1/sites/" + id + route).body();
    }

    void upload(String file) {
        post("/sites/" + id + "/import", file);
    }

    /** In the fields, single quotes stand for double ones. */
    void send(String type, String time, String fields) {
        post(
                "/events",
                "{'id': '%d-%s', 'siteId': '%s', 'type': '%s', 'at': '2026-03-%s'%s}"
                        .formatted(
                                System.currentTimeMillis(),
                                UUID.randomUUID(),
                                id,
                                type,
                                time,
                                fields.isEmpty() ? "" : ", " + fields)
                        .replace('\'', '"'));
    }

    void delay(String truck, String time) {
        send("eta-updated", "02T05:00", "'truckId': '%s', 'arrival': '2026-03-02T%s'".formatted(truck, time));
    }

    /** A path may miss a round on a busy machine, and no other follows by itself. So this causes rounds until both answer. */
    void haveBothPathsAnswer() {
        AtomicInteger minute = new AtomicInteger();
        Api.until(
                () -> {
                    delay("OUT-1", "06:%02d".formatted(minute.incrementAndGet()));
                    return Api.until(
                            () -> Api.json(read("/comparison")),
                            all -> all.at("/recentRounds/0/revision").equals(all.path("revision")));
                },
                all -> all.at("/recentRounds/0/saving").isNumber());
    }

    void post(String route, String body) {
        HttpResponse<String> answer =
                stack.call(HttpRequest.newBuilder(URI.create(stack.address("gateway") + "/api/v1" + route))
                        .header("Prefer", "wait=60")
                        .POST(HttpRequest.BodyPublishers.ofString(body)));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
        assertThat(answer.body()).doesNotContain("\"rejected\"");
    }
}
