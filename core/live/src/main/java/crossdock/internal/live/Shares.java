package crossdock.internal.live;

import crossdock.internal.live.days.Dockings;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.LocalDays;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What stays and loads that are over add to a day's totals. */
final class Shares {

    /** The store no longer has the days before, so freight that has lain longer counts on the floor only for these. */
    private static final Duration ON_FLOOR = SiteStore.MEMORY.minusDays(1);

    private final ProblemData data;
    private final Stays stays;

    Shares(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
    }

    boolean isReported(int truck) {
        return stays.isPlaced(truck) && data.truck(truck).actuals().isComplete();
    }

    /** Null unless both its trucks are reported. Freight by destination can wait for weeks, so it counts for the day of its outbound truck. */
    @Nullable
    DayShare of(Transfer load) {
        if (!isReported(load.from()) || !isReported(load.to())) {
            return null;
        }
        BigDecimal meters = data.problem().site().meters(stays.door(load.from()), stays.door(load.to()));
        Figures figures = data.linkCosts().isDirect(load, stays)
                ? new Figures(meters.multiply(BigDecimal.valueOf(load.units())), 0, 0)
                : new Figures(BigDecimal.ZERO, load.units(), 0);
        int until = data.linkCosts().liesUntil(load, stays);
        return new DayShare(
                dayOf(load.destination() == null ? load.from() : load.to()),
                new Dockings(0, 0, load.units(), 0, CostBreakdown.ofLoad(data, stays, load), figures),
                load.destination() == null
                        ? uses(Resource.FLOOR, stays.start(load.from()), until, load.units())
                        : recentFloor(load.from(), until, load.units()));
    }

    /** Null unless its inbound truck is reported. */
    @Nullable
    DayShare of(Cargo.Stranded stranded) {
        int start = stays.start(stranded.from());
        return isReported(stranded.from())
                ? new DayShare(
                        dayOf(stranded.from()),
                        leftBehind(stranded),
                        uses(
                                Resource.FLOOR,
                                start,
                                start + stranded.periods(),
                                stranded.load().units()))
                : null;
    }

    /** The same for freight by destination that is taken off the floor, which counts for the day on which it is. */
    @Nullable
    DayShare ofCleared(Cargo.Stranded stranded, Instant at) {
        return isReported(stranded.from())
                ? new DayShare(
                        data.problem().site().dateAt(at),
                        leftBehind(stranded)
                                .plus(Dockings.ofClearing(stranded.load().units())),
                        recentFloor(
                                stranded.from(),
                                data.problem().grid().ceil(at),
                                stranded.load().units()))
                : null;
    }

    private Dockings leftBehind(Cargo.Stranded stranded) {
        int units = stranded.load().units();
        return new Dockings(
                0, 0, units, 0, CostBreakdown.ofLoad(data, stranded), new Figures(BigDecimal.ZERO, units, 0));
    }

    private @Nullable List<DayUse.Use> recentFloor(int feeder, int until, int units) {
        int remembered = until - data.problem().grid().periodsFor((int) ON_FLOOR.toMinutes());
        return uses(Resource.FLOOR, Math.max(stays.start(feeder), remembered), until, units);
    }

    /** Nothing is kept of what has no limit. */
    @Nullable
    List<DayUse.Use> uses(Resource resource, int from, int until, long amount) {
        Grid grid = data.problem().grid();
        List<DayUse.Use> uses = new ArrayList<>();
        if (data.supply(resource).isLimited() && amount > 0) {
            LocalDays.split(
                    data.problem().site(),
                    grid,
                    from,
                    until,
                    (date, first, last) ->
                            uses.add(new DayUse.Use(date, resource, grid.instant(first), grid.instant(last), amount)));
        }
        return uses.isEmpty() ? null : List.copyOf(uses);
    }

    LocalDate dayOf(int truck) {
        Problem problem = data.problem();
        return problem.site().dateAt(problem.grid().instant(stays.start(truck)));
    }
}
