package crossdock.internal.gateway;

import crossdock.internal.gateway.reads.KafkaWatch;
import crossdock.internal.kafka.Topics;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.jboss.logging.Logger;

/** Creates the missing topics, trying until Kafka answers. Streams starts once they are there. If Kafka refuses, the gateway ends. */
@Singleton
final class TopicCreator {
    private static final Logger LOG = Logger.getLogger(TopicCreator.class);

    private final Admin admin;
    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();

    TopicCreator(KafkaWatch kafka) {
        admin = kafka.admin();
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each attempt handles its own failure.
    void start(@Observes StartupEvent event) {
        executor.scheduleWithFixedDelay(this::attempt, 0, 2, TimeUnit.SECONDS);
    }

    void stop(@Observes ShutdownEvent event) {
        executor.shutdownNow();
    }

    private void attempt() {
        try {
            Topics.createMissing(admin).forEach(LOG::warn);
            executor.shutdown();
        } catch (Topics.Refused refused) {
            LOG.error(refused.getMessage());
            executor.shutdown();
            Quarkus.asyncExit(1);
        } catch (ExecutionException | KafkaException failure) {
            LOG.warnf("Could not create the topics, and will try again: %s", failure.getMessage());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
    }
}
