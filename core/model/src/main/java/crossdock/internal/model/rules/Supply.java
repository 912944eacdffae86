package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a site has of one {@link Resource} in each period, and the price of needing more. */
public final class Supply {
    /** What pallets that wait to be cleared cost on their own is counted for today and tomorrow, as it has no end. */
    private static final int PRICED_DAYS = 2;

    private final boolean limited;
    private final long price;
    private final @Nullable WeeklyCrew shifts;

    /** The limit apart from any shifts: the changes of the crew, or the floor's size. */
    private final Levels limit;

    private final Levels taken;
    private final int pricedFrom;
    private final int pricedUntil;

    /** @param price scaled, for one too many in one period */
    public Supply(Problem problem, Resource resource, long price) {
        Site site = problem.site();
        Grid grid = problem.grid();
        Capacity capacity = site.capacity();
        boolean crew = resource == Resource.CREW;
        limited = capacity.limits(resource);
        this.price = limited ? price : 0;
        shifts = crew && limited ? new WeeklyCrew(capacity.shifts(), grid, site.zone()) : null;
        limit = new Levels(spans -> {
            if (crew) {
                capacity.crewChanges()
                        .forEach(change -> spans.add(
                                grid.ceil(change.span().from()),
                                grid.ceil(change.span().until()),
                                change.workers()));
            } else {
                spans.add(-Window.NEVER, Window.NEVER, requireNonNullElse(capacity.floorUnits(), 0));
            }
        });
        taken = new Levels(spans -> (crew ? List.<Leftover>of() : problem.leftovers())
                .forEach(left -> spans.add(
                        grid.floor(left.since()),
                        left.clearedAt() == null ? Window.NEVER : grid.floor(left.clearedAt()),
                        left.units())));
        LocalDate today = site.dateAt(
                problem.present() == null ? problem.start() : problem.present().now());
        pricedFrom = LocalDays.firstPeriod(site, grid, today);
        pricedUntil = LocalDays.firstPeriod(site, grid, today.plusDays(PRICED_DAYS));
    }

    public boolean isLimited() {
        return limited;
    }

    /** Whether a shortage costs anything. If not, planners pass the resource over. */
    public boolean isPriced() {
        return price > 0;
    }

    public long price() {
        return price;
    }

    /** All that the site has, if it is limited. */
    public int limit(int period) {
        return (int) Math.max(0, limit.at(period) + (shifts == null ? 0 : shifts.at(period)));
    }

    /** What no plan can have, because earlier trucks left their pallets on it. */
    public Levels taken() {
        return taken;
    }

    /** What is left for the plan. */
    public int free(int period) {
        return (int) Math.max(0, limit(period) - taken.at(period));
    }

    /** A later period, before which all of the above stay the same. It may be never. */
    public int nextChange(int period) {
        int next = Math.min(limit.nextChange(period), taken.nextChange(period));
        return shifts == null ? next : Math.min(next, shifts.nextChange(period));
    }

    /** From this period on, only the shifts change what is free. */
    public int lastIrregularChange() {
        return Math.max(limit.lastChange(), taken.lastChange());
    }

    /** The most that the shifts ever have together. */
    public long most() {
        return shifts == null ? 0 : shifts.most();
    }

    /** The first period after this one, and before the other, in which more is free than just before. It may be never. */
    public int nextRise(int period, int before) {
        int free = free(period);
        for (int next = nextChange(period); next < before; next = nextChange(next)) {
            if (free(next) > free) {
                return next;
            }
            free = free(next);
        }
        return Window.NEVER;
    }

    /** What every plan pays in this span, because more is {@link #taken} than there is. */
    public long unavoidable(int from, int until) {
        long excess = 0;
        int last = Math.min(until, pricedUntil);
        for (int period = Math.max(from, pricedFrom); isPriced() && period < last; period = taken.nextChange(period)) {
            excess +=
                    Math.max(0, taken.at(period) - limit(period)) * (Math.min(last, taken.nextChange(period)) - period);
        }
        return price * excess;
    }

    public long unavoidable() {
        return unavoidable(pricedFrom, pricedUntil);
    }

    public long priceOf(Levels needed) {
        long total = 0;
        for (int from = needed.nextChange(Integer.MIN_VALUE); from < Window.NEVER; from = needed.nextChange(from)) {
            total += needed.at(from) > 0 ? priceOf(from, needed.nextChange(from), needed.at(from)) : 0;
        }
        return total;
    }

    /** What it costs to need so much throughout a span. */
    public long priceOf(int from, int until, long needed) {
        long excess = 0;
        int period = from;
        while (isPriced() && period < until) {
            int next = Math.min(until, nextChange(period));
            excess += Math.max(0, needed - free(period)) * (next - period);
            period = next;
        }
        return price * excess;
    }
}
