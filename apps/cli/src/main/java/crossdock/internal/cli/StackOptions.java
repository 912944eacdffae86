package crossdock.internal.cli;

import crossdock.internal.cli.stack.LocalStack;
import crossdock.internal.json.BadInput;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code up} and {@code demo} share. */
final class StackOptions {
    static final int DEFAULT_PORT = 8080;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description =
                    "Holds Kafka's data and the logs. Default: ./crossdock-data for up, a temporary folder for demo.")
    @Nullable
    Path data;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The gateway's port, or 0 for any free one. Default: 8080.")
    private int port = DEFAULT_PORT;

    @Option(
            names = "--kafka-port",
            paramLabel = "N",
            description = "The embedded broker's port, or 0 for any free one. Default: 9092.")
    private @Nullable Integer kafkaPort;

    @Option(
            names = "--bootstrap-servers",
            paramLabel = "LIST",
            description = "Use this Kafka cluster, and start no broker.")
    private @Nullable String bootstrapServers;

    LocalStack.Setup setup(Path folder, boolean temporary, @Nullable Path tokens) {
        if (kafkaPort != null && bootstrapServers != null) {
            throw new BadInput("--kafka-port is for the embedded broker, which --bootstrap-servers replaces");
        }
        if (port != 0 && kafkaPort != null && kafkaPort == port) {
            throw new BadInput("--port and --kafka-port must differ");
        }
        if (bootstrapServers != null
                && !Stream.of(bootstrapServers.split(",", -1))
                        .allMatch(server -> server.strip().matches("\\S+:\\d{1,5}"))) {
            throw new BadInput(
                    "--bootstrap-servers must be a list like host1:9092,host2:9092, but is " + bootstrapServers);
        }
        return new LocalStack.Setup(
                folder.toAbsolutePath().normalize(),
                temporary,
                BaseCommand.inRange("--port", port, 0, 65_535),
                BaseCommand.inRange("--kafka-port", kafkaPort == null ? 9092 : kafkaPort, 0, 65_535),
                bootstrapServers,
                tokens == null ? null : tokens.toAbsolutePath());
    }
}
