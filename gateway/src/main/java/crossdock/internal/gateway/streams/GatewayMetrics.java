package crossdock.internal.gateway.streams;

import crossdock.internal.model.Plan;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import crossdock.internal.model.live.Comparison;
import crossdock.internal.model.live.DoorPlan;
import crossdock.internal.state.Outcome;
import crossdock.internal.topics.Topics;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The gateway's own metrics. They are not part of the Kafka transaction, so a retried record counts twice. */
public final class GatewayMetrics {
    static final String REJECTED = "rejected";

    private final MeterRegistry registry;
    private final Map<List<String>, Counter> recordCounters = new ConcurrentHashMap<>();
    private final Map<List<String>, BigDecimal> costs = new ConcurrentHashMap<>();

    public GatewayMetrics(MeterRegistry registry) {
        this.registry = registry;
        for (String topic : List.of(Topics.EVENTS, Topics.CANDIDATES)) {
            Stream.concat(Stream.of(Outcome.values()).map(Words::of), Stream.of(REJECTED))
                    .forEach(outcome -> records(topic, outcome));
        }
    }

    void took(String topic, String outcome) {
        recordCounters
                .computeIfAbsent(List.of(topic, outcome), key -> records(topic, outcome))
                .increment();
    }

    void published(DoorPlan published) {
        Plan plan = published.plan();
        Counter.builder("crossdock.plans.published")
                .description("Published plans, by where they came from")
                .tags("site", plan.site(), "strategy", Words.of(plan.strategy()))
                .register(registry)
                .increment();
    }

    void compared(Comparison comparison) {
        String site = comparison.round().siteId();
        Counter.builder("crossdock.rounds")
                .description("Closed rounds, by winner")
                .tags("site", site, "winner", Words.of(comparison.winner()))
                .register(registry)
                .increment();
        answered(site, Words.of(Strategy.INTEGRATED), comparison.integrated());
        answered(site, Words.of(Strategy.SEQUENTIAL), comparison.sequential());
    }

    private void answered(String site, String strategy, Comparison.@Nullable Result result) {
        Counter.builder("crossdock.deadlines.missed")
                .description("Rounds in which a path gave no valid plan in time")
                .tags("site", site, "strategy", strategy)
                .register(registry)
                .increment(result == null ? 1 : 0);
        if (result != null) {
            List<String> key = List.of(site, strategy);
            if (costs.put(key, result.cost().total()) == null) {
                Gauge.builder("crossdock.plan.cost", () -> costs.get(key))
                        .description("Total cost of a path's latest candidate")
                        .tags("site", site, "strategy", strategy)
                        .register(registry);
            }
        }
    }

    private Counter records(String topic, String outcome) {
        return Counter.builder("crossdock.records")
                .description("Events and candidates, by what became of them")
                .tags("topic", topic, "outcome", outcome)
                .register(registry);
    }
}
