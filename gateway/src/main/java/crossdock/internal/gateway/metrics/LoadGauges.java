package crossdock.internal.gateway.metrics;

import crossdock.internal.model.Resource;
import crossdock.internal.model.Words;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** A site's gauges of crew, floor and freight. It has all of them with or without limits, so that none comes and goes. */
final class LoadGauges {
    private final MeterRegistry registry;
    private final String siteId;
    private final Supplier<Optional<DockLoad>> load;
    private final List<Gauge> gauges = new ArrayList<>();

    LoadGauges(MeterRegistry registry, String siteId, Supplier<Optional<DockLoad>> load) {
        this.registry = registry;
        this.siteId = siteId;
        this.load = load;
    }

    void remove() {
        gauges.forEach(registry::remove);
    }

    void register() {
        Tags site = Tags.of("site", siteId);
        add("crew.needed.workers", "Workers that the plan needs now", site, DockLoad::workersNeeded);
        add("crew.available.workers", "Workers that the site has now", site, now -> now.limit(Resource.CREW));
        add("floor.units", "Units that the plan has on the floor now", site, DockLoad::unitsOnFloor);
        add("floor.limit.units", "Units that the floor holds", site, now -> now.limit(Resource.FLOOR));
        add("floor.left.behind.units", "Units that wait to be cleared", site, DockLoad::unitsLeftBehind);
        add("freight.waiting.units", "Units by destination that are unloaded, and not on a truck", site, now ->
                (double) now.freight().waiting());
        add("freight.without.truck.units", "Units by destination that the plan has no truck for", site, now ->
                (double) now.freight().withoutTruck());
        for (Resource resource : Resource.ALL) {
            Tags tags = site.and("resource", Words.of(resource));
            add("shortages.ahead", "The plan's shortages that are not over", tags, now -> now.shortages(resource));
            add(
                    "shortage.size",
                    "Workers or units that the largest shortage ahead lacks",
                    tags,
                    now -> now.largestShortage(resource));
            add(
                    "shortage.next.seconds",
                    "Time until the next shortage, and 0 during one",
                    tags,
                    now -> now.secondsToShortage(resource));
        }
    }

    private void add(String name, String description, Tags tags, ToDoubleFunction<DockLoad> value) {
        gauges.add(Gauge.builder(
                        "crossdock." + name,
                        () -> load.get().map(value::applyAsDouble).orElse(Double.NaN))
                .description(description)
                .tags(tags)
                .register(registry));
    }
}
