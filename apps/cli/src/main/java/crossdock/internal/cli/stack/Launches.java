package crossdock.internal.cli.stack;

import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How each process of the stack is started. The heaps add up to less than the stack's 2 GB. */
final class Launches {
    static final String GATEWAY = "gateway";
    static final List<String> SOLVERS = List.of("scheduler-service", "assignment-service", "integrated-service");

    /** For the processes that mostly wait. It halves their start, and leaves the cores to the solvers. */
    private static final String QUICK_COMPILER = "-XX:TieredStopAtLevel=1";

    private final DataFolder data;
    private final @Nullable Path tokens;
    private final Path lib =
            Path.of(System.getProperty("crossdock.home", "."), "lib").toAbsolutePath();

    Launches(DataFolder data, @Nullable Path tokens) {
        this.tokens = tokens;
        this.data = data;
    }

    Child broker(int port, int controllerPort) {
        List<String> options = List.of("-Xmx384m", QUICK_COMPILER, "-Dorg.slf4j.simpleLogger.defaultLogLevel=warn");
        return new Child(
                "kafka",
                data,
                false,
                options,
                lib.resolve("cli") + "/*",
                Broker.class.getName(),
                data.kafka().toString(),
                Integer.toString(port),
                Integer.toString(controllerPort));
    }

    /** @param ownBroker the cluster is the data folder's, and so the same as on the last start */
    Child service(String name, int port, String bootstrapServers, boolean ownBroker) {
        // In a smaller first heap, full collections hold up repairs. Java compiles the search sooner if it inlines
        // less.
        List<String> options = new ArrayList<>(
                name.equals(GATEWAY)
                        ? List.of("-Xmx512m", "-Xms256m", "-Xmn96m", QUICK_COMPILER)
                        : List.of(
                                "-Xmx256m",
                                "-XX:MaxInlineLevel=3",
                                "-XX:FreqInlineSize=80",
                                "-Dcrossdock.native=" + lib.resolve("native")));
        options.addAll(List.of(
                "-Dquarkus.http.host=" + Ports.HOST,
                "-Dquarkus.http.port=" + port,
                "-Dkafka.bootstrap.servers=" + bootstrapServers));
        if (ownBroker && name.equals(GATEWAY)) {
            options.add("-Dcrossdock.state-dir=" + data.gatewayState());
        }
        if (name.equals(GATEWAY) && !System.getenv().containsKey("CROSSDOCK_WEBHOOKS_ALLOWED_HOSTS")) {
            options.add("-Dcrossdock.webhooks.allowed-hosts=loopback");
        }
        if (tokens != null && name.equals(GATEWAY)) {
            options.add("-Dcrossdock.auth.tokens-file=" + tokens);
        }
        String classPath = lib.resolve(name).resolve("quarkus-run.jar") + File.pathSeparator + tetherJar();
        // Solvers use every core that they can get, and their answers are no use if the gateway has none to read them.
        return new Child(
                name,
                data,
                SOLVERS.contains(name),
                options,
                classPath,
                "io.quarkus.bootstrap.runner.QuarkusEntryPoint");
    }

    private static Path tetherJar() {
        return Path.of(URI.create(
                Tether.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    }
}
