package crossdock.internal.live;

import crossdock.internal.live.days.Dockings;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Prices the stays of trucks that are being forgotten. A load leaves the site's state with the first of its two trucks, so
 * it is priced then, for the day on which its inbound truck docked.
 */
final class Settlement {
    private static final Dockings UNREPORTED = new Dockings(0, 1, 0, 0, Cost.ZERO, Figures.NONE);

    private final SiteStore store;
    private final Situation situation;
    private final ProblemData data;
    private final Stays stays;
    private final Set<String> forgotten;
    private final Map<LocalDate, Dockings> days = new TreeMap<>();

    private Settlement(SiteStore store, Situation situation, ProblemData data, Set<String> forgotten) {
        this.store = store;
        this.situation = situation;
        this.data = data;
        this.forgotten = forgotten;
        stays = Stays.of(data, data.problem().previous());
    }

    /** What each day gains. The situation and the dock are from before the trucks were forgotten. */
    static Map<LocalDate, Dockings> of(SiteStore store, Situation situation, ProblemData data, Set<String> forgotten) {
        Settlement settlement = new Settlement(store, situation, data, forgotten);
        data.cargo().transfers().forEach(settlement::settle);
        data.cargo().stranded().forEach(settlement::settle);
        settlement.stays.byStart().forEach(settlement::settleStay);
        return settlement.days;
    }

    private void settle(Transfer load) {
        if (isDue(load.from(), data.truck(load.to()).id()) && isReported(load.to())) {
            Figures figures = data.linkCosts().isDirect(load, stays)
                    ? new Figures(meters(load).multiply(BigDecimal.valueOf(load.units())), 0, 0)
                    : new Figures(BigDecimal.ZERO, load.units(), 0);
            add(load.from(), new Dockings(0, 0, load.units(), 0, CostBreakdown.ofLoad(data, stays, load), figures));
        }
    }

    private BigDecimal meters(Transfer load) {
        return data.problem().site().meters(stays.door(load.from()), stays.door(load.to()));
    }

    private void settle(Cargo.Stranded stranded) {
        if (isDue(stranded.from(), stranded.load().to())) {
            int units = stranded.load().units();
            add(
                    stranded.from(),
                    new Dockings(
                            0,
                            0,
                            units,
                            0,
                            CostBreakdown.ofLoad(data, stranded),
                            new Figures(BigDecimal.ZERO, units, 0)));
        }
    }

    /** Late news can bring a forgotten truck back, and it must not count a second time. */
    private boolean isDue(int feeder, String taker) {
        Truck truck = data.truck(feeder);
        return (forgotten.contains(truck.id()) || forgotten.contains(taker))
                && isReported(feeder)
                && !situation.file(truck.id()).delivered().contains(taker)
                && !isSettled(truck);
    }

    private boolean isSettled(Truck truck) {
        return store.settled(truck)
                .get()
                .filter(until -> new PastVisit(truck.due(), until).isFor(truck))
                .isPresent();
    }

    private void settleStay(int index) {
        Truck truck = data.truck(index);
        Window window = data.window(index);
        if (!forgotten.contains(truck.id()) || !window.left() || isSettled(truck)) {
            return;
        }
        int end = stays.end(index);
        store.settled(truck)
                .put(PastVisit.of(truck, data.problem().grid().instant(end)).until());
        Figures late = new Figures(BigDecimal.ZERO, 0, window.delay(end) + window.overrun(end) > 0 ? 1 : 0);
        add(
                index,
                isReported(index)
                        ? new Dockings(1, 0, 0, window.overrun(end), CostBreakdown.ofStay(data, stays, index), late)
                        : UNREPORTED);
    }

    private boolean isReported(int truck) {
        Actuals actuals = data.truck(truck).actuals();
        return stays.isPlaced(truck) && actuals.dockedAt() != null && actuals.departedAt() != null;
    }

    private void add(int truck, Dockings more) {
        Problem problem = data.problem();
        days.merge(problem.site().dateAt(problem.grid().instant(stays.start(truck))), more, Dockings::plus);
    }
}
