package crossdock.internal.gateway.metrics;

import static java.util.Objects.requireNonNull;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import crossdock.internal.gateway.reads.PublishedSites;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/**
 * Gives each site its {@link LoadGauges}. They change with the clock as well as with the plan, and plans come far more often
 * than scrapes, so a plan is read only when it is scraped.
 */
@Singleton
final class LoadWatch {
    private static final Logger LOG = Logger.getLogger(LoadWatch.class);

    private final PublishedSites sites;
    private final MeterRegistry registry;
    private final Map<String, LoadGauges> watched = new HashMap<>();
    private final ScheduledExecutorService executor = Executors.newSingleThreadScheduledExecutor();

    /** The gauges of one scrape share one reading. */
    private final LoadingCache<String, Optional<DockLoad>> loads =
            Caffeine.newBuilder().expireAfterWrite(Duration.ofSeconds(1)).build(this::read);

    LoadWatch(PublishedSites sites, MeterRegistry registry) {
        this.sites = sites;
        this.registry = registry;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each attempt handles its own failure.
    void start(@Observes StartupEvent event) {
        executor.scheduleWithFixedDelay(this::findSites, 1, 1, TimeUnit.SECONDS);
    }

    @PreDestroy
    void close() {
        executor.shutdownNow();
    }

    private void findSites() {
        try {
            if (sites.areLoaded()) {
                Set<String> siteIds = Set.copyOf(sites.siteIds());
                for (String siteId : List.copyOf(watched.keySet())) {
                    if (!siteIds.contains(siteId)) {
                        requireNonNull(watched.remove(siteId)).remove();
                    }
                }
                for (String siteId : siteIds) {
                    if (!watched.containsKey(siteId)) {
                        LoadGauges gauges = new LoadGauges(registry, siteId, () -> loads.get(siteId));
                        gauges.register();
                        watched.put(siteId, gauges);
                    }
                }
            }
        } catch (RuntimeException failure) {
            // The stores come and go with Streams, and the next attempt finds the same sites.
            LOG.debug("Could not list the sites", failure);
        }
    }

    /** Empty while the stores are away, and for a stored plan that has no workload. */
    private Optional<DockLoad> read(String siteId) {
        if (!sites.areLoaded()) {
            return Optional.empty();
        }
        return sites.doorPlan(siteId)
                .map(plan -> plan.plan().content())
                .flatMap(plan -> sites.view(siteId).map(view -> {
                    Instant now = view.now(Instant.now());
                    return plan.workload() == null
                            ? null
                            : new DockLoad(view.problem().site(), plan.workload(), FreightLoad.of(plan, now), now);
                }));
    }
}
