package crossdock.internal.gateway;

import crossdock.internal.gateway.metrics.GatewayMetrics;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.gateway.streams.PlanFeed;
import crossdock.internal.gateway.webhooks.AllowedHosts;
import crossdock.internal.gateway.webhooks.WebhookClient;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Quarkus;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import net.jpountz.util.Native;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.eclipse.microprofile.config.inject.ConfigProperty;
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
    AllowedHosts allowedHosts(@ConfigProperty(name = AllowedHosts.SETTING) Optional<List<String>> entries) {
        return new AllowedHosts(entries.orElse(List.of()));
    }

    @Produces
    @Singleton
    Topology topology(MeterRegistry registry, PlanFeed feed, AllowedHosts hosts, ScratchState scratch)
            throws IOException {
        scratch.clear();
        useNativeCompression();
        return GatewayTopology.build(new GatewayMetrics(registry), feed, new WebhookClient(hosts), System::nanoTime);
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
}
