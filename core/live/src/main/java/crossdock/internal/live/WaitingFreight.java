package crossdock.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Present;
import crossdock.internal.model.Site;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Puts the freight that waits into a site's problem. An inbound truck that is forgotten is stood in for while any of its
 * freight is left, and every load names the visit that it is from.
 */
final class WaitingFreight {

    private final SiteStore store;
    private final Site site;

    private final Map<String, Truck> booked;
    private final FreightLedger ledger;
    private final List<Truck> standIns = new ArrayList<>();

    WaitingFreight(SiteStore store, Site site, Instant now, Map<String, Truck> booked) {
        this.store = store;
        this.site = site;

        this.booked = booked;
        ledger = new FreightLedger(store, booked);
        ledger.byName().forEach((name, visit) -> {
            List<Load> left = visit.left(ledger::isOutOfProblem);
            if (!left.isEmpty()
                    && !booked.containsKey(name)
                    && !visit.call().began().isAfter(now)) {
                standIns.add(visit.asTruck(name, left, site, now));
            }
        });
    }

    FreightLedger ledger() {
        return ledger;
    }

    List<Truck> standIns() {
        return Collections.unmodifiableList(standIns);
    }

    /** A booked truck as the problem has it. */
    Truck applyTo(Truck truck, TruckEvents file) {
        if (truck.isInbound()) {
            Unloading visit = ledger.byName().get(truck.id());
            return visit == null ? truck : withoutWhatHasGone(truck, visit);
        }
        Haul haul = truck.haul();
        return haul.equals(Haul.NONE)
                ? truck
                : truck.withHaul(new Haul(
                        haul.destinations(),
                        haul.capacity(),
                        trailer(truck),
                        fixed(truck, file),
                        reported(truck, file)));
    }

    private Truck withoutWhatHasGone(Truck truck, Unloading visit) {
        Map<String, Integer> left = new TreeMap<>(visit.isOvertakenBy(truck) ? visit.freight() : truck.freight());
        visit.gone().stream()
                .filter(ledger::isOutOfProblem)
                .forEach(part -> left.computeIfPresent(
                        part.destination(), (place, units) -> units > part.units() ? units - part.units() : null));
        if (left.equals(truck.freight())) {
            return truck;
        }
        HandlingRule rule = site.handling();
        return (rule == null || truck.handlingMinutes() != null
                        ? truck
                        : truck.withHandling(rule.minutes(truck.units())))
                .withLoads(Stream.concat(
                                truck.loads().stream().filter(load -> load.destination() == null),
                                left.entrySet().stream().map(lot -> Load.forDestination(lot.getKey(), lot.getValue())))
                        .toList());
    }

    /** Nothing is left to wait for once the trailer's first stay is forgotten, even if its id is booked for another day. */
    private @Nullable String trailer(Truck truck) {
        String after = truck.haul().after();
        if (after == null) {
            return null;
        }
        Truck first = booked.get(after);
        boolean over = first == null
                ? store.farewell(after)
                        .get()
                        .filter(gone -> gone.stay() != null)
                        .isPresent()
                : first.appointment().isAfter(truck.bookedUntil().plus(TruckEvents.BETWEEN_VISITS));
        return over ? null : after;
    }

    /** A fix is about the visits that the ids stood for when it was made. */
    private List<Take> fixed(Truck truck, TruckEvents file) {
        if (truck.haul().fixed().isEmpty()) {
            return List.of();
        }
        Instant at = requireNonNull(file.newest(Event.LoadsFixed.class)).at();
        boolean forEarlierVisit = Shipment.recent(store, truck.id()).stream()
                .anyMatch(other ->
                        !other.isFor(truck) && other.call().stay().until().isAfter(at));
        return forEarlierVisit
                ? List.of()
                : renamed(truck.haul().fixed(), renaming -> !renaming.at().isBefore(at));
    }

    /** @param since whether the takes are from before that renaming */
    private List<Take> renamed(List<Take> takes, Predicate<Unloading.Renaming> since) {
        return takes.stream()
                .map(take -> take.withFrom(ledger.visitsOf(take.from()).stream()
                        .filter(visit -> visit.renamed() == null || since.test(visit.renamed()))
                        .findFirst()
                        .map(ledger::nameOf)
                        .orElseGet(() -> ledger.nameFor(take.from()))))
                .toList();
    }

    /** A scanner knows only a truck's id. Its units are from the last visit before the report, and past those from earlier ones. */
    private @Nullable List<Take> reported(Truck truck, TruckEvents file) {
        List<Take> report = truck.haul().loaded();
        if (report == null) {
            return null;
        }
        Instant at = requireNonNull(file.newest(Event.TruckLoaded.class)).at();
        Instant until =
                Collections.min(List.of(at, requireNonNullElse(truck.actuals().departedAt(), at)));
        List<Take> takes = new ArrayList<>();
        for (Take take : report) {
            List<Unloading> visits = ledger.visitsOf(take.from()).stream()
                    .filter(visit ->
                            take.destination() != null && !visit.call().began().isAfter(until))
                    .toList();
            int rest = take.units();
            for (int index = visits.size() - 1; index >= 0 && rest > 0; index--) {
                int there = visits.get(index)
                        .balance(part -> part.reported() && ledger.isOutOfProblem(part))
                        .getOrDefault(requireNonNull(take.destination()), 0);
                if (there > 0) {
                    takes.add(new Take(ledger.nameOf(visits.get(index)), take.destination(), Math.min(rest, there)));
                    rest -= Math.min(rest, there);
                }
            }
            if (rest > 0) {
                String name =
                        visits.isEmpty() ? ledger.nameFor(take.from()) : ledger.nameOf(visits.get(visits.size() - 1));
                takes.add(new Take(name, take.destination(), rest));
            }
        }
        return takes;
    }

    /** @param sequence that of the plan which the stays are from */
    Present applyTo(Present present, long sequence) {
        if (ledger.byFeeder().isEmpty()) {
            return present;
        }
        Map<String, Assignment> stays = Assignment.byTruck(present.previous());
        stays.replaceAll(
                (id, stay) -> stay.withTakes(renamed(stay.takes(), renaming -> renaming.sequence() >= sequence)));
        for (Truck truck : booked.values()) {
            Shipment shipment = ledger.shipment(truck.id());
            if (shipment != null) {
                Call call = shipment.call();
                if (call.door() != null && truck.actuals().isComplete()) {
                    stays.putIfAbsent(
                            truck.id(),
                            new Assignment(
                                    truck.id(),
                                    call.door(),
                                    call.stay().from(),
                                    call.stay().until()));
                }
                List<Take> planned = shipment.planned().stream()
                        .map(take -> take.withFrom(ledger.nameOrFeederFor(take.from())))
                        .toList();
                stays.computeIfPresent(truck.id(), (id, stay) -> stay.withTakes(planned));
            }
        }
        return present.withStays(List.copyOf(stays.values()), present.planned());
    }
}
