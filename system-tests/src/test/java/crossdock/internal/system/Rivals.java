package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Two people who decide at the same moment, each at a gateway of their own. */
final class Rivals {
    private static final String SITE = "/api/v1/sites/rivals";

    private final Traffic traffic = new Traffic("rivals", Traffic.MONDAY);
    private final Cluster cluster;
    private final List<Node> gateways;

    Rivals(Cluster cluster) {
        this.cluster = cluster;
        gateways = cluster.running("gateway").toList();
        assertThat(gateways).hasSize(2);
    }

    void checkThatOneWinsAndTheOtherIsTold() {
        assertThat(race(side -> put(side, "best").header("If-None-Match", "*")))
                .extracting(HttpResponse::statusCode)
                .containsExactlyInAnyOrder(202, 412);
        String tag = Api.until(() -> cluster.get("gateway", SITE).headers().firstValue("ETag"), Optional::isPresent)
                .orElseThrow();
        assertThat(race(side -> put(side, side == 0 ? "split" : "sequential").header("If-Match", tag)))
                .extracting(HttpResponse::statusCode)
                .containsExactlyInAnyOrder(202, 412);
        cluster.post(traffic.event("05:00", "clock-advanced", "").toString());
        assertThat(race(side -> request(side, "/api/v1/events")
                        .POST(HttpRequest.BodyPublishers.ofString(traffic.event(
                                        "05:00",
                                        "truck-announced",
                                        "'ifFree': true, 'door': 'A', 'truck': {'id': 'T" + side
                                                + "', 'direction': 'inbound', 'arrival': @06:00, 'pin': {'start': @06:00}}")
                                .toString()))))
                .extracting(answer ->
                        Api.json(answer.body()).at("/outcomes/0/outcome").asText())
                .containsExactlyInAnyOrder("applied", "rejected");
        cluster.awaitPlan("rivals", plan -> plan.plan().assignments().size() == 1);
    }

    private HttpRequest.Builder put(int side, String policy) {
        return request(side, SITE)
                .PUT(HttpRequest.BodyPublishers.ofString(
                        traffic.site(policy).put("solveSeconds", 0.1).toString()));
    }

    private HttpRequest.Builder request(int side, String route) {
        return HttpRequest.newBuilder(URI.create(gateways.get(side).address() + route))
                .header("Prefer", "wait=60");
    }

    private List<HttpResponse<String>> race(IntFunction<HttpRequest.Builder> requests) {
        return IntStream.range(0, 2)
                .mapToObj(requests)
                .map(request ->
                        CompletableFuture.supplyAsync(() -> cluster.call(request), task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }
}
