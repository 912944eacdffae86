package crossdock.internal.system;

import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** With the replication of the Strimzi overlay. Each broker is lost in turn, the active controller among them. */
@SecondLane
@EnabledIfSystemProperty(named = "crossdock.threeBrokers", matches = "true")
class ThreeBrokersIT {
    @Test
    void aLostBrokerLosesNoEvent(@TempDir Path data) {
        EmbeddedKafka kafka = new EmbeddedKafka(data, 3, Manifests.of("strimzi").brokerSettings());
        try (Cluster cluster = new Cluster(kafka, data);
                Admin admin = cluster.admin(3)) {
            cluster.addServices();
            try (Feed feed = new Feed(cluster)) {
                for (Node broker : kafka.nodes) {
                    kafka.start();
                    await().atMost(Program.PATIENCE)
                            .ignoreExceptions()
                            .until(() -> admin
                                    .describeTopics(admin.listTopics(new ListTopicsOptions().listInternal(true))
                                            .names()
                                            .get())
                                    .allTopicNames()
                                    .get()
                                    .values()
                                    .stream()
                                    .flatMap(topic -> topic.partitions().stream())
                                    .allMatch(partition -> partition.isr().size() == 3));
                    feed.awaitFreshPlans();
                    broker.kill();
                    feed.awaitFreshPlans();
                }
                feed.stopAndCheck();
            }
        }
    }
}
