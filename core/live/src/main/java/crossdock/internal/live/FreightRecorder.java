package crossdock.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Site;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the ledger of freight in step with a site's problem: what has been unloaded, and what has gone on a truck or been
 * cleared. It writes down what holds now, so whatever a correction undoes is struck out the same way.
 */
final class FreightRecorder {

    private final SiteStore store;
    private final Situation situation;
    private final ProblemData data;
    private final FreightLedger ledger;
    private final Shares shares;

    /** By their names in the problem. Those of one truck id are in the order of its visits. */
    private final Map<String, Unloading> unloadings;

    private final Map<Integer, List<Transfer>> aboard;

    /** The forgotten trucks whose loads are to be worked out again. */
    private final Set<String> doubted = new TreeSet<>();

    private boolean changesProblem;

    private FreightRecorder(SiteStore store, Situation situation, ProblemData data) {
        this.store = store;
        this.situation = situation;
        this.data = data;
        ledger = situation.ledger();
        unloadings = new LinkedHashMap<>(ledger.byName());
        aboard = data.freight().commitments().transfers().stream().collect(Collectors.groupingBy(Transfer::to));
        Stays begun = new Stays(data.trucks());
        for (int truck = 0; truck < data.trucks(); truck++) {
            Window window = data.window(truck);
            if (window.docked()) {
                begun.set(truck, window.door(), window.earliestStart(), window.earliestEnd());
            }
        }
        shares = new Shares(data, begun);
    }

    /** Returns whether the site's problem is then another than this one. */
    static boolean record(SiteStore store, Outbox outbox, Instant wall, Situation situation, ProblemData data) {
        if (situation.ledger().byFeeder().isEmpty()) {
            return false;
        }
        FreightRecorder recorder = new FreightRecorder(store, situation, data);
        recorder.noteNames();
        situation.bookings().stream().filter(Truck::isInbound).forEach(recorder::noteUnloading);
        Map<String, Assignment> previous = Assignment.byTruck(data.problem().previous());
        situation.bookings().stream()
                .filter(Shipment::takesFreight)
                .forEach(truck -> recorder.noteShipment(truck, previous.get(truck.id())));
        recorder.doubtWhatIsOverdrawn();
        if (!recorder.changesProblem) {
            CapacityLog.of(store).events().forEach(recorder::clear);
        }
        recorder.changesProblem = recorder.changesProblem || OldFreight.merge(recorder.unloadings, situation);
        new DayRecorder(store, outbox).add(recorder.save(), wall);
        long recalled = recorder.doubted.stream()
                .filter(id -> Recall.lastVisit(store, outbox, wall, id))
                .count();
        return recorder.changesProblem || recalled > 0;
    }

    private void noteNames() {
        Unloading.Renaming now = new Unloading.Renaming(situation.now(), situation.sequence());
        unloadings.replaceAll((name, visit) -> visit.with(
                name.equals(visit.feeder()) ? null : requireNonNullElse(visit.renamed(), now), visit.gone()));
    }

    private void noteUnloading(Truck truck) {
        Unloading known = unloadings.get(truck.id());
        if (known == null ? truck.freight().isEmpty() : !known.feeder().equals(truck.id())) {
            return;
        }
        Integer index = data.truckIndex(truck.id());
        boolean unloaded = index == null
                ? truck.actuals().dockedAt() != null || truck.actuals().departedAt() != null
                : data.window(index).docked();
        if (known != null && known.call().lostItsDoor(data.problem().site(), truck, situation.now())) {
            return;
        }
        if (unloaded) {
            unloadings.put(truck.id(), unloadingOf(truck, index, known));
        } else if (known != null) {
            unloadings.remove(truck.id());
            doubt(known, part -> true);
            changesProblem |= !known.gone().isEmpty();
        }
    }

    private Unloading unloadingOf(Truck truck, @Nullable Integer index, @Nullable Unloading known) {
        Call call = Call.of(data, truck);
        Site site = data.problem().site();
        if (known != null && known.isOvertakenBy(truck)) {
            call = call.bookedAs(known.call());
        }
        return new Unloading(
                truck.id(),
                known != null
                        ? known.alias()
                        : Unloading.alias(
                                truck.id(),
                                call.began().atZone(site.zone()),
                                alias -> unloadings.values().stream()
                                        .anyMatch(other -> other.alias().equals(alias))),
                null,
                call,
                Math.min(
                        Limits.HANDLING_MINUTES,
                        (index == null ? 1 : data.window(index).handling())
                                * site.grid().periodMinutes()),
                truck.carrier(),
                truck.terms().storagePerUnitHour(),
                known != null && known.isOvertakenBy(truck) ? known.freight() : truck.freight(),
                known == null ? List.of() : known.gone());
    }

