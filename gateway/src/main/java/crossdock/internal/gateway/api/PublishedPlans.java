package crossdock.internal.gateway.api;

import crossdock.internal.gateway.streams.GatewayTopology;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Every site's plan as committed to its topic, so that any gateway answers for any site. Ready once they are loaded. */
@Readiness
@Singleton
final class PublishedPlans implements HealthCheck {
    private final KafkaStreams streams;
    private volatile boolean loaded;

    PublishedPlans(KafkaStreams streams) {
        this.streams = streams;
    }

    /** While Streams starts, its store answers as if empty. A later rebalance does not touch it. */
    boolean areLoaded() {
        if (streams.state() == KafkaStreams.State.RUNNING) {
            loaded = true;
        }
        return loaded && streams.state().isRunningOrRebalancing();
    }

    Optional<byte[]> of(String siteId) {
        return Optional.ofNullable(streams.store(StoreQueryParameters.fromNameAndType(
                        GatewayTopology.PLANS, QueryableStoreTypes.<String, byte[]>keyValueStore()))
                .get(siteId));
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("plans").status(areLoaded()).build();
    }
}
