package crossdock.internal.gateway.api;

import crossdock.internal.formats.ViewJson;
import crossdock.internal.gateway.store.Decoded;
import crossdock.internal.gateway.streams.GatewayTopology;
import crossdock.internal.model.live.SiteView;
import jakarta.inject.Singleton;
import java.util.Optional;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StoreQueryParameters;
import org.apache.kafka.streams.state.QueryableStoreTypes;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Readiness;

/** Every site's plan and view as committed to their topics, so that any gateway answers for any site. */
@Readiness
@Singleton
final class PublishedSites implements HealthCheck {
    private final KafkaStreams streams;
    private final Decoded views = new Decoded();
    private volatile boolean loaded;

    PublishedSites(KafkaStreams streams) {
        this.streams = streams;
    }

    /** While Streams starts, its stores answer as if empty. A later rebalance does not touch them. */
    boolean areLoaded() {
        if (streams.state() == KafkaStreams.State.RUNNING) {
            loaded = true;
        }
        return loaded && streams.state().isRunningOrRebalancing();
    }

    Optional<byte[]> plan(String siteId) {
        return read(GatewayTopology.PLANS, siteId);
    }

    Optional<SiteView> view(String siteId) {
        return read(GatewayTopology.VIEWS, siteId)
                .map(bytes -> views.of(siteId, bytes, SiteView.class, ViewJson::read));
    }

    private Optional<byte[]> read(String store, String siteId) {
        return Optional.ofNullable(streams.store(StoreQueryParameters.fromNameAndType(
                        store, QueryableStoreTypes.<String, byte[]>keyValueStore()))
                .get(siteId));
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("plans").status(areLoaded()).build();
    }
}
