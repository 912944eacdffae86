package crossdock.internal.live;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Condition;
import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.slots.CarrierSlots;
import crossdock.internal.planning.slots.PinCheck;
import crossdock.internal.planning.slots.SlotFinder;
import crossdock.internal.planning.slots.Suggestions;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Judges an event's {@link Condition} against the site as it stands. The reasons are for the person who sent it. */
final class Conditions {
    private final SiteStore store;
    private final Instant wall;

    Conditions(SiteStore store, Instant wall) {
        this.store = store;
        this.wall = wall;
    }

    /**
     * Returns the stay that a booking is to have.
     *
     * @throws Refusal if the condition does not hold
     */
    Optional<Assignment> check(Event event) {
        boolean exists = store.currentHead().timing() != null;
        Condition condition = event.condition();
        if (condition instanceof Condition.IfNew && exists) {
            throw Refusal.conflict("there is a site \"" + event.siteId() + "\" already");
        }
        if (condition instanceof Condition.IfMatch read
                && !(exists && read.settings().test(store.site()))) {
            throw Refusal.conflict("the site's settings have been changed since they were read");
        }
        if (!(condition instanceof Condition.IfFree || condition instanceof Condition.IfCarrier)) {
            return Optional.empty();
        }
        if (!exists) {
            throw Refusal.conflict("there is no site \"" + event.siteId() + "\"");
        }
        Problem problem = new Situation(store, wall).problem();
        if (condition instanceof Condition.IfCarrier by) {
            return carriersSlot(problem, (Event.AboutTruck) event.fact(), by.carrier());
        }
        if (event.fact() instanceof Event.TruckAnnounced announced) {
            return slot(problem, announced.truck(), ((Condition.IfFree) condition).door());
        }
        if (event.fact() instanceof Event.TruckDocked docked) {
            checkDoor(problem, docked);
        } else if (event.fact() instanceof Event.TruckPinned pinned) {
            PinCheck.refusal(problem, pinned.truckId(), pinned.pin()).ifPresent(reason -> {
                throw Refusal.conflict(reason);
            });
        }
        return Optional.empty();
    }

    /** The reasons name no other truck. */
    private Optional<Assignment> carriersSlot(Problem problem, Event.AboutTruck news, String carrier) {
        Truck known = store.bookedTruck(news.truckId());
        if (known != null && !CarrierSlots.isOwn(known, carrier)) {
            throw Refusal.conflict(known.id() + " is no longer this carrier's");
        }
        Optional.ofNullable(known)
                .flatMap(truck -> news instanceof Event.TruckAnnounced
                        ? CarrierSlots.whyFixed(
                                problem,
                                truck,
                                store.booking(truck.id()).get().orElseThrow().isPinnedApart())
                        : CarrierSlots.whyKept(problem, truck))
                .ifPresent(reason -> {
                    throw Refusal.conflict(reason);
                });
        if (!(news instanceof Event.TruckAnnounced announced)) {
            return Optional.empty();
        }
        return Optional.of(CarrierSlots.take(problem, announced.truck())
                .orElseThrow(() -> Refusal.conflict("that slot is not on offer, or has just been taken")));
    }

    /** A booking that names no door and no start takes no slot, and only needs its id to be free. */
    private Optional<Assignment> slot(Problem problem, Truck truck, @Nullable String offered) {
        if (store.booking(truck.id()).get().isPresent()) {
            throw Refusal.conflict("a truck " + truck.id() + " is booked already");
        }
        String door = offered == null ? truck.pin().door() : problem.site().doorNow(offered);
        Pin slot = new Pin(door, truck.pin().start());
        if (slot.equals(Pin.NONE)) {
            return Optional.empty();
        }
        Suggestions found = SlotFinder.suggest(problem, truck.withPin(slot), 1);
        if (found.slots().isEmpty()) {
            throw Refusal.conflict("the slot is no longer on offer: "
                    + rival(problem, truck, slot).orElseGet(() -> requireNonNull(found.reason())));
        }
        return Optional.of(found.slots().get(0).stay());
    }

    private Optional<String> rival(Problem problem, Truck truck, Pin slot) {
        Instant start = slot.start();
        Grid grid = problem.grid();
        return start == null
                ? Optional.empty()
                : problem.previous().stream()
                        .filter(stay -> stay.door().equals(slot.door())
                                && stay.end().isAfter(start)
                                && grid.floor(stay.start()) < grid.ceil(start) + truck.handling(grid)
                                && store.bookedTruck(stay.truck()) != null)
                        .findFirst()
                        .map(stay -> stay.truck() + " now has door " + stay.door() + " at that time");
    }

    /** A truck that the plan has let go, as it does under assumed progress, is in nobody's way. */
    private static void checkDoor(Problem problem, Event.TruckDocked docked) {
        ProblemData data = new ProblemData(problem);
        String door = problem.site().doorNow(docked.door());
        for (int index = 0; index < data.trucks(); index++) {
            Truck other = data.truck(index);
            if (door.equals(other.actuals().door())
                    && !data.window(index).left()
                    && !other.id().equals(docked.truckId())) {
                throw Refusal.conflict(other.id() + " is docked at " + door + ", and has not been reported gone");
            }
        }
    }
}