    private void noteShipment(Truck truck, @Nullable Assignment stay) {
        Shipment known = ledger.shipment(truck.id());
        Integer index = data.truckIndex(truck.id());
        if (known != null) {
            if (known.call().lostItsDoor(data.problem().site(), truck, situation.now())) {
                return;
            }
            unloadings.replaceAll((name, visit) -> known.feeders().contains(visit.feeder())
                    ? visit.without(
                            part -> part.taker() != null && part.receipt().equals(known.receipt()))
                    : visit);
        }
        if (index == null || !data.freight().commitments().isClosed(index)) {
            Shipment.replace(store, truck.id(), known, null);
            return;
        }
        String receipt = known != null ? known.receipt() : store.currentHead().nextRevision() + " " + truck.id();
        Set<String> feeders = new TreeSet<>();
        for (Transfer load : aboard.getOrDefault(index, List.of())) {
            Unloading.Gone part = new Unloading.Gone(
                    truck.id(),
                    receipt,
                    requireNonNull(load.destination()),
                    load.units(),
                    load.hold() == Plan.Hold.REPORTED,
                    shares.of(load));
            unloadings.computeIfPresent(data.truck(load.from()).id(), (name, visit) -> {
                feeders.add(visit.feeder());
                return visit.plus(part);
            });
        }
        List<Take> planned = new ArrayList<>();
        for (Take take : stay == null ? List.<Take>of() : stay.takes()) {
            Unloading visit = unloadings.get(take.from());
            planned.add(visit == null ? take : take.withFrom(visit.alias()));
            feeders.add(visit == null ? take.from() : visit.feeder());
        }
        Shipment.replace(
                store, truck.id(), known, new Shipment(receipt, Call.of(data, truck), planned, List.copyOf(feeders)));
        requireNonNullElse(data.truck(index).haul().loaded(), List.<Take>of()).forEach(take -> makeWayFor(take, index));
    }

    /** A report outranks what the plan assumed of other trucks, and a clearing. */
    private void makeWayFor(Take reported, int taker) {
        Unloading visit = unloadings.get(reported.from());
        if (visit != null && reported.destination() != null && !FreightHolds.isAboard(data, reported, taker)) {
            Predicate<Unloading.Gone> weaker =
                    part -> !part.reported() && part.destination().equals(reported.destination());
            doubt(visit, weaker);
            Unloading uncleared = visit.without(part -> part.taker() == null && weaker.test(part));
            unloadings.put(reported.from(), uncleared);
            changesProblem |= !uncleared.equals(visit);
        }
    }

    /** A corrected booking can have less than has gone. */
    private void doubtWhatIsOverdrawn() {
        unloadings.replaceAll((name, visit) -> {
            Map<String, Integer> balance = visit.balance(part -> true);
            Predicate<Unloading.Gone> overdrawn = part -> balance.getOrDefault(part.destination(), 0) < 0;
            doubt(visit, overdrawn);
            Unloading uncleared = visit.without(part -> part.taker() == null && overdrawn.test(part));
            changesProblem |= !uncleared.equals(visit);
            return uncleared;
        });
    }

    private void doubt(Unloading visit, Predicate<Unloading.Gone> which) {
        visit.gone().stream()
                .filter(which.and(ledger::isOutOfProblem))
                .flatMap(part -> Stream.ofNullable(part.taker()))
                .forEach(doubted::add);
    }

    /** What is on a truck stays there. */
    private void clear(Event event) {
        if (!(event.fact() instanceof Event.LoadsCleared cleared) || cleared.destination() == null) {
            return;
        }
        unloadings.replaceAll((name, visit) -> {
            Integer index = data.truckIndex(name);
            String destination = requireNonNull(cleared.destination());
            int units = index == null || !visit.isClearedBy(event) ? 0 : onFloor(index, visit, destination);
            if (index == null || units <= 0) {
                return visit;
            }
            changesProblem = true;
            Cargo.Stranded lot = data.freight().leftBehind(index, destination, units);
            Instant at = Collections.min(List.of(event.at(), situation.now()));
            return visit.plus(
                    new Unloading.Gone(null, event.id(), destination, units, false, shares.ofCleared(lot, at)));
        });
    }

    private int onFloor(int feeder, Unloading visit, String destination) {
        int loaded = aboard.values().stream()
                .flatMap(List::stream)
                .filter(load -> load.from() == feeder
                        && destination.equals(load.destination())
                        && (load.hold() != Plan.Hold.FIXED
                                || data.window(load.to()).left()))
                .mapToInt(Transfer::units)
                .sum();
        return visit.balance(ledger::isOutOfProblem).getOrDefault(destination, 0) - loaded;
    }

    private List<DayShare> save() {
        Map<String, List<Unloading>> after =
                unloadings.values().stream().collect(Collectors.groupingBy(Unloading::feeder));
        Set<String> feeders = new TreeSet<>(after.keySet());
        feeders.addAll(ledger.byFeeder().keySet());
        return feeders.stream()
                .flatMap(id ->
                        Unloadings.replace(store, id, ledger.visitsOf(id), after.getOrDefault(id, List.of())).stream())
                .toList();
    }
}
