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
import crossdock.internal.model.rules.LocalDays;
import crossdock.internal.model.rules.Supply;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The crew and floor that a local day's forgotten trucks took. A shortage belongs to no one truck, so the day is priced
 * anew whenever one is added or taken out.
 *
 * @param charged what the day's totals hold for it so far
 */
public record DayUse(List<Use> uses, Cost charged) {
    /** So many workers or units throughout a span. */
    public record Use(Resource resource, Instant from, Instant until, long amount) {
        Use negated() {
            return new Use(resource, from, until, -amount);
        }
    }

    /** Adds to the days that these uses touch, and returns what each day's cost gains. */
    static Map<LocalDate, Dockings> add(SiteStore store, List<Use> more) {
        Site site = store.site();
        Grid grid = site.grid();
        Map<LocalDate, List<Use>> byDay = new TreeMap<>();
        more.forEach(use -> LocalDays.split(
                site,
                grid,
                grid.floor(use.from()),
                grid.ceil(use.until()),
                (date, from, until) -> byDay.computeIfAbsent(date, day -> new ArrayList<>())
                        .add(new Use(use.resource(), grid.instant(from), grid.instant(until), use.amount()))));
        return price(store, byDay);
    }

    /** The same after a change of the crew in this span, which may have been told late. */
    static Map<LocalDate, Dockings> reprice(SiteStore store, Span span) {
        Site site = store.site();
        Map<LocalDate, List<Use>> byDay = new TreeMap<>();
        store.scan(
                SiteStore.DAY_USE,
                site.dateAt(span.from()).toString(),
                site.dateAt(span.until()).toString(),
                day -> {
                    day.uses().stream().findFirst().ifPresent(use -> byDay.put(site.dateAt(use.from()), List.of()));
                    return true;
                });
        return price(store, byDay);
    }

    private static Map<LocalDate, Dockings> price(SiteStore store, Map<LocalDate, List<Use>> byDay) {
        Map<LocalDate, Dockings> gains = new TreeMap<>();
        byDay.forEach((date, more) -> {
            SiteStore.Slot<DayUse> slot = store.slot(SiteStore.DAY_USE, date.toString());
            DayUse before = slot.get().orElseGet(() -> new DayUse(List.of(), Cost.ZERO));
            DayUse after = of(
                    CapacityLog.of(store).applyTo(store.site(), Limits.FIRST_TIME),
                    Stream.concat(before.uses().stream(), more.stream()).toList());
            slot.put(after);
            if (!after.charged().equals(before.charged())) {
                gains.put(date, new Dockings(0, 0, 0, 0, after.charged().minus(before.charged()), Figures.NONE));
            }
        });
        return gains;
    }

    /** The uses are summed into steps, so that a day is no larger than its periods. */
    private static DayUse of(Site site, List<Use> all) {
        Grid grid = site.grid();
        Problem empty = new Problem(site, grid.origin(), null, List.of(), null);
        List<Use> steps = new ArrayList<>();
        Map<CostPart, BigDecimal> charged = new EnumMap<>(CostPart.class);
        for (Resource resource : Resource.ALL) {
            Levels levels = new Levels(sink -> all.stream()
                    .filter(use -> use.resource() == resource)
                    .forEach(use -> sink.add(grid.floor(use.from()), grid.ceil(use.until()), use.amount())));
            levels.forEach((from, until, amount) ->
                    steps.add(new Use(resource, grid.instant(from), grid.instant(until), amount)));
            long periodsShort = new Supply(empty, resource, 1).priceOf(levels);
            charged.put(
                    resource.part(), site.prices().work().shortageOf(resource).ofPeriods(grid, periodsShort));
        }
        return new DayUse(List.copyOf(steps), new Cost(charged));
    }
}
