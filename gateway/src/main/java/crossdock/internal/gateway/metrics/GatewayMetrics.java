package crossdock.internal.gateway.metrics;

import crossdock.internal.kafka.Topics;
import crossdock.internal.live.Outcome;
import crossdock.internal.model.Words;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Counters are not part of the Kafka transaction, so a retried record counts twice. Each stands at zero before it can count,
 * since Prometheus sees no increase in a series' first value.
 */
public final class GatewayMetrics {
    private static final String REJECTED = "rejected";

    private final MeterRegistry registry;
    private final SiteGauges gauges;
    private final WebhookMetrics webhooks;
    private final Counter rejectedOfNoSite;
    private final Map<List<String>, Counter> recordCounters = new ConcurrentHashMap<>();
    private final Map<String, SiteCounters> sites = new ConcurrentHashMap<>();

    public GatewayMetrics(MeterRegistry registry) {
        this.registry = registry;
        gauges = new SiteGauges(registry);
        webhooks = new WebhookMetrics(registry);
        rejectedOfNoSite = SiteCounters.rejectedEvents(registry, "");
        for (String topic : List.of(Topics.EVENTS, Topics.CANDIDATES)) {
            Stream.concat(Stream.of(Outcome.values()).map(Words::of), Stream.of(REJECTED))
                    .forEach(outcome -> records(topic, outcome));
        }
    }

    public void watchQueues(Supplier<Number> queued) {
        Gauge.builder("crossdock.events.queued", queued)
                .description("Events of flooded sites that wait in the gateway's store")
                .register(registry);
    }

    public void took(String topic, String outcome) {
        recordCounters
                .computeIfAbsent(List.of(topic, outcome), key -> records(topic, outcome))
                .increment();
    }

    /** Only a site that exists gets a label of its own, or any sender could add series without end. */
    public void rejected(String topic, @Nullable String siteId) {
        took(topic, REJECTED);
        if (topic.equals(Topics.EVENTS)) {
            SiteCounters site = siteId == null ? null : sites.get(siteId);
            (site == null ? rejectedOfNoSite : site.rejected).increment();
        }
    }

    /** For a site that is configured. */
    public SiteCounters site(String siteId) {
        return sites.computeIfAbsent(siteId, id -> new SiteCounters(registry, id));
    }

    /** On every gateway, so that one which takes the site over has its counters already. */
    public void planPublished(String siteId, long epochMillis) {
        site(siteId);
        gauges.planPublished(siteId, epochMillis);
    }

    public void siteDeleted(String siteId) {
        Optional.ofNullable(sites.remove(siteId)).ifPresent(SiteCounters::remove);
        gauges.forgetPlan(siteId);
    }

    public WebhookMetrics webhooks() {
        return webhooks;
    }

    public SiteGauges gauges() {
        return gauges;
    }

    private Counter records(String topic, String outcome) {
        return Counter.builder("crossdock.records")
                .description("Events and candidates, by what became of them")
                .tags("topic", topic, "outcome", outcome)
                .register(registry);
    }
}
