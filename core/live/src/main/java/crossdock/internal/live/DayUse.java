package crossdock.internal.live;

import crossdock.internal.live.days.Dockings;
import crossdock.internal.model.Cost;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.rules.Levels;
import crossdock.internal.model.rules.Supply;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The crew and floor that a local day's forgotten trucks took. A shortage belongs to no one truck, so the day is priced
 * anew whenever one is added or taken out.
 *
 * @param charged what the day's totals hold for it so far
 */
public record DayUse(LocalDate date, List<Use> uses, Cost charged) {
    /** So many workers or units throughout a span of one day. It can be taken out again whatever the settings are by then. */
    public record Use(LocalDate date, Resource resource, Instant from, Instant until, long amount) {
        Use negated() {
            return new Use(date, resource, from, until, -amount);
        }
    }

    /** Adds to the days of these uses, and returns what each day's cost gains. */
    static Map<LocalDate, Dockings> add(SiteStore store, List<Use> more) {
        return price(store, more.stream().collect(Collectors.groupingBy(Use::date, TreeMap::new, Collectors.toList())));
    }

    /** The same after late news of the crew or the settings in this span. */
    static Map<LocalDate, Dockings> reprice(SiteStore store, Span span) {
        Site site = store.site();
        Map<LocalDate, List<Use>> byDay = new TreeMap<>();
        store.scan(
                SiteStore.DAY_USE,
                site.dateAt(span.from()).toString(),
                site.dateAt(span.until()).toString(),
                day -> {
                    byDay.put(day.date(), List.of());
                    return true;
                });
        return price(store, byDay);
    }

    private static Map<LocalDate, Dockings> price(SiteStore store, Map<LocalDate, List<Use>> byDay) {
        Map<LocalDate, Dockings> gains = new TreeMap<>();
        byDay.forEach((date, more) -> {
            SiteStore.Slot<DayUse> slot = store.slot(SiteStore.DAY_USE, date.toString());
            DayUse before = slot.get().orElseGet(() -> new DayUse(date, List.of(), Cost.ZERO));
            List<Use> steps = summed(
                    date, Stream.concat(before.uses().stream(), more.stream()).toList());
            Cost cost = costOf(steps, CapacityLog.of(store).applyTo(store.site(), Limits.FIRST_TIME));
            slot.put(new DayUse(date, steps, cost));
            if (!cost.equals(before.charged())) {
                gains.put(date, new Dockings(0, 0, 0, 0, cost.minus(before.charged()), Figures.NONE));
            }
        });
        return gains;
    }

    /** As steps, so that a day is no larger than its periods. They count in seconds, as the site's grid may change. */
    private static List<Use> summed(LocalDate date, List<Use> all) {
        Instant origin = date.atStartOfDay(ZoneOffset.UTC).toInstant();
        List<Use> steps = new ArrayList<>();
        for (Resource resource : Resource.ALL) {
            levels(all, resource, time -> (int) Duration.between(origin, time).toSeconds())
                    .forEach((from, until, amount) -> steps.add(
                            new Use(date, resource, origin.plusSeconds(from), origin.plusSeconds(until), amount)));
        }
        return List.copyOf(steps);
    }

    private static Cost costOf(List<Use> steps, Site site) {
        Grid grid = site.grid();
        Problem empty = new Problem(site, grid.origin(), null, List.of(), null);
        Map<CostPart, BigDecimal> parts = new EnumMap<>(CostPart.class);
        for (Resource resource : Resource.ALL) {
            long periodsShort = new Supply(empty, resource, 1).priceOf(levels(steps, resource, grid::ceil));
            parts.put(resource.part(), site.prices().work().shortageOf(resource).ofPeriods(grid, periodsShort));
        }
        return new Cost(parts);
    }

    private static Levels levels(List<Use> uses, Resource resource, ToIntFunction<Instant> place) {
        return new Levels(sink -> uses.stream()
                .filter(use -> use.resource() == resource)
                .forEach(use -> sink.add(place.applyAsInt(use.from()), place.applyAsInt(use.until()), use.amount())));
    }
}
