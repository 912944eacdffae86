package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A real Prometheus, with the example's configuration and the shipped alerts, in which ten seconds stand for any span. */
final class Prometheus implements AutoCloseable {
    private final Installation installation;
    private final Program server;
    private final String address = "127.0.0.1:" + Ports.free();

    Prometheus(Installation installation, Path folder) throws IOException {
        this.installation = installation;
        Path program = Tools.find("prometheus");
        String example = Files.readString(Archive.HOME.resolve("examples/prometheus.yml"));
        String config = Pattern.compile("127\\.0\\.0\\.1:808([0-3])")
                .matcher(example.replace("scrape_interval: 5s", "scrape_interval: 2s\n  evaluation_interval: 1s"))
                .replaceAll(port -> URI.create(
                                installation.address(Installation.SERVICES.get(Integer.parseInt(port.group(1)))))
                        .getAuthority());
        String alerts = "deploy/prometheus/alerts.yml";
        Files.createDirectories(folder.resolve(alerts).getParent());
        Files.writeString(
                folder.resolve(alerts),
                Files.readString(Archive.HOME.resolve(alerts))
                        .replaceAll("\\[\\d+m]", "[10s]")
                        .replaceAll("for: \\d+m", "for: 1s"));
        server = new Program(List.of(
                program.toString(),
                "--config.file="
                        + Files.writeString(
                                Files.createDirectories(folder.resolve("examples"))
                                        .resolve("prometheus.yml"),
                                config),
                "--storage.tsdb.path=" + folder.resolve("data"),
                "--web.listen-address=" + address));
        server.awaitOutput("Server is ready to receive web requests");
    }

    JsonNode query(String expression) {
        HttpResponse<String> answer = installation.call(HttpRequest.newBuilder(
                URI.create("http://" + address + "/api/v1/query?query=" + URLEncoder.encode(expression, UTF_8))));
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
        return Api.json(answer.body()).at("/data/result");
    }

    void awaitAlert(String name, String labels, boolean firing) {
        String alerts = "ALERTS{alertstate='firing',alertname='Crossdock" + name + "'," + labels + "}";
        await(alerts).atMost(Program.PATIENCE).until(() -> query(alerts).isEmpty() != firing);
    }

    @Override
    public void close() {
        server.close();
    }
}
