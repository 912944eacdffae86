package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.testcontainers.kafka.KafkaContainer;

/** Kafka in Docker, for {@code -Dcrossdock.kafka=testcontainers}. Testcontainers removes it when the tests end. */
final class ContainerKafka implements Kafka {
    private static final Map<Path, ContainerKafka> BY_FOLDER = new ConcurrentHashMap<>();

    private final KafkaContainer container = new KafkaContainer("apache/kafka:4.1.2")
            .withEnv("KAFKA_AUTO_CREATE_TOPICS_ENABLE", "false")
            .withEnv("KAFKA_TRANSACTION_ABORT_TIMED_OUT_TRANSACTION_CLEANUP_INTERVAL_MS", "1000");

    private ContainerKafka() {
        // Docker would pick another port at each start.
        container.setPortBindings(List.of("127.0.0.1:" + Ports.free() + ":9092"));
        container.start();
    }

    static boolean isWanted() {
        String wanted = System.getProperty("crossdock.kafka", "embedded");
        assertThat(wanted).as("crossdock.kafka").isIn("embedded", "testcontainers");
        return wanted.equals("testcontainers");
    }

    /** The same for the same data folder, so that a restarted stack finds its topics. */
    static ContainerKafka holding(Path data) {
        return BY_FOLDER.computeIfAbsent(data, folder -> new ContainerKafka());
    }

    @Override
    public String address() {
        return container.getBootstrapServers();
    }

    @Override
    public void kill() {
        if (container.isRunning()) {
            container
                    .getDockerClient()
                    .killContainerCmd(container.getContainerId())
                    .exec();
            await().atMost(Program.PATIENCE).until(() -> !container.isRunning());
        }
    }

    @Override
    public void start() {
        if (!container.isRunning()) {
            container
                    .getDockerClient()
                    .startContainerCmd(container.getContainerId())
                    .exec();
        }
    }
}
