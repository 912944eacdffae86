package crossdock.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.json.Json;
import crossdock.internal.kafka.Tail;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** A subscriber that keeps what is committed from now on. */
final class Watch implements AutoCloseable {
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final List<ConsumerRecord<byte[], byte[]>> seen = new ArrayList<>();

    Watch(Installation installation, String... topics) {
        consumer = Tail.of(installation.connection(), topics);
    }

    /** The first that is wanted, which is then passed over, with all of that topic and site before it. */
    JsonNode next(String topic, String siteId, Predicate<JsonNode> wanted) {
        return Api.until(() -> take(topic, siteId.getBytes(UTF_8), wanted), Optional::isPresent)
                .orElseThrow();
    }

    private Optional<JsonNode> take(String topic, byte[] key, Predicate<JsonNode> wanted) {
        for (ConsumerRecords<byte[], byte[]> batch = poll(); !batch.isEmpty(); batch = poll()) {
            batch.forEach(seen::add);
        }
        for (Iterator<ConsumerRecord<byte[], byte[]>> all = seen.iterator(); all.hasNext(); ) {
            ConsumerRecord<byte[], byte[]> record = all.next();
            if (record.topic().equals(topic) && Arrays.equals(record.key(), key)) {
                all.remove();
                JsonNode value = Json.parse(record.value());
                if (wanted.test(value)) {
                    return Optional.of(value);
                }
            }
        }
        return Optional.empty();
    }

    private ConsumerRecords<byte[], byte[]> poll() {
        return consumer.poll(Duration.ofMillis(5));
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }
}
