package crossdock.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.messages.DoorPlan;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Grid;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A configured site at one moment, read from its store. */
final class Situation {
    private final Map<String, TruckEvents> files = new LinkedHashMap<>();
    private final Map<String, Truck> trucks = new LinkedHashMap<>();
    private final WaitingFreight freight;
    private final long sequence;
    private final DoorLog doorLog;
    private final Instant now;
    private final Problem problem;
    private final Set<String> provisional;

    Situation(SiteStore store, Instant wall) {
        now = store.currentHead().present(wall);
        doorLog = store.doorLog().get().orElse(DoorLog.EMPTY);
        Site site = store.site().withLiveDefaults();
        for (TruckEvents file : store.bookings()) {
            files.put(file.id(), file);
            Optional.ofNullable(file.truckAt(now)).ifPresent(truck -> trucks.put(file.id(), truck));
        }
        Optional<DoorPlan> standing = store.plan().get();
        sequence = standing.map(DoorPlan::sequence).orElse(0L);
        Present published =
                standing.map(plan -> Present.under(now, plan.plan())).orElse(new Present(now, List.of(), List.of()));
        freight = new WaitingFreight(store, site, now, trucks);
        CapacityLog capacityLog = CapacityLog.of(store);
        // A plan shows the crew of whole days, from that of its first truck on.
        Instant first = Stream.concat(trucks.values().stream(), freight.standIns().stream())
                .map(Truck::comesAt)
                .reduce(now, BinaryOperator.minBy(Comparator.naturalOrder()));
        Site staffed = capacityLog.applyTo(
                site, site.dateAt(first).atStartOfDay(site.zone()).toInstant());
        problem = RenamedDoors.apply(Problem.running(
                doorLog.applyTo(staffed, site.grid().instant(site.grid().floor(now))),
                Stream.concat(
                                trucks.values().stream()
                                        .map(truck -> freight.applyTo(
                                                undelivered(asHandled(truck, site, store)), file(truck.id()))),
                                freight.standIns().stream())
                        .toList(),
                freight.applyTo(
                                store.pendingStays()
                                        .get()
                                        .orElse(PendingStays.NONE)
                                        .applyTo(published),
                                sequence)
                        .withLeftovers(Leftovers.of(store).at(now, capacityLog))));
        provisional = standing.map(DoorPlan::provisional).orElse(Set.of());
    }

    /** The trucks of the published plan whose stays have not settled. */
    Set<String> provisional() {
        return provisional;
    }
    /** Handling by the pallet took as long as all of a truck's pallets did, also those whose other truck is forgotten. */
    private Truck asHandled(Truck truck, Site site, SiteStore store) {
        HandlingRule rule = site.handling();
        if (rule == null || truck.handlingMinutes() != null) {
            return truck;
        }
        if (truck.isInbound()) {
            return file(truck.id()).delivered().isEmpty() ? truck : truck.withHandling(rule.minutes(truck.units()));
        }
        long forgotten = truck.actuals().departedAt() == null
                ? 0
                : SettledLoad.of(store, truck).stream()
                        .filter(load -> !trucks.containsKey(load.feeder()))
                        .mapToLong(load -> requireNonNullElse(load.units(), 0))
                        .sum();
        return forgotten == 0
                ? truck
                : truck.withHandling(rule.minutes(forgotten
                        + trucks.values().stream()
                                .mapToLong(feeder -> feeder.unitsFor(truck.id()))
                                .sum()));
    }

    /** An outbound truck that was forgotten and is recalled has its loads again. One on its next visit has not. */
    private Truck undelivered(Truck truck) {
        Set<String> delivered = file(truck.id()).delivered();
        if (delivered.isEmpty()) {
            return truck;
        }
        return truck.withLoads(truck.loads().stream()
                .filter(load -> load.to() == null
                        || !delivered.contains(load.to())
                        || (trucks.containsKey(load.to())
                                && trucks.get(load.to()).actuals().departedAt() != null))
                .toList());
    }

    Instant now() {
        return now;
    }

    Problem problem() {
        return problem;
    }

    /** The trucks as they are booked. The problem has them without what has gone, and the {@link #standIns} too. */
    Collection<Truck> bookings() {
        return Collections.unmodifiableCollection(trucks.values());
    }

    boolean isBooked(String truckId) {
        return trucks.containsKey(truckId);
    }

    /** For the forgotten trucks whose freight still waits. */
    List<Truck> standIns() {
        return freight.standIns();
    }

    FreightLedger ledger() {
        return freight.ledger();
    }

    /** That of the published plan. */
    long sequence() {
        return sequence;
    }

    TruckEvents file(String truckId) {
        return requireNonNull(files.get(truckId));
    }

    /** What is odd about the events, and does not show in the problem. */
    List<String> warnings() {
        return Stream.of(
                        warning(
                                "A departure before its docking does not count, so these have not left: ",
                                ids(TruckEvents::departedBeforeDocking)),
                        warning(
                                "Cancelled after docking, so planned until they depart: ",
                                ids(TruckEvents::isCancelled)),
                        warning(
                                "Closed by an event, but not doors of this site: ",
                                doorLog.unknownDoors(problem.site(), now)))
                .flatMap(Optional::stream)
                .toList();
    }

    private List<String> ids(Predicate<TruckEvents> test) {
        return files.values().stream().filter(test).map(TruckEvents::id).toList();
    }

    private static Optional<String> warning(String text, List<String> names) {
        return names.isEmpty() ? Optional.empty() : Optional.of(text + Words.some(names) + ".");
    }

    /** The first time after now at which the problem may be another, with no event. */
    @Nullable
    Instant nextChange() {
        Grid grid = problem.site().grid();
        Stream<Instant> period =
                files.isEmpty() && standIns().isEmpty() && doorLog.events().isEmpty()
                        ? Stream.of()
                        : Stream.of(grid.isBoundary(now) ? now.plusNanos(1) : grid.instant(grid.ceil(now)));
        Duration patience = requireNonNull(problem.site().live().noShowAfter());
        Stream<Instant> absences = problem.trucks().stream()
                .filter(truck -> problem.site().live().progress() == Tracking.REPORTED
                        && !truck.actuals().hasCome())
                .flatMap(truck ->
                        Stream.of(truck.arrival().plusNanos(1), truck.arrival().plus(patience)));
        Stream<Instant> early =
                files.values().stream().flatMap(file -> file.events().stream()).map(Event::happenedAt);
        // A day is over only once the view says so, and that must not wait for the next truck.
        Stream<Instant> midnight = Stream.of(problem.site()
                .dateAt(now)
                .plusDays(1)
                .atStartOfDay(problem.site().zone())
                .toInstant());
        return Stream.of(period, absences, early, midnight)
                .flatMap(times -> times)
                .filter(now::isBefore)
                .min(Comparator.naturalOrder())
                .orElse(null);
    }
}
