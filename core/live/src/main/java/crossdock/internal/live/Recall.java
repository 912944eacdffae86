package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Truck;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Undoes what a mistaken event led to beyond the facts: the stays that it moved, the trucks and loads that were forgotten
 * after it, and their share in the days' totals. Whatever has left all the same is then forgotten and counted again.
 */
final class Recall {
    private final SiteStore store;
    private final DayRecorder days;
    private final VisitRecorder visits;
    private final TruckRegister register;
    private final Instant wall;
    private final long revision;

    private final List<PendingStays.Entry> stays = new ArrayList<>();
    private final List<DayShare> uncounted = new ArrayList<>();

    /** The trucks that the mistake was about, or may have displaced. */
    private final Set<String> affected = new TreeSet<>();

    /** @param revision the first that had the mistake */
    Recall(SiteStore store, Outbox outbox, Instant wall, long revision) {
        this.store = store;
        this.wall = wall;
        this.revision = revision;
        days = new DayRecorder(store, outbox);
        visits = new VisitRecorder(store, outbox, wall);
        register = new TruckRegister(store);
    }

    /**
     * A truck whose facts have been corrected, and those that came after it at a door where it was said to be.
     *
     * @param news the mistake, or what corrects it
     * @param was the truck until now
     * @param mattered false if newer news had already replaced the mistake, so that the stays no longer come from it
     */
    void truck(Event.AboutTruck news, @Nullable Truck was, boolean mattered) {
        List<PlanChange.Move> moves = mattered ? PlanChange.movesFor(store, revision) : List.of();
        affected.add(news.truckId());
        if (was != null) {
            bringBack(was.id(), was);
            settledLoadsOf(was).forEach(this::unsettle);
            if (mattered && was.actuals().door() != null) {
                addTrucksAt(was.actuals().door(), moves);
                leaveDoor(was.id());
            }
        }
        if (mattered && news instanceof Event.TruckPinned) {
            PendingStays.keepStayOf(store, news.truckId());
        }
        if (!mattered && news instanceof Event.TruckDocked docked) {
            addTrucksAt(docked.door(), moves);
        }
        finish(moves);
    }

    /** The first revision that counted this visit's stay, or one of its loads, as unreported. */
    static OptionalLong unpricedSince(SiteStore store, Truck truck) {
        return LongStream.concat(
                        store.farewell(truck.id()).get().stream()
                                .filter(gone -> gone.stay() != null
                                        && truck.actuals()
                                                .times()
                                                .anyMatch(gone.stay().stay().end()::isAfter))
                                .flatMap(gone -> gone.counted().stream())
                                .filter(counted -> Objects.equals(counted.due(), truck.due())
                                        && counted.share().dockings().unreported() > 0)
                                .mapToLong(Farewell.Counted::revision),
                        SettledLoad.of(store, truck).stream()
                                .filter(load -> load.share() == null)
                                .mapToLong(SettledLoad::revision))
                .min();
    }

    /** Books a forgotten truck again as it was, so that its load is worked out anew. Returns whether it did. */
    static boolean lastVisit(SiteStore store, Outbox outbox, Instant wall, String id) {
        Truck truck = store.gone(id).get().map(TruckEvents::truck).orElse(null);
        store.farewell(id)
                .get()
                .filter(gone -> truck != null && gone.revision() > 0 && gone.stay() != null && gone.isFor(truck))
                .ifPresent(gone -> new Recall(store, outbox, wall, gone.revision()).visit(requireNonNull(truck)));
        return truck != null && store.booking(id).get().isPresent();
    }

    /** The first revision that counted this visit's stay, or one of its loads. */
    static OptionalLong countedSince(SiteStore store, Truck truck) {
        return LongStream.concat(
                        store.farewell(truck.id()).get().stream()
                                .filter(gone -> gone.revision() > 0 && gone.isFor(truck))
                                .mapToLong(Farewell::revision),
                        SettledLoad.of(store, truck).stream()
                                .filter(load -> load.takerLeft() != null
                                        && load.takerLeft().isAfter(truck.comesAt()))
                                .mapToLong(SettledLoad::revision))
                .min();
    }

    /** A visit that is to be counted again, with its loads. */
    void visit(Truck truck) {
        bringBack(truck.id(), truck);
        settledLoadsOf(truck).forEach(this::unsettle);
        affected.add(truck.id());
        finish(List.of());
    }

    private void addTrucksAt(String door, List<PlanChange.Move> moves) {
        moves.stream()
                .filter(move -> move.begun() && isAt(door, move.from()))
                .forEach(move -> affected.add(move.truck()));
        Farewell.since(store, revision).stream()
                .filter(other -> store.farewell(other)
                        .get()
                        .filter(gone -> isAt(door, gone.stay()))
                        .isPresent())
                .forEach(affected::add);
    }

    /** After a mistake that concerned every truck, such as one in the clock. */
    void everyTruck() {
        affected.addAll(Farewell.since(store, revision));
        staysOnly();
    }

