package crossdock.internal.worker;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;

/** Notes that the consumer is in its group. It may hold no partition, as a spare replica does. */
@Singleton
@Identifier(GroupMembership.NAME)
final class GroupMembership implements KafkaConsumerRebalanceListener {
    static final String NAME = "group-membership";

    private volatile boolean joined;

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        joined = true;
    }

    boolean hasJoined() {
        return joined;
    }
}
