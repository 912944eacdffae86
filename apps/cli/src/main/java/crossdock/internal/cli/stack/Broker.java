package crossdock.internal.cli.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.stream.Stream;
import kafka.Kafka;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;

/** A real single-node Kafka broker in KRaft mode, on loopback. */
public final class Broker {
    private Broker() {}

    /** Takes the data folder, the port for clients, the port of the controller, and then any settings as name=value. */
    public static void main(String[] arguments) throws IOException {
        Path data = Path.of(arguments[0]);
        Path file = Files.createTempFile("broker", ".properties");
        Properties settings = settings(data, Ports.HOST + ":" + arguments[1], Ports.HOST + ":" + arguments[2]);
        Stream.of(arguments)
                .skip(3)
                .map(setting -> setting.split("=", 2))
                .forEach(pair -> settings.setProperty(pair[0], pair[1]));
        try (OutputStream out = Files.newOutputStream(file)) {
            settings.store(out, null);
        }
        if (!Files.exists(data.resolve("meta.properties"))) {
            String cluster =
                    settings.getProperty("cluster.id", Uuid.randomUuid().toString());
            int code = StorageTool.execute(
                    new String[] {"format", "--cluster-id=" + cluster, "--config", file.toString()}, System.out);
            if (code != 0) {
                System.exit(code);
            }
        }
        Kafka.main(new String[] {file.toString()});
    }

    private static Properties settings(Path data, String clients, String controller) throws IOException {
        Properties settings = new Properties();
        try (InputStream fixed = requireNonNull(Broker.class.getResourceAsStream("broker.properties"))) {
            settings.load(fixed);
        }
        settings.setProperty("log.dirs", data.toString());
        settings.setProperty("listeners", "PLAINTEXT://" + clients + ",CONTROLLER://" + controller);
        settings.setProperty("advertised.listeners", "PLAINTEXT://" + clients);
        settings.setProperty("controller.quorum.voters", "1@" + controller);
        return settings;
    }
}
