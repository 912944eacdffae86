package crossdock.internal.system;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.common.Uuid;

/** The archive's broker, alone or as a cluster in which every node is a controller too. */
final class EmbeddedKafka implements Kafka {
    final List<Node> nodes = new ArrayList<>();

    /** In the settings, PORT and CONTROL stand for a node's two ports. */
    EmbeddedKafka(Path data, int count, List<String> settings) {
        List<Integer> controllers = Stream.generate(Ports::free).limit(count).toList();
        String voters = IntStream.range(0, count)
                .mapToObj(index -> (index + 1) + "@127.0.0.1:" + controllers.get(index))
                .collect(Collectors.joining(","));
        Uuid cluster = Uuid.randomUuid();
        for (int id = 1; id <= count; id++) {
            int port = Ports.free();
            String controller = controllers.get(id - 1).toString();
            Path folder = data.resolve("kafka-" + id);
            List<String> command = new ArrayList<>(Node.QUICK_JAVA);
            command.addAll(List.of(
                    "-Djava.io.tmpdir=" + folder,
                    "-cp",
                    Archive.HOME.resolve("lib/cli") + "/*",
                    "crossdock.internal.cli.stack.Broker",
                    folder.resolve("data").toString(),
                    Integer.toString(port),
                    controller,
                    "node.id=" + id,
                    "cluster.id=" + cluster,
                    "controller.quorum.voters=" + voters));
            settings.forEach(setting ->
                    command.add(setting.replace(":PORT", ":" + port).replace(":CONTROL,", ":" + controller + ",")));
            nodes.add(new Node("kafka", port, new ProcessBuilder(command).directory(folder.toFile())));
        }
        start();
    }

    @Override
    public String address() {
        return nodes.stream().map(node -> "127.0.0.1:" + node.port).collect(Collectors.joining(","));
    }

    @Override
    public void kill() {
        nodes.forEach(Node::kill);
    }

    @Override
    public void start() {
        nodes.forEach(Node::start);
    }

    @Override
    public void close() {
        kill();
        nodes.forEach(node -> node.keepLog("kafka"));
    }
}
