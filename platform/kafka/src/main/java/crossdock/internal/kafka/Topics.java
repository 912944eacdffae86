package crossdock.internal.kafka;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.InvalidReplicationFactorException;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.TopicExistsException;

/** The topics, their settings, and their creation. */
public final class Topics {
    public static final String EVENTS = "crossdock.events";
    public static final String REQUESTS = "crossdock.requests";
    public static final String SCHEDULES = "crossdock.schedules";
    public static final String CANDIDATES = "crossdock.candidates";
    public static final String DOOR_PLANS = "crossdock.door-plans";
    public static final String COMPARISONS = "crossdock.comparisons";
    public static final String REJECTED = "crossdock.rejected";

    public static final String AUDIT = "crossdock.audit";

    public static final String VISITS = "crossdock.visits";

    /** On an event: who sent it. The gateway sets it on all that come over HTTP, and leaves it empty if nobody signed in. */
    public static final String SENDER_HEADER = "crossdock-by";

    /** Internal: each site as its gateway last saw it, for the other gateways. */
    public static final String VIEWS = "crossdock.gateway-views";

    /** Internal: each site's days, where their visits lie, and its latest rounds and candidates, for every gateway. */
    public static final String REPORTS = "crossdock.gateway-reports";

    /** Internal: what became of the events whose senders wait at a gateway. */
    public static final String RECEIPTS = "crossdock.gateway-receipts";

    /** Internal: reviews and what-ifs that the board has asked for. */
    public static final String STUDIES = "crossdock.gateway-studies";

    /** Internal: how far each study has come, and its result. */
    public static final String FINDINGS = "crossdock.gateway-findings";

    /** Internal, on an event whose sender waits: the ticket that its receipt is to have. */
    public static final String TICKET_HEADER = "crossdock-ticket";

    public static final int PARTITIONS = 12;
    /** What managed clusters commonly allow. It counts a record as compressed, and then holds the plan of the largest live site. */
    public static final int RECORD_BYTES = 8 << 20;

    /** A producer counts a record before it is compressed. The services' settings repeat both. */
    public static final int UNCOMPRESSED_BYTES = 32 << 20;

    private static final Duration FOR_EVER = Duration.ofMillis(-1);

    /** The cluster has answered, and will not have a topic as it is asked for. */
    public static final class Refused extends KafkaException {
        Refused(NewTopic topic, Throwable cause) {
            super(
                    "Kafka refuses to create the topic %s with %d partitions and %s: %s Allow that, or create the topics yourself."
                            .formatted(
                                    topic.name(),
                                    PARTITIONS,
                                    new TreeMap<>(topic.configs()),
                                    String.valueOf(cause.getMessage()).replaceFirst("\\.?$", ".")));
        }
    }

    private Topics() {}

    public static List<NewTopic> all() {
        Duration round = Duration.ofHours(1);
        Duration month = Duration.ofDays(30);
        Duration history = Duration.ofDays(400);
        return List.of(
                kept(EVENTS, month),
                kept(REQUESTS, round),
                kept(SCHEDULES, round),
                kept(CANDIDATES, round),
                kept(RECEIPTS, round),
                kept(STUDIES, round),
                kept(FINDINGS, round),
                topic(DOOR_PLANS, TopicConfig.CLEANUP_POLICY_COMPACT, FOR_EVER, round),
                topic(VIEWS, TopicConfig.CLEANUP_POLICY_COMPACT, FOR_EVER, round),
                topic(
                        REPORTS,
                        TopicConfig.CLEANUP_POLICY_COMPACT + "," + TopicConfig.CLEANUP_POLICY_DELETE,
                        history,
                        round),
                kept(COMPARISONS, history),
                kept(REJECTED, month),
                kept(AUDIT, history),
                kept(VISITS, history));
    }

    private static NewTopic kept(String name, Duration retention) {
        return topic(
                name,
                TopicConfig.CLEANUP_POLICY_DELETE,
                retention,
                Collections.min(List.of(retention, Duration.ofDays(7))));
    }

    /** Kafka cleans up only closed segments, so a topic of large, short-lived records must close them often. */
    private static NewTopic topic(String name, String cleanup, Duration retention, Duration segment) {
        return new NewTopic(name, Optional.of(PARTITIONS), Optional.empty())
                .configs(Map.of(
                        TopicConfig.CLEANUP_POLICY_CONFIG, cleanup,
                        TopicConfig.RETENTION_MS_CONFIG, Long.toString(retention.toMillis()),
                        TopicConfig.SEGMENT_MS_CONFIG, Long.toString(segment.toMillis()),
                        TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(RECORD_BYTES)));
    }

    /**
     * Creates the topics that are missing, with the cluster's default replication. The others are left as they are.
     *
     * @return a warning for each setting of an existing topic that can lose a plan
     * @throws Refused unless the failure may pass, as when brokers are still starting
     */
    public static List<String> createMissing(Admin admin) throws ExecutionException, InterruptedException {
        Set<String> existing = admin.listTopics().names().get();
        List<NewTopic> missing =
                all().stream().filter(topic -> !existing.contains(topic.name())).toList();
        for (Map.Entry<String, KafkaFuture<Void>> creation :
                admin.createTopics(missing).values().entrySet()) {
            try {
                creation.getValue().get();
            } catch (ExecutionException failure) {
                Throwable cause = requireNonNullElse(failure.getCause(), failure);
                if (cause instanceof RetriableException || cause instanceof InvalidReplicationFactorException) {
                    throw failure;
                }
                if (!(cause instanceof TopicExistsException)) {
                    throw new Refused(
                            missing.stream()
                                    .filter(topic -> topic.name().equals(creation.getKey()))
                                    .findFirst()
                                    .orElseThrow(),
                            cause);
                }
            }
        }
        return TopicAudit.warnings(
                admin,
                all().stream().filter(topic -> existing.contains(topic.name())).toList());
    }
}
