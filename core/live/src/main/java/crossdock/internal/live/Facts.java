package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.SiteStore.Head;
import crossdock.internal.live.SiteStore.Timing;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.planning.slots.PinCheck;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Folds events into a site's state, which is then the same whatever their order, and takes them out again. */
final class Facts {
    private final SiteStore store;
    private final Outbox outbox;
    private final Instant wall;
    private final TruckRegister register;
    private final Superseded superseded;
    private final FreightCorrections freight;

    Facts(SiteStore store, Outbox outbox, Instant wall) {
        this.store = store;
        this.outbox = outbox;
        this.wall = wall;
        register = new TruckRegister(store);
        superseded = new Superseded(store);
        freight = new FreightCorrections(store, outbox, wall);
    }

    /** An event's condition is judged each time that it comes to count, and so also when it is restored. */
    Outcome add(Event conditional) {
        Optional<Assignment> slot = new Conditions(store, wall).check(conditional);
        Event event = conditional.onlyIf(null);
        Outcome outcome = Outcome.APPLIED;
        if (event.fact() instanceof Event.SiteConfigured) {
            outcome = configure(event);
        } else if (event.fact() instanceof Event.AboutTruck news) {
            outcome = file(event, news);
        } else if (event.fact() instanceof Event.AboutDoor) {
            DoorLog log = doorLog().with(event);
            Refusal.checkLimit(log.events().size(), Limits.LIVE_DOOR_EVENTS, "door events", "in a few days");
            save(log);
        } else if (event.fact() instanceof Event.AboutCapacity) {
            CapacityLog log = CapacityLog.of(store).with(event);
            Refusal.checkLimit(
                    log.events().size(), Limits.LIVE_CAPACITY_EVENTS, "crew changes and clearings", "in a few days");
            save(log, event);
        }
        new EventsClock(store).add(event.at());
        if (outcome == Outcome.APPLIED) {
            slot.ifPresent(stay -> PendingStays.add(store, List.of(PendingStays.Entry.of(stay))));
            if (event.fact() instanceof Event.TruckPinned pinned
                    && store.currentHead().timing() != null) {
                liftAssumedStay(pinned, event.at());
            }
        }
        return outcome;
    }

    private void liftAssumedStay(Event.TruckPinned pinned, Instant at) {
        Truck truck = store.bookedTruck(pinned.truckId());
        Instant now = store.currentHead().present(wall);
        if (truck != null && truck.pin().equals(pinned.pin())) {
            Site site = store.site();
            store.plan().get().stream()
                    .flatMap(plan -> plan.plan().assignments().stream())
                    .filter(stay -> !at.isBefore(stay.start()) && PinCheck.overrules(site, truck, stay, now))
                    .forEach(
                            stay -> PendingStays.add(store, List.of(new PendingStays.Entry(stay.truck(), null, null))));
        }
    }

    /** @param revision the first that had the event */
    void remove(Event event, long revision) {
        Truck was = null;
        Site settings = store.configuration().get().isPresent() ? store.site() : null;
        long before = store.currentHead().revision();
        if (event.fact() instanceof Event.SiteConfigured) {
            unconfigure(event);
        } else if (event.fact() instanceof Event.AboutTruck news) {
            TruckEvents file = register.known(news.truckId());
            was = file.truck();
            register.remove(event, news, revision);
            follow(file, register.known(news.truckId()), true);
        } else if (event.fact() instanceof Event.AboutDoor) {
            save(doorLog().without(event));
        } else if (event.fact() instanceof Event.AboutCapacity) {
            save(CapacityLog.of(store).without(kept -> kept.id().equals(event.id())), event);
            if (event.fact() instanceof Event.LoadsCleared cleared && cleared.destination() != null) {
                freight.neverCleared(event);
            }
        }
        boolean changed = store.currentHead().revision() > before;
        boolean wentBack = new EventsClock(store).remove(event.at());
        if (settings == null) {
            return;
        }
        if (wentBack || settleOtherwise(settings, store.site())) {
            recall(revision).everyTruck();
        }
        if (settleOtherwise(settings, store.site())) {
            new DayRecorder(store, outbox).add(DayUse.reprice(store, new Span(event.at(), Span.ENDLESS)), wall);
        }
        if (event.fact() instanceof Event.AboutTruck news) {
            recall(revision)
                    .truck(
                            news,
                            was,
                            changed
                                    || !Objects.equals(
                                            was, register.known(news.truckId()).truck()));
        } else if (changed) {
            recall(revision).staysOnly();
        }
    }

