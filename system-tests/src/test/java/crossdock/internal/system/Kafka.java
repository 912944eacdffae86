package crossdock.internal.system;

import java.nio.file.Path;
import java.util.List;

/** Brokers that a test can kill, and start again on the same data and ports. */
interface Kafka extends AutoCloseable {
    static Kafka single(Path data) {
        return ContainerKafka.isWanted() ? ContainerKafka.holding(data) : new EmbeddedKafka(data, 1, List.of());
    }

    String address();

    void kill();

    /** Starts those that are not running, and does not wait for them. */
    void start();

    @Override
    default void close() {
        kill();
    }
}
