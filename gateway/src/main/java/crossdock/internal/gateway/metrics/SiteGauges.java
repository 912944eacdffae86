package crossdock.internal.gateway.metrics;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Comparison;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Words;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Tags;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Follows committed records, so that every gateway has the same values for every site, after a restart too. */
public final class SiteGauges {
    private static final String AGE = "crossdock.plan.age";

    private record Series(String name, Tags tags) {}

    private final MeterRegistry registry;
    private final Map<String, Long> publishedAt = new ConcurrentHashMap<>();
    private final Map<Series, Number> values = new ConcurrentHashMap<>();

    SiteGauges(MeterRegistry registry) {
        this.registry = registry;
    }

    void forgetPlan(String siteId) {
        registry.find(AGE).tag("site", siteId).meters().forEach(registry::remove);
        publishedAt.remove(siteId);
    }

    public void forgetRounds(String siteId) {
        for (Series series : List.copyOf(values.keySet())) {
            if (series.tags().stream().anyMatch(Tag.of("site", siteId)::equals)) {
                registry.find(series.name()).tags(series.tags()).meters().forEach(registry::remove);
                values.remove(series);
            }
        }
    }

    void planPublished(String siteId, long epochMillis) {
        if (publishedAt.put(siteId, epochMillis) == null) {
            Gauge.builder(
                            AGE,
                            () -> (registry.config().clock().wallTime() - requireNonNull(publishedAt.get(siteId)))
                                    / 1000.0)
                    .description("Time since the site's plan was published")
                    .baseUnit("seconds")
                    .tag("site", siteId)
                    .register(registry);
        }
    }

    public void roundClosed(Comparison round) {
        for (Strategy path : Strategy.PATHS) {
            Comparison.Result result = round.result(path);
            if (result != null) {
                Tags of = Tags.of("site", round.round().siteId(), "strategy", Words.of(path));
                Figures figures = requireNonNull(result.figures());
                set(of, "crossdock.plan.cost", "Total cost", result.cost().total());
                result.cost()
                        .parts()
                        .forEach((part, amount) -> set(
                                of.and("part", Words.of(part)),
                                "crossdock.plan.part.cost",
                                "One part of the cost",
                                amount));
                set(
                        of,
                        "crossdock.plan.gap.ratio",
                        "Gap to the lower bound",
                        result.proof().gapPercent(result.cost()).movePointLeft(2));
                set(of, "crossdock.plan.pallet.meters", "Direct pallet-metres", figures.palletMeters());
                set(of, "crossdock.plan.stored.pallets", "Stored pallets", figures.storedPallets());
                set(of, "crossdock.plan.late.trucks", "Late trucks", figures.lateTrucks());
            }
        }
    }

    private void set(Tags tags, String name, String what, Number value) {
        Series key = new Series(name, tags);
        if (values.put(key, value) == null) {
            Gauge.builder(name, () -> requireNonNull(values.get(key)))
                    .description(what + " of a path's latest candidate")
                    .tags(tags)
                    .register(registry);
        }
    }
}
