package crossdock.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.json.DoorPlanJson;
import crossdock.internal.json.Field;
import crossdock.internal.json.RoundJson;
import crossdock.internal.kafka.Connection;
import crossdock.internal.kafka.Tail;
import crossdock.internal.kafka.Topics;
import crossdock.internal.live.messages.Comparison;
import crossdock.internal.live.messages.DoorPlan;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;

/** One site's plans and comparisons, as a subscriber gets them from now on. */
final class SiteFeed implements AutoCloseable {
    private final String siteId;
    private final KafkaConsumer<byte[], byte[]> consumer;

    SiteFeed(String bootstrapServers, String siteId) {
        this.siteId = siteId;
        consumer = Tail.of(Connection.to(bootstrapServers), Topics.DOOR_PLANS, Topics.COMPARISONS);
    }

    /** Hands over all that comes within this time. */
    void listen(Duration time, Consumer<DoorPlan> onPlan, Consumer<Comparison> onRound) {
        Instant until = Instant.now().plus(time);
        for (Duration left = time; !left.isNegative(); left = Duration.between(Instant.now(), until)) {
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(left)) {
                boolean ours = Arrays.equals(record.key(), siteId.getBytes(UTF_8));
                if (ours && record.topic().equals(Topics.DOOR_PLANS)) {
                    onPlan.accept(DoorPlanJson.read(Field.ofRecord(record.value())));
                } else if (ours) {
                    onRound.accept(RoundJson.readComparison(Field.ofRecord(record.value())));
                }
            }
        }
    }

    @Override
    public void close() {
        consumer.close();
    }
}
