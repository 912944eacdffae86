package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A customer's endpoint for webhooks. It checks signatures by the specification, with none of the gateway's code. */
final class Receiver implements AutoCloseable {
    /** One request, and the status that it got. */
    record Call(String id, String timestamp, String signature, String body, int status) {
        JsonNode json() {
            return Api.json(body);
        }

        String type() {
            return json().path("type").asText();
        }

        String truck() {
            return json().at("/data/truck").asText();
        }

        void checkSignature(String secret) throws GeneralSecurityException {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(Base64.getDecoder().decode(secret.replaceFirst("^whsec_", "")), "HmacSHA256"));
            assertThat(signature)
                    .isEqualTo("v1,"
                            + Base64.getEncoder()
                                    .encodeToString(mac.doFinal((id + "." + timestamp + "." + body).getBytes(UTF_8))));
        }
    }

    /** In the place of a status: the request gets no answer. */
    static final int SILENCE = 0;

    final List<Call> calls = new CopyOnWriteArrayList<>();
    volatile int status = 204;

    private final HttpServer server;

    Receiver() throws IOException {
        server = HttpServer.create(new InetSocketAddress("127.0.0.1", Ports.free()), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    private void answer(HttpExchange exchange) throws IOException {
        UnaryOperator<String> header = name -> exchange.getRequestHeaders().getFirst("webhook-" + name);
        int given = exchange.getRequestURI().getPath().equals("/elsewhere") ? 200 : status;
        calls.add(new Call(
                header.apply("id"),
                header.apply("timestamp"),
                header.apply("signature"),
                new String(exchange.getRequestBody().readAllBytes(), UTF_8),
                given));
        if (given != SILENCE) {
            exchange.getResponseHeaders().set("Location", "/elsewhere");
            exchange.sendResponseHeaders(given, -1);
            exchange.close();
        }
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/hook";
    }

    /** The messages that it has taken, each once. */
    List<Call> taken() {
        Set<String> ids = new HashSet<>();
        return calls.stream()
                .filter(call -> call.status() / 100 == 2 && ids.add(call.id()))
                .toList();
    }

    /** The data of the first such message. */
    JsonNode await(String type, String truck) {
        return Api.until(
                        () -> taken().stream()
                                .filter(call ->
                                        call.type().equals(type) && call.truck().equals(truck))
                                .findFirst(),
                        Optional::isPresent)
                .orElseThrow()
                .json()
                .path("data");
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
