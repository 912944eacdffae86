package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Span;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Past;
import crossdock.internal.model.rules.ProblemData;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Forgets trucks once they and their partners have left, so that a site's state does not grow with the days. */
final class Departures {
    /** How long a stored load waits for its truck to be announced, and how long a truck without a stay is listed. */
    static final Duration PATIENCE = Duration.ofDays(1);

    private final SiteStore store;
    private final Situation situation;
    private final ProblemData data;
    private final Instant now;
    private final Map<String, Truck> trucks = new LinkedHashMap<>();

    /** The stays of the trucks that have left, once the published plan shows them as they were. */
    private final Map<String, Assignment> left = new HashMap<>();

    /** The trucks to forget whatever their partners do. */
    private final Set<String> lapsed = new HashSet<>();

    private final Map<String, Plan.Visit> visits = new HashMap<>();

    Departures(SiteStore store, Situation situation, ProblemData data, List<Plan.Visit> published) {
        this.store = store;
        this.situation = situation;
        this.data = data;
        now = situation.now();
        data.problem().trucks().stream()
                .filter(truck -> situation.isBooked(truck.id()))
                .forEach(truck -> trucks.put(truck.id(), truck));
        published.forEach(visit -> visits.put(visit.stay().truck(), visit));
        published.forEach(this::noteIfLeft);
        for (Plan.Unplanned absent : data.omissions().unplanned()) {
            Truck truck = requireNonNull(trucks.get(absent.truck()));
            if (Collections.max(List.of(truck.bookedUntil(), truck.arrival(), truck.comesAt()))
                    .plus(PATIENCE)
                    .isBefore(now)) {
                lapsed.add(truck.id());
            }
        }
        for (Truck truck : trucks.values()) {
            Instant arrived = truck.actuals().arrivedAt();
            if (arrived != null
                    && truck.actuals().dockedAt() == null
                    && arrived.plus(SiteStore.MEMORY).isBefore(now)) {
                lapsed.add(truck.id());
            }
        }
    }

    private void noteIfLeft(Plan.Visit visit) {
        Assignment stay = RenamedDoors.follow(data.problem().site(), visit.stay());
        Truck truck = trucks.get(stay.truck());
        if (truck == null || stay.end().isAfter(now) || !truck.actuals().equals(visit.actuals())) {
            return;
        }
        Integer index = data.truckIndex(truck.id());
        Integer door = data.doorIndex(stay.door());
        boolean taken = truck.actuals().departedAt() != null
                || (data.problem().site().live().progress() == Tracking.ASSUMED
                        && !stay.start().isBefore(truck.arrival()));
        if (index != null && data.window(index).left()) {
            // A correction of another truck's report can change this one's stay.
            Grid grid = data.problem().grid();
            if (grid.instant(data.window(index).earliestStart()).equals(stay.start())
                    && grid.instant(data.window(index).earliestEnd()).equals(stay.end())) {
                left.put(truck.id(), stay);
            }
        } else if (taken && (door == null || !data.door(door).mode().serves(truck.direction()))) {
            // A stay at a door that is no longer there cannot be shown, and must not be planned a second time.
            left.put(truck.id(), stay);
            lapsed.add(truck.id());
        }
    }

