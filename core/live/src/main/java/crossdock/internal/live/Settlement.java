package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.days.Dockings;
import crossdock.internal.live.visits.Moves;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.CostBreakdown;
import crossdock.internal.model.rules.Demand;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
    private final Shares shares;
    private final Set<String> forgotten;
    private final Map<String, Assignment> planned;
    private final Map<String, Farewell.Counted> ofStays = new TreeMap<>();
    private final Map<List<String>, SettledLoad> loads = new LinkedHashMap<>();

    private Settlement(
            SiteStore store, Situation situation, ProblemData data, Set<String> forgotten, List<Assignment> past) {
        this.store = store;
        this.situation = situation;
        this.data = data;
        this.forgotten = forgotten;
        planned = Assignment.byTruck(requireNonNull(data.problem().present()).planned());
        Map<String, Assignment> known = Assignment.byTruck(data.problem().previous());
        known.putAll(Assignment.byTruck(past));
        stays = Stays.of(data, List.copyOf(known.values()));
        shares = new Shares(data, stays);
    }

    /**
     * The situation and the dock are from before the trucks are forgotten.
     *
     * @param past the stays of the trucks that have left. A correction may have put older ones among the previous stays
     */
    static Settlement of(
            SiteStore store, Situation situation, ProblemData data, Set<String> forgotten, List<Assignment> past) {
        Settlement settlement = new Settlement(store, situation, data, forgotten, past);
        data.problem().trucks().forEach(settlement::noteLoads);
        data.cargo().transfers().forEach(settlement::settle);
        data.cargo().stranded().forEach(settlement::settle);
        settlement.stays.byStart().forEach(settlement::settleStay);
        settlement
                .loads
                .values()
                .forEach(load -> store.settledLoad(load.taker(), load.feeder(), load.appointment())
                        .put(load));
        return settlement;
    }

    List<DayShare> shares() {
        return Stream.concat(
                        ofStays.values().stream().map(Farewell.Counted::share),
                        loads.values().stream().flatMap(load -> Stream.ofNullable(load.share())))
                .toList();
    }

    Optional<Farewell.Counted> stayOf(String truckId) {
        return Optional.ofNullable(ofStays.get(truckId));
    }

    /** Late news can bring a forgotten truck back, and its loads must not count a second time. */
    private void noteLoads(Truck feeder) {
        for (String taker : feeder.takers().toList()) {
            if ((forgotten.contains(feeder.id()) || forgotten.contains(taker))
                    && !situation.file(feeder.id()).delivered().contains(taker)
                    && !isSettled(feeder)
                    && store.settledLoad(taker, feeder.id(), feeder.appointment())
                            .get()
                            .isEmpty()) {
                loads.put(
                        List.of(feeder.id(), taker),
                        new SettledLoad(
                                feeder.id(),
                                taker,
                                store.currentHead().nextRevision(),
                                feeder.appointment(),
                                endOf(taker),
                                null,
                                feeder.unitsFor(taker),
                                List.of()));
            }
        }
    }

    private @Nullable Instant endOf(String truckId) {
        Integer index = data.truckIndex(truckId);
        return index == null || !stays.isPlaced(index)
                ? null
                : data.problem().grid().instant(stays.end(index));
    }

    private void settle(Transfer load) {
        if (load.destination() == null) {
            loads.computeIfPresent(
                    List.of(data.truck(load.from()).id(), data.truck(load.to()).id()),
                    (key, settled) -> stays.isPlaced(load.from()) && stays.isPlaced(load.to())
                            ? settled.plus(shares.of(load), Moves.of(data, stays, load))
                            : settled);
        }
    }

    private void settle(Cargo.Stranded stranded) {
        String taker = stranded.load().to();
        if (taker != null) {
            loads.computeIfPresent(
                    List.of(data.truck(stranded.from()).id(), taker),
                    (key, settled) -> settled.plus(shares.of(stranded), Moves.of(data, stranded)));
        }
    }

    private boolean isSettled(Truck truck) {
        return store.settled(truck.id(), truck.due())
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
        SiteStore.Slot<Instant> settled = store.settled(truck.id(), truck.due());
        Instant replaced = settled.get().orElse(null);
        settled.put(PastVisit.of(truck, data.problem().grid().instant(end)).until());
        Figures late = new Figures(BigDecimal.ZERO, 0, window.delay(end) + window.overrun(end) > 0 ? 1 : 0);
        Dockings dockings = shares.isReported(index)
                ? new Dockings(1, 0, 0, window.overrun(end), CostBreakdown.ofStay(data, stays, index), late)
                        .plus(adherence(truck))
                : UNREPORTED;
        int start = stays.start(index);
        Demand demand = data.demand();
        List<DayUse.Use> work = shares.uses(
                Resource.CREW,
                demand.workFrom(index, start, end),
                demand.workUntil(index, start, end),
                shares.isReported(index) ? demand.workers(index) : 0);
        ofStays.put(
                truck.id(),
                new Farewell.Counted(
                        store.currentHead().nextRevision(),
                        truck.due(),
                        replaced,
                        new DayShare(shares.dayOf(index), dockings, work)));
    }

    private Dockings adherence(Truck truck) {
        Assignment intended = planned.get(truck.id());
        boolean followed =
                intended == null || intended.door().equals(truck.actuals().door());
        return followed ? Dockings.ofDoors(1, 0) : Dockings.ofDoors(0, 1);
    }
}
