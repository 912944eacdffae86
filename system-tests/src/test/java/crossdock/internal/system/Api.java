package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.json.Json;
import java.io.IOException;
import java.io.StringReader;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** A client that holds each request and answer against the OpenAPI document, and notes which of its parts were used. */
final class Api {
    private final Stack stack;
    private final Contract contract;
    private final Set<String> exercised = new TreeSet<>();

    Api(Stack stack, Contract contract) {
        this.stack = stack;
        this.contract = contract;
    }

    /** Such as {@code get /sites/{id} 404}. */
    Set<String> exercised() {
        return exercised;
    }

    static JsonNode json(String text) {
        return Json.parse(text.getBytes(UTF_8));
    }

    static <T> T until(Supplier<T> source, Predicate<T> wanted) {
        return await().atMost(Program.PATIENCE)
                .pollDelay(Duration.ZERO)
                .pollInSameThread()
                .until(source::get, wanted);
    }

    Route truck(String siteId, String truck, String query) {
        return new Route("/sites/{id}/trucks/{truck}", "/sites/" + siteId + "/trucks/" + truck, query);
    }

    /** For a path whose template has other parameters than the site and the truck. */
    Route route(String template, String path) {
        return new Route(template, path, "");
    }

    Route route(String template) {
        return new Route(template, template, "");
    }

    /** A route under {@code /sites/{id}}, with any query. */
    Route site(String siteId, String rest) {
        String[] parts = rest.split("\\?");
        return new Route(
                "/sites/{id}" + parts[0],
                "/sites/" + URLEncoder.encode(siteId, UTF_8).replace("+", "%20") + parts[0],
                parts.length == 1 ? "" : "?" + parts[1]);
    }

    void send(List<JsonNode> events) {
        assertThat(route("/events")
                        .post(Json.array(events, event -> event), 202)
                        .path("accepted")
                        .asInt())
                .isEqualTo(events.size());
    }

    /** Sends events, and returns what became of each. */
    List<JsonNode> outcomes(JsonNode... events) {
        return route("/events")
                .send("POST", Json.array(List.of(events), event -> event), "Prefer", "wait=60", 202)
                .path("outcomes")
                .valueStream()
                .toList();
    }

    final class Route {
        private final String template;
        private final URI uri;

        private String token;

        private Route(String template, String path, String query) {
            this.template = template;
            uri = URI.create(contract.url(path.substring(1) + query));
        }

        Route as(String bearer) {
            token = bearer;
            return this;
        }

        JsonNode delete(int status) {
            return expect(status, call("delete", null));
        }

        JsonNode get(int status) {
            return expect(status, call("get", null));
        }

        JsonNode post(JsonNode body, int status) {
            return expect(status, call("post", body));
        }

        JsonNode put(JsonNode body, int status) {
            return expect(status, call("put", body));
        }

        /** A request with one more header. */
        JsonNode send(String method, JsonNode body, String header, String value, int status) {
            return expect(
                    status,
                    call(request()
                            .header(header, value)
                            .method(method, HttpRequest.BodyPublishers.ofString(body.toString()))));
        }

        String tag() {
            return call(request()).headers().firstValue("ETag").orElseThrow();
        }

        JsonNode await(Predicate<JsonNode> wanted) {
            return expect(
                    200,
                    until(
                            () -> call("get", null),
                            answer -> answer.statusCode() == 200 && wanted.test(json(answer.body()))));
        }

        List<Map<String, String>> table() throws IOException {
            HttpResponse<String> answer = call("get", null);
            assertThat(answer.statusCode()).isEqualTo(200);
            assertThat(answer.headers().firstValue("Content-Disposition").orElseThrow())
                    .matches("attachment; filename=\"[\\w-]+\\.csv\"");
            assertThat(answer.body()).startsWith("\uFEFF");
            CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
            return format.parse(new StringReader(answer.body().substring(1))).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        }

