package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Answers that the gateway of this release gives rarely or never. The system tests have the usual ones. */
class SendCommandTest {
    @TempDir
    Path folder;

    private Run send(String answer, String... options) throws IOException {
        Path events = Files.writeString(
                folder.resolve("events.ndjson"),
                "{\"id\": \"1\", \"siteId\": \"dock\", \"type\": \"truck-arrived\", \"truckId\": \"T\"}");
        HttpServer gateway = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        gateway.createContext("/api/v1/events", call -> {
            call.sendResponseHeaders(202, 0);
            call.getResponseBody().write(answer.getBytes(UTF_8));
            call.close();
        });
        gateway.start();
        try {
            String command =
                    "send\n" + events + "\n--port=" + gateway.getAddress().getPort() + "\n";
            return Run.run((command + String.join("\n", options)).split("\n"));
        } finally {
            gateway.stop(0);
        }
    }

    @Test
    void aGatewayThatTellsNoOutcomesStillTakesEvents() throws IOException {
        Run run = send("{\"accepted\": 1}");
        assertThat(run.code()).isZero();
        assertThat(run.out()).startsWith("Sent 1 event.\nPlan: ");
    }

    @Test
    void anEventThatIsNotConfirmedIsNoFailureAndNoSuccess() throws IOException {
        Run run = send("""
                {"accepted": 1, "outcomes": [{"id": "1", "type": "truck-arrived", "outcome": "pending"}]}""");
        assertThat(run.code()).isZero();
        assertThat(run.out()).contains("Events: 1 not yet confirmed.");
    }

    @Test
    void eventsHaveNoTrucksToTakeAlone() throws IOException {
        Run run = send("{}", "--trucks-only");
        assertThat(run.code()).isEqualTo(Crossdock.BAD_INPUT);
        assertThat(run.err()).contains("these are events, and --trucks-only is for a workbook or a problem");
    }
}