    /** After a mistake that can only have moved trucks. */
    void staysOnly() {
        finish(PlanChange.movesFor(store, revision));
    }

    private boolean isAt(String door, @Nullable FormerStay former) {
        return former != null
                && store.site()
                        .doorNow(former.stay().door())
                        .equals(store.site().doorNow(door));
    }

    /** Under assumed progress, the stay that a docking made would outlive its report. */
    private void leaveDoor(String id) {
        Truck truck = store.bookedTruck(id);
        if (truck != null && truck.actuals().dockedAt() == null) {
            store.plan().get().stream()
                    .flatMap(plan -> plan.plan().content().visits().stream())
                    .filter(visit -> visit.stay().truck().equals(id))
                    .forEach(visit ->
                            stays.add(PendingStays.Entry.of(FormerStay.of(visit).forTruck(truck))));
        }
    }

    private void finish(List<PlanChange.Move> moves) {
        affected.forEach(this::bringBack);
        affected.forEach(this::reopenLoads);
        Instant now = store.currentHead().present(wall);
        for (PlanChange.Move move : moves) {
            Truck truck = store.bookedTruck(move.truck());
            if (truck == null || !(move.begun() || !move.from().stay().start().isBefore(now))) {
                continue;
            }
            Assignment stay = move.from().forTruck(truck);
            if (affected.contains(truck.id())) {
                stays.add(PendingStays.Entry.of(stay));
            } else if (move.to() == null || move.to().isMovedFrom(stay)) {
                stays.add(new PendingStays.Entry(truck.id(), stay, move.to()));
            }
        }
        PendingStays.add(store, stays);
        days.add(uncounted, wall);
        if (!stays.isEmpty()) {
            store.head().put(store.currentHead().changed(0, 0));
        }
    }

    private void bringBack(String id) {
        bringBack(id, store.bookedTruck(id));
    }

    /** @param booking if given, it must be for the visit that was forgotten, and not for a later one under the same id */
    private void bringBack(String id, @Nullable Truck booking) {
        Farewell farewell = store.farewell(id).get().orElse(null);
        if (farewell == null || farewell.revision() < revision || (booking != null && !farewell.isFor(booking))) {
            return;
        }
        TruckEvents file = register.known(id);
        TruckEvents back =
                new TruckEvents(file.events(), file.delivered(), null, farewell.since()).unlessItComesAgain();
        Truck truck = back.truck();
        boolean booked = register.reinstate(id, back);
        if (!booked && truck != null) {
            return;
        }
        if (booked && farewell.stay() != null) {
            stays.add(PendingStays.Entry.of(farewell.stay().forTruck(requireNonNull(truck))));
        }
        List<Farewell.Counted> counted = new ArrayList<>(farewell.counted());
        while (!counted.isEmpty() && counted.get(counted.size() - 1).revision() >= revision) {
            Farewell.Counted last = counted.remove(counted.size() - 1);
            SiteStore.Slot<Instant> settled = store.settled(id, last.due());
            Optional.ofNullable(last.replaced()).ifPresentOrElse(settled::put, settled::clear);
            uncount(last.share());
        }
        store.farewell(id).put(farewell.undone(counted));
        visits.reopen(id);
    }

    private void reopenLoads(String id) {
        Truck truck = store.bookedTruck(id);
        if (truck == null) {
            return;
        }
        SettledLoad.of(store, truck).stream()
                .filter(load -> load.revision() >= revision)
                .forEach(this::reopen);
        truck.takers().forEach(this::bringBack);
    }

    private List<SettledLoad> settledLoadsOf(Truck feeder) {
        return SettledLoad.broughtBy(store, feeder)
                .filter(load -> load.revision() >= revision)
                .toList();
    }

    private void reopen(SettledLoad load) {
        Truck feeder = register.known(load.feeder()).truck();
        if (feeder != null && feeder.appointment().equals(load.appointment())) {
            bringBack(load.feeder());
            if (store.bookedTruck(load.feeder()) != null) {
                unsettle(load);
            }
        }
    }

    private void unsettle(SettledLoad load) {
        store.settledLoad(load.taker(), load.feeder(), load.appointment()).clear();
        uncount(load.share());
        Leftovers.of(store)
                .without(entry -> entry.feeder().equals(load.feeder())
                        && entry.taker().equals(load.taker())
                        && entry.appointment().equals(load.appointment()))
                .saveIn(store);
        bringBack(load.feeder());
        bringBack(load.taker());
        store.booking(load.feeder()).get().ifPresent(file -> {
            Set<String> delivered = new TreeSet<>(file.delivered());
            delivered.remove(load.taker());
            register.reinstate(load.feeder(), file.with(delivered, null));
        });
    }

    private void uncount(@Nullable DayShare share) {
        if (share != null) {
            uncounted.add(share.negated());
        }
    }
}
