package crossdock.internal.gateway;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.gateway.streams.PlanFeed;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Quarkus;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import net.jpountz.util.Native;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler;
import org.jboss.logging.Logger;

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
    Topology topology(MeterRegistry registry, PlanFeed feed, ScratchState scratch) throws IOException {
        scratch.clear();
        useNativeCompression();
        return GatewayTopology.build(new GatewayMetrics(registry), feed, System::nanoTime);
    }

    /** Under Quarkus's class loader, LZ4 would pass over its native library for a slower one in Java. */
    private static void useNativeCompression() {
        try {
            Native.load();
        } catch (LinkageError | UnsupportedOperationException unavailable) {
            Logger.getLogger(Wiring.class)
                    .infof("Compressing in Java, as LZ4's native library did not load: %s", unavailable);
        }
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
