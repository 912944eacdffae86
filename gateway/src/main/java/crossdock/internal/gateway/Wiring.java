package crossdock.internal.gateway;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.gateway.streams.PlanFeed;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Quarkus;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.File;
import java.io.IOException;
import org.apache.kafka.common.utils.Utils;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler;
import org.eclipse.microprofile.config.Config;

/** What Quarkus needs to run Kafka Streams. */
@Singleton
final class Wiring {
    @Produces
    @Singleton
    PlanFeed feed() {
        return new PlanFeed();
    }

    @Produces
    @Singleton
    Topology topology(MeterRegistry registry, PlanFeed feed, Config config) throws IOException {
        if (config.getOptionalValue("crossdock.state-dir", String.class).isEmpty()) {
            // A copy that an earlier process left may be of another cluster's data.
            Utils.delete(new File(config.getValue("crossdock.scratch-state-dir", String.class)));
        }
        return GatewayTopology.build(new GatewayMetrics(registry), feed, System::nanoTime);
    }

    /** Streams never leaves this state, and a process that has ended gets restarted. */
    @Produces
    @Singleton
    KafkaStreams.StateListener exitOnError() {
        return (now, before) -> {
            if (now == KafkaStreams.State.ERROR) {
                Quarkus.asyncExit(1);
            }
        };
    }

    /** The processors reject the records that they fail on, so what is left is trouble with Kafka, which passes. */
    @Produces
    @Singleton
    StreamsUncaughtExceptionHandler keepRunning() {
        return failure -> StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse.REPLACE_THREAD;
    }
}