    /**
     * Returns the ids of the trucks that it forgot, whose visits it has recorded and added to their days.
     *
     * @param rebooked a truck whose id is about to stand for another visit, so that freight must not hold it back.
     *     More such are likely to follow, so no other truck is then kept just for a report
     */
    Set<String> forget(Outbox outbox, Instant wall, @Nullable String rebooked) {
        Set<String> forgotten = new TreeSet<>(left.keySet());
        if (!forgotten.isEmpty()) {
            forgotten.removeAll(stillNeeded(rebooked));
        }
        forgotten.addAll(lapsed);
        if (forgotten.isEmpty()) {
            return forgotten;
        }
        long revision = store.currentHead().nextRevision();
        new VisitRecorder(store, outbox, wall).keep(situation, data, forgotten, left);
        Settlement settlement = Settlement.of(store, situation, data, forgotten, List.copyOf(left.values()));
        new DayRecorder(store, outbox).add(settlement.shares(), wall);
        store.slot(SiteStore.FAREWELLS, SiteStore.ordered(revision)).put(new Farewell.Group(List.copyOf(forgotten)));
        TruckRegister files = new TruckRegister(store);
        for (Truck truck : trucks.values()) {
            TruckEvents known = situation.file(truck.id());
            Set<String> delivered = new TreeSet<>(known.delivered());
            // A late event can bring a forgotten truck back, and its loads must not then look for trucks that are gone.
            Set<String> over = forgotten.contains(truck.id()) ? left.keySet() : forgotten;
            truck.takers().filter(over::contains).forEach(delivered::add);
            TruckEvents file = known.with(delivered, null);
            if (forgotten.contains(truck.id())) {
                Assignment stay = left.get(truck.id());
                files.forget(file, stay == null ? null : new Span(stay.start(), stay.end()));
                keepFarewell(truck, file, revision, settlement);
            } else if (!file.equals(known)) {
                store.booking(truck.id()).put(file);
            }
        }
        return forgotten;
    }

    private void keepFarewell(Truck truck, TruckEvents file, long revision, Settlement settlement) {
        Plan.Visit visit = visits.get(truck.id());
        SiteStore.Slot<Farewell> slot = store.farewell(truck.id());
        List<Farewell.Counted> counted = new ArrayList<>();
        slot.get()
                .filter(earlier -> truck.appointment().equals(earlier.appointment())
                        || (visit != null
                                && earlier.stay() != null
                                && earlier.stay()
                                        .stay()
                                        .end()
                                        .isAfter(visit.stay().start())))
                .ifPresent(sameVisit -> counted.addAll(sameVisit.counted()));
        settlement.stayOf(truck.id()).ifPresent(counted::add);
        slot.put(new Farewell(
                revision,
                store.booking(truck.id()).get().isPresent() ? null : truck.appointment(),
                store.gone(truck.id()).get().map(TruckEvents::presumed).orElse(null),
                file.since(),
                visit == null ? null : FormerStay.of(visit),
                List.copyOf(counted)));
    }

    private Set<String> stillNeeded(@Nullable String rebooked) {
        Set<String> needed = new HashSet<>();
        Map<String, Assignment> previous = Assignment.byTruck(data.problem().previous());
        left.forEach((id, stay) -> {
            Integer index = data.truckIndex(id);
            if (index != null
                    && !id.equals(rebooked)
                    && FreightHolds.holds(data, index, previous.getOrDefault(id, stay), rebooked == null)) {
                needed.add(id);
            }
        });
        trucks.forEach((id, truck) -> {
            Assignment stay = left.get(id);
            for (String taker : truck.takers().toList()) {
                if (stay == null) {
                    needed.add(taker);
                } else if (trucks.containsKey(taker)
                        ? !left.containsKey(taker) && !lapsed.contains(taker)
                        : now.isBefore(stay.end().plus(PATIENCE))) {
                    needed.add(id);
                }
            }
        });
        // Where two stays at a door overlapped as reported, each one's times in the plan depend on the other.
        List<String> forSuccessors = new ArrayList<>();
        Predicate<String> stays = id -> needed.contains(id) || (trucks.containsKey(id) && !left.containsKey(id));
        for (Past.Handover handover : data.omissions().handovers()) {
            if (stays.test(handover.first())) {
                needed.add(handover.second());
            } else if (stays.test(handover.second()) && handover.delayed()) {
                forSuccessors.add(handover.first());
            }
        }
        // A shunt is priced with the trailer's second stay.
        data.trailers()
                .seconds()
                .filter(second -> stays.test(data.truck(second).id()))
                .mapToObj(second -> data.truck(data.trailers().partner(second)).id())
                .filter(first -> !first.equals(rebooked))
                .forEach(needed::add);
        needed.addAll(forSuccessors);
        return needed;
    }
}
