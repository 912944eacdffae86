package crossdock.internal.gateway.reads;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/** Asks Kafka every second whether it is there, so that no request has to find that out. */
@Singleton
public final class KafkaWatch {
    private static final Logger LOG = Logger.getLogger(KafkaWatch.class);

    /** Long enough to try another broker, when the one that was asked has gone silent. */
    private static final int PATIENCE_MILLIS = 5_000;

    private final Admin admin;
    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();
    private volatile boolean inReach = true;

    KafkaWatch(@Identifier("default-kafka-broker") Map<String, Object> kafka, MeterRegistry registry) {
        Map<String, Object> settings = new HashMap<>(kafka);
        settings.keySet().retainAll(AdminClientConfig.configNames());
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, PATIENCE_MILLIS / 2);
        admin = Admin.create(settings);
        Gauge.builder("crossdock.kafka.reachable", () -> inReach ? 1 : 0)
                .description("1 if Kafka answered when it was last asked")
                .register(registry);
    }

    public boolean isInReach() {
        return inReach;
    }

    /** By partition, the offset that a topic's next record will get. */
    public List<Long> ends(String topic) throws InterruptedException {
        try {
            int count = requireNonNull(
                            admin.describeTopics(List.of(topic), new DescribeTopicsOptions().timeoutMs(PATIENCE_MILLIS))
                                    .allTopicNames()
                                    .get()
                                    .get(topic))
                    .partitions()
                    .size();
            List<TopicPartition> partitions = IntStream.range(0, count)
                    .mapToObj(number -> new TopicPartition(topic, number))
                    .toList();
            Map<TopicPartition, ListOffsetsResult.ListOffsetsResultInfo> ends = admin.listOffsets(
                            partitions.stream().collect(Collectors.toMap(each -> each, each -> OffsetSpec.latest())),
                            new ListOffsetsOptions().timeoutMs(PATIENCE_MILLIS))
                    .all()
                    .get();
            return partitions.stream()
                    .map(each -> requireNonNull(ends.get(each)).offset())
                    .toList();
        } catch (ExecutionException failure) {
            throw new KafkaException(failure);
        }
    }

    public Admin admin() {
        return admin;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each attempt handles its own failure.
    void start(@Observes StartupEvent event) {
        executor.scheduleWithFixedDelay(this::ask, 0, 1, TimeUnit.SECONDS);
    }

    @PreDestroy
    void close() {
        executor.shutdownNow();
        admin.close(Duration.ZERO);
    }

    private void ask() {
        try {
            admin.describeCluster(new DescribeClusterOptions().timeoutMs(PATIENCE_MILLIS))
                    .clusterId()
                    .get();
            if (!inReach) {
                LOG.info("Kafka answers again");
            }
            inReach = true;
        } catch (ExecutionException | KafkaException failure) {
            if (inReach) {
                LOG.warnf("Kafka is out of reach: %s", failure.getMessage());
            }
            inReach = false;
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }

    @Produces
    @Readiness
    @Singleton
    HealthCheck readiness() {
        return () -> HealthCheckResponse.named("kafka").status(inReach).build();
    }
}
