package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.cli.stack.Failure;
import crossdock.internal.files.LiveSites;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.ColumnChoicesJson;
import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.EventBatch;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.json.SiteJson;
import crossdock.internal.json.TruckJson;
import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.model.ColumnChoices;
import crossdock.internal.model.Site;
import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The gateway's routes, from the outside. */
final class GatewayClient implements LiveSites {
    /** With one more event of the largest size, a batch is still within the gateway's limit on a body. */
    static final int BATCH_CHARACTERS = 1 << 20;

    private static final int WAIT_SECONDS = 30;

    private static final String TOKEN = "CROSSDOCK_TOKEN";

    private final String base;
    private final String token = System.getenv().getOrDefault(TOKEN, "").strip();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(5))
            .build();

    GatewayClient(URI address) {
        base = address.toString().replaceAll("/+$", "");
    }

    URI planAddress(String siteId) {
        return address(siteId, "/plan");
    }

    private URI address(String siteId, String route) {
        return URI.create(base + "/api/v1/sites/" + encoded(siteId) + route);
    }

    URI boardAddress(String siteId) {
        return URI.create(base + "/#/sites/" + encoded(siteId));
    }

    private static String encoded(String siteId) {
        return URLEncoder.encode(siteId, UTF_8).replace("+", "%20");
    }

    Optional<DoorPlan> plan(String siteId) throws InterruptedException {
        return get(planAddress(siteId)).map(DoorPlanJson::read);
    }

    @Override
    public Optional<State> find(String siteId) {
        try {
            Optional<Site> site = get(address(siteId, "")).map(SiteJson::read);
            return get(address(siteId, "/trucks"))
                    .flatMap(fleet -> site.map(known -> new State(
                            known,
                            fleet.get("trucks").list(truck -> TruckJson.read(truck, known.zone())),
                            fleet.get("now").instant())));
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new Failure("stopped while waiting for " + base);
        }
    }

    private Optional<Field> get(URI address) throws InterruptedException {
        HttpResponse<byte[]> response = call(HttpRequest.newBuilder(address));
        return response.statusCode() == 404 ? Optional.empty() : Optional.of(Field.ofRecord(expect(200, response)));
    }

    /** Returns why the site does not remember them, which is no reason to fail an import that is done. */
    Optional<String> remember(String siteId, List<ColumnChoices> choices) throws InterruptedException {
        HttpResponse<byte[]> response = call(HttpRequest.newBuilder(address(siteId, "/column-choices"))
                .header("Content-Type", "application/json")
                .PUT(HttpRequest.BodyPublishers.ofByteArray(Json.bytes(ColumnChoicesJson.write(choices)))));
        return response.statusCode() == 202
                ? Optional.empty()
                : Optional.of("The choices were not kept after all: " + refusal(response, response.body()));
    }

    /** The lines of a site's backup, as they come. */
    InputStream backup(String siteId) throws IOException, InterruptedException {
        HttpResponse<InputStream> response =
                call(HttpRequest.newBuilder(address(siteId, "/backup")), HttpResponse.BodyHandlers.ofInputStream());
        if (response.statusCode() != 200) {
            try (InputStream problem = response.body()) {
                throw failure(response, problem.readAllBytes());
            }
        }
        return response.body();
    }

    /** Sends the first lines of a backup, and returns what the next must be sent with. Nothing is deleted unless only the site is in the way. */
    String beginRestore(String siteId, String lines, boolean replace) throws InterruptedException {
        HttpResponse<byte[]> response = restore(siteId, "", lines);
        if (response.statusCode() == 409) {
            if (!replace) {
                throw new Failure(refusal(response, response.body()) + " With --replace, the backup takes its place.");
            }
            delete(siteId);
            response = restore(siteId, "", lines);
        }
        return Json.parse(expect(202, response)).path("restore").asText();
    }

    void goOnRestoring(String siteId, String restore, String lines) throws InterruptedException {
        expect(202, restore(siteId, "?restore=" + restore, lines));
    }

    private HttpResponse<byte[]> restore(String siteId, String query, String lines) throws InterruptedException {
        return call(HttpRequest.newBuilder(address(siteId, "/restore" + query))
                .header("Content-Type", "application/x-ndjson")
                .POST(HttpRequest.BodyPublishers.ofString(lines)));
    }

    /** Returns once nothing is left of it. That there is no such site is no fault. */
    private void delete(String siteId) throws InterruptedException {
        HttpResponse<byte[]> response;
        do {
            response = call(HttpRequest.newBuilder(address(siteId, "")).DELETE());
        } while (response.statusCode() != 404
                && !Json.parse(expect(202, response)).path("finished").asBoolean());
    }

    /** Returns once Kafka has them. */
    void send(List<EventBatch.Entry> events) throws InterruptedException {
        send(events, false);
    }

    /** Also waits for what their sites make of them. */
    Outcomes sendAndConfirm(List<EventBatch.Entry> events) throws InterruptedException {
        return send(events, true);
    }

    private Outcomes send(List<EventBatch.Entry> events, boolean confirm) throws InterruptedException {
        Outcomes outcomes = new Outcomes();
        int sent = 0;
        while (sent < events.size()) {
            StringBuilder batch = new StringBuilder();
            int next = sent;
            while (next < events.size() && batch.length() < BATCH_CHARACTERS) {
                batch.append(events.get(next++).json()).append('\n');
            }
            HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + "/api/v1/events"))
                    .header("Content-Type", "application/x-ndjson")
                    .POST(HttpRequest.BodyPublishers.ofString(batch.toString()));
            if (confirm) {
                // A site that is behind would make every batch wait in vain.
                request.header("Prefer", "wait=" + (outcomes.havePending() ? 1 : WAIT_SECONDS));
            }
            try {
                HttpResponse<byte[]> response = call(request);
                if (response.statusCode() == 403 && events.get(sent).configuresSite()) {
                    throw new Failure(
                            refusal(response, response.body()) + " A dispatcher may send a file with --trucks-only.");
                }
                outcomes.add(Json.parse(expect(202, response)).path("outcomes"));
            } catch (Failure failure) {
                throw sent == 0
                        ? failure
                        : new Failure("after " + sent + " of " + events.size() + " events, " + failure.getMessage());
            }
            sent = next;
        }
        return outcomes;
    }

    private HttpResponse<byte[]> call(HttpRequest.Builder request) throws InterruptedException {
        return call(request, HttpResponse.BodyHandlers.ofByteArray());
    }

    private <T> HttpResponse<T> call(HttpRequest.Builder request, HttpResponse.BodyHandler<T> body)
            throws InterruptedException {
        if (!token.matches("[!-~]*")) {
            throw new BadInput(TOKEN + " must hold the token alone, with no spaces or line breaks");
        }
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        try {
            return http.send(request.timeout(Duration.ofSeconds(60)).build(), body);
        } catch (ConnectException refused) {
            throw new Failure(
                    "nothing answers at " + base + ". Start the stack with \"crossdock up\", or give --port or --url");
        } catch (IOException broken) {
            throw new Failure("the request to " + base + " failed: " + broken.getMessage());
        }
    }

    private byte[] expect(int status, HttpResponse<byte[]> response) {
        if (response.statusCode() == status) {
            return response.body();
        }
        throw failure(response, response.body());
    }

    private Failure failure(HttpResponse<?> response, byte[] body) {
        return new Failure(
                response.statusCode() == 401 && token.isEmpty()
                        ? base + " takes a token. Put yours in the environment variable " + TOKEN
                        : refusal(response, body));
    }

    private String refusal(HttpResponse<?> response, byte[] body) {
        boolean explained =
                response.headers().firstValue("Content-Type").orElse("").startsWith("application/problem+json");
        return base + " answered " + response.statusCode() + ": "
                + (explained ? Json.parse(body).path("detail").asText() : "is it a Crossdock gateway?");
    }
}
