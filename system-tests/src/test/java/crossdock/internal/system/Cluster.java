package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;

/** Kafka and services as separate processes, which nothing restarts but the test. */
class Cluster extends Installation {
    final Kafka kafka;
    final Path data;
    final List<Node> nodes = new CopyOnWriteArrayList<>();

    Cluster(Kafka kafka, Path data) {
        this.kafka = kafka;
        this.data = data;
    }

    /** With slots to spare, so that no solve is cut short for another. */
    Node add(String service, String... options) {
        String[] all = Stream.concat(
                        Stream.of("-Dcrossdock.solver.slots=16", "-Dcrossdock.webhooks.allowed-hosts=127.0.0.1"),
                        Stream.of(options))
                .toArray(String[]::new);
        Node node = Node.service(service, data.resolve(service + "-" + nodes.size()), kafka.address(), all);
        nodes.add(node);
        return node.start();
    }

    /** One of each. */
    List<Node> addServices() {
        List<Node> added = SERVICES.stream().map(this::add).toList();
        awaitReady();
        return added;
    }

    /** The oldest replica that runs. */
    Node node(String service) {
        return running(service).findFirst().orElseThrow();
    }

    Stream<Node> running(String service) {
        return nodes.stream().filter(node -> node.name.equals(service) && node.isRunning());
    }

    @Override
    String address(String part) {
        return part.equals("kafka") ? kafka.address() : node(part).address();
    }

    void restart(List<Node> dead) {
        dead.forEach(Node::start);
        awaitReady();
        dead.forEach(node -> assertThat(node.isRunning()).as(node::log).isTrue());
    }

    void awaitReady() {
        for (Node node : nodes.stream().filter(Node::isRunning).toList()) {
            await(node.name + " to be ready")
                    .atMost(Program.PATIENCE)
                    .until(() -> !node.isRunning() || readiness(node) == 200);
            assertThat(node.isRunning()).as(node.log()).isTrue();
        }
    }

    int readiness(Node node) {
        return statusOf(node.address() + "/q/health/ready");
    }

    /** Returns once Kafka has this many brokers. */
    Admin admin(int brokers) {
        Admin admin = Admin.create(connection());
        await().atMost(Program.PATIENCE)
                .ignoreExceptions()
                .until(() -> admin.describeCluster().nodes().get().size() == brokers);
        return admin;
    }

    /** The sum of a service's series whose line has this text. */
    double metric(Node node, String text) {
        return call(HttpRequest.newBuilder(URI.create(node.address() + "/q/metrics")))
                .body()
                .lines()
                .filter(line -> !line.startsWith("#") && line.contains(text))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    @Override
    public void close() {
        nodes.forEach(Node::kill);
        nodes.forEach(node -> node.keepLog(getClass().getSimpleName()));
        kafka.close();
    }
}