    /** Whether they may differ on who has left, or on what a stay cost. */
    private static boolean settleOtherwise(Site one, Site other) {
        return one.live().progress() != other.live().progress()
                || one.live().clock() != other.live().clock()
                || !one.withLive(other.live()).equals(other);
    }

    /** A report that replaces one of the same visit says that the earlier was a mistake. */
    private Outcome file(Event event, Event.AboutTruck news) {
        TruckEvents before = register.known(news.truckId());
        Outcome outcome = register.file(event, news);
        Truck was = before.truck();
        TruckEvents after = register.known(news.truckId());
        follow(before, after, false);
        if (was != null && was.actuals().hasCome() && store.currentHead().timing() != null) {
            before.reportsCorrectedIn(after).stream()
                    .flatMap(report -> superseded.withRepeats(report).stream())
                    .map(report -> SeenEvent.of(store, report.id()))
                    .filter(seen -> seen.event() != null)
                    .mapToLong(SeenEvent::revision)
                    .min()
                    .ifPresent(revision -> recall(revision).truck(news, was, true));
        }
        return outcome;
    }

    /** What a change of a truck's file means for visits that are over. */
    private void follow(TruckEvents before, TruckEvents after, boolean takenBack) {
        priceIfCompleted(before, after);
        Truck was = before.truck();
        Truck truck = after.truck();
        freight.follow(before, after, takenBack);
        if (was != null
                && truck != null
                && was.appointment().equals(truck.appointment())
                && !was.haul().equals(truck.haul())
                && store.currentHead().timing() != null) {
            Recall.countedSince(store, was)
                    .ifPresent(revision -> recall(revision).visit(was));
        }
    }

    /** A visit that counted as unreported is priced once both its reports stand. */
    private void priceIfCompleted(TruckEvents before, TruckEvents after) {
        if (after.isFullyReported() && store.currentHead().timing() != null) {
            Truck truck = requireNonNull(after.truck());
            Truck was = Objects.requireNonNullElse(before.truck(), truck);
            if (!truck.equals(before.truck())) {
                Recall.unpricedSince(store, truck)
                        .ifPresent(revision -> recall(revision).visit(was));
            }
        }
    }

    private Recall recall(long revision) {
        return new Recall(store, outbox, wall, revision);
    }

    private Outcome configure(Event event) {
        Event known = store.configuration().get().orElse(null);
        if (known != null
                && !known.id().equals(event.id())
                && !SeenEvent.of(store, known.id()).isRetracted()) {
            boolean newer = event.isNewerThan(known);
            superseded.keep(newer ? known : event, false);
            if (!newer) {
                return Outcome.STALE;
            }
        }
        putInForce(event);
        return Outcome.APPLIED;
    }

    /** A site cannot be without settings, so its last ones stay until any others come. */
    private void unconfigure(Event event) {
        if (!store.configuration().get().orElseThrow().id().equals(event.id())) {
            superseded.drop(event);
            return;
        }
        superseded.runnerUp(event).ifPresent(earlier -> {
            superseded.drop(earlier);
            putInForce(earlier);
        });
    }

    private void putInForce(Event event) {
        Optional<Event> known = store.configuration().get();
        store.configuration().put(event);
        if (known.isEmpty() || !known.get().fact().equals(event.fact())) {
            Site site = store.site();
            Head head = store.currentHead().changed(0, 0);
            store.head()
                    .put(head.with(
                            new Timing(site.zone(), site.grid(), site.live().clock())));
        }
    }

    private DoorLog doorLog() {
        return store.doorLog().get().orElse(DoorLog.EMPTY);
    }

    private void save(CapacityLog log, Event cause) {
        store.capacityLog().put(log);
        store.head().put(store.currentHead().changed(0, 0));
        if (cause.fact() instanceof Event.CrewChanged changed
                && store.currentHead().timing() != null) {
            new DayRecorder(store, outbox)
                    .add(DayUse.reprice(store, changed.change().span()), wall);
        }
    }

    private void save(DoorLog log) {
        store.doorLog().put(log);
        store.head().put(store.currentHead().changed(0, 0));
    }
}