        Events stream() {
            HttpResponse<Stream<String>> answer = HttpClient.newBuilder()
                    .version(HttpClient.Version.HTTP_1_1)
                    .build()
                    .sendAsync(request().build(), HttpResponse.BodyHandlers.ofLines())
                    .join();
            assertThat(answer.statusCode()).isEqualTo(200);
            return new Events(schemaOf("get", answer), answer.body());
        }

        HttpRequest.Builder request() {
            HttpRequest.Builder request = HttpRequest.newBuilder(uri).timeout(Program.PATIENCE);
            return token == null ? request : request.header("Authorization", "Bearer " + token);
        }

        private HttpResponse<String> call(String method, JsonNode body) {
            HttpResponse<String> answer = call(request()
                    .header("Content-Type", "application/json")
                    .method(
                            method.toUpperCase(Locale.ROOT),
                            body == null
                                    ? HttpRequest.BodyPublishers.noBody()
                                    : HttpRequest.BodyPublishers.ofString(body.toString())));
            if (body != null && answer.statusCode() != 400) {
                contract.check(operation(method) + "/requestBody/content/application~1json/schema", body);
            }
            return answer;
        }

        HttpResponse<String> call(HttpRequest.Builder request) {
            HttpResponse<String> answer = stack.call(request);
            String schema = schemaOf(answer.request().method().toLowerCase(Locale.ROOT), answer);
            if (schema.endsWith("json/schema") && !schema.contains("ndjson")) {
                contract.check(schema, json(answer.body()));
            }
            return answer;
        }

        private String operation(String method) {
            return Contract.child("openapi.yaml#/paths", template) + "/" + method;
        }

        /** Fails unless the operation has this status and this content type. */
        private String schemaOf(String method, HttpResponse<?> answer) {
            String type = answer.headers().firstValue("Content-Type").orElse("").split(";")[0];
            String response = contract.follow(operation(method) + "/responses/" + answer.statusCode());
            String schema = Contract.child(response + "/content", type) + "/schema";
            assertThat(contract.at(schema).isObject())
                    .as(
                            "%s %s gave %s as %s, which is not documented: %s",
                            method, uri, answer.statusCode(), type, answer.body())
                    .isTrue();
            exercised.add(method + " " + template + " " + answer.statusCode());
            return schema;
        }

        private JsonNode expect(int status, HttpResponse<String> answer) {
            assertThat(answer.statusCode()).as("%s: %s", uri, answer.body()).isEqualTo(status);
            return json(answer.body());
        }
    }

    /** An open stream of server-sent events. */
    final class Events implements AutoCloseable {
        private final String schema;
        private final Stream<String> body;
        private final Queue<String> lines = new ConcurrentLinkedQueue<>();
        private final ArrayNode seen = Json.object().arrayNode();
        private ObjectNode partial = Json.object();

        private Events(String schema, Stream<String> body) {
            this.schema = schema;
            this.body = body;
            // Closing the stream ends the reading with an exception, which the future keeps to itself.
            CompletableFuture.runAsync(() -> body.forEach(lines::add), task -> new Thread(task).start());
        }

        /** The data of the first such event, counting from the stream's beginning. An unnamed event has the name "". */
        JsonNode await(String name, Predicate<JsonNode> wanted) {
            List<JsonNode> found = until(() -> named(name).filter(wanted).toList(), all -> !all.isEmpty());
            contract.check(schema, seen);
            return found.get(0);
        }

        Stream<JsonNode> named(String name) {
            for (String line = lines.poll(); line != null; line = lines.poll()) {
                if (line.startsWith("event:")) {
                    partial.put("event", line.substring("event:".length()).strip());
                } else if (line.startsWith("data:")) {
                    partial.set("data", json(line.substring("data:".length())));
                } else if (line.isEmpty() && !partial.isEmpty()) {
                    seen.add(partial);
                    partial = Json.object();
                }
            }
            return seen.valueStream()
                    .filter(event -> event.path("event").asText().equals(name))
                    .map(event -> event.path("data"));
        }

        @Override
        public void close() {
            body.close();
        }
    }
}
