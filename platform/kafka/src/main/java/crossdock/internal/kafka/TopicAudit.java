package crossdock.internal.kafka;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.BiPredicate;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;

/** Compares topics that someone else made, or that the broker made on first use, with what Crossdock needs. */
final class TopicAudit {
    private TopicAudit() {}

    static List<String> warnings(Admin admin, List<NewTopic> wanted) throws InterruptedException {
        List<String> warnings = new ArrayList<>();
        for (NewTopic topic : wanted) {
            ConfigResource resource = new ConfigResource(ConfigResource.Type.TOPIC, topic.name());
            try {
                for (Config actual :
                        admin.describeConfigs(List.of(resource)).all().get().values()) {
                    check(topic, actual, TopicConfig.CLEANUP_POLICY_CONFIG, String::equals)
                            .ifPresent(warnings::add);
                    check(
                                    topic,
                                    actual,
                                    TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
                                    (has, needs) -> Long.parseLong(has) >= Long.parseLong(needs))
                            .ifPresent(warnings::add);
                }
            } catch (ExecutionException unreadable) {
                warnings.add(
                        "The settings of topic " + topic.name() + " could not be checked: " + unreadable.getMessage());
            }
        }
        return warnings;
    }

    private static Optional<String> check(
            NewTopic topic, Config actual, String setting, BiPredicate<String, String> suffices) {
        String needs = requireNonNull(topic.configs().get(setting));
        return Optional.ofNullable(actual.get(setting))
                .map(ConfigEntry::value)
                .filter(has -> !suffices.test(has, needs))
                .map(has -> "Topic %s has %s=%s, but needs %s.".formatted(topic.name(), setting, has, needs));
    }
}
