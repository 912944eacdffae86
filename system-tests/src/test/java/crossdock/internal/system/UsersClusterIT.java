package crossdock.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import crossdock.internal.kafka.Topics;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive against a Kafka that it did not start. */
@SecondLane
class UsersClusterIT {
    @Test
    void theGatewayCreatesTheTopicsAndTheDemoRuns(@TempDir Path data) throws Exception {
        try (Cluster users = new Cluster(Kafka.single(data), data);
                Admin admin = users.admin(1)) {
            Node gateway = users.add("gateway");
            await().atMost(Program.PATIENCE)
                    .ignoreExceptions()
                    .untilAsserted(() -> assertThat(admin.listTopics().names().get())
                            .as(gateway::log)
                            .containsAll(
                                    Topics.all().stream().map(NewTopic::name).toList()));
            gateway.kill();
            ConfigResource plans = new ConfigResource(ConfigResource.Type.TOPIC, "crossdock.door-plans");
            Config settings = admin.describeConfigs(List.of(plans)).all().get().get(plans);
            assertThat(settings.get("cleanup.policy").value()).isEqualTo("compact");
            assertThat(settings.get("max.message.bytes").value()).isEqualTo("8388608");

            admin.incrementalAlterConfigs(Map.of(
                            plans,
                            List.of(new AlterConfigOp(
                                    new ConfigEntry("cleanup.policy", "delete"), AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
            assertThat(Program.stack("demo", "--exit", "--port", "0", "--bootstrap-servers", users.address("kafka"))
                            .result())
                    .contains(
                            "Warning: Topic crossdock.door-plans has cleanup.policy=delete, but needs compact",
                            "Crossdock is ready",
                            "The chosen plan",
                            "OUT-0030",
                            "Both paths on the whole day")
                    .containsPattern("door D\\d+ fails")
                    .containsPattern("What the day really cost(?s).*Trucks served +5\\d")
                    .doesNotContain("Starting Kafka");
        }
    }
}
