package crossdock.internal.planning.slots;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The slots that a carrier may take by itself: those that move no truck, make none late, and leave no load behind. */
public final class CarrierSlots {
    private static final int TRIES = 6;
    private static final Duration APART = Duration.ofMinutes(30);
    private static final int LOOKED_AT = 4;

    private CarrierSlots() {}

    public static boolean isOwn(Truck truck, String carrier) {
        return carrier.equalsIgnoreCase(truck.carrier());
    }

    /** Why a booked truck is no longer its carrier's to move, if it is not. */
    public static Optional<String> whyFixed(Problem running, Truck truck) {
        Instant now = requireNonNull(running.present()).now();
        boolean begun = running.site().live().progress() == Tracking.ASSUMED
                && running.previous().stream()
                        .anyMatch(stay ->
                                stay.truck().equals(truck.id()) && stay.start().isBefore(now));
        if (truck.actuals().hasCome() || begun) {
            return Optional.of(truck.id() + " has come, or is due at its door");
        }
        Instant pinned = truck.pin().start();
        return pinned == null || pinned.equals(truck.appointment())
                ? Optional.empty()
                : Optional.of("the dock has fixed the time of " + truck.id());
    }

    /** A few from this time on, in order. The truck may be booked already. */
    public static List<Assignment> offer(Problem running, Truck truck, Instant from) {
        List<Assignment> offered = new ArrayList<>();
        Instant next =
                Collections.max(List.of(from, requireNonNull(running.present()).now()));
        for (int attempt = 0; attempt < TRIES; attempt++) {
            Optional<Assignment> slot = first(
                    running,
                    truck.withBooking(next, truck.due())
                            .withPin(new Pin(truck.pin().door(), null)));
            slot.ifPresent(offered::add);
            next = slot.map(Assignment::start).orElse(next).plus(APART);
        }
        return offered;
    }

    /** The truck as it is once it has taken the slot with this start. Its time is promised, and its door is not. */
    public static Truck bookedFor(Truck truck, Instant start) {
        return truck.withBooking(start, truck.due()).withPin(new Pin(truck.pin().door(), start));
    }

    /** The stay that a truck {@link #bookedFor} a slot gets, if that is on offer. */
    public static Optional<Assignment> take(Problem running, Truck booked) {
        return first(running, booked).filter(stay -> stay.start().equals(booked.appointment()));
    }

    private static Optional<Assignment> first(Problem running, Truck truck) {
        Problem others = running.with(
                running.site(),
                running.trucks().stream()
                        .filter(each -> !each.id().equals(truck.id()))
                        .toList());
        return SlotFinder.suggest(others, truck, LOOKED_AT).slots().stream()
                .filter(slot -> slot.delayPeriods() == 0
                        && slot.keepsWaiting().isEmpty()
                        && slot.added().get(CostPart.MISSED).signum() <= 0)
                .map(Suggestions.Slot::stay)
                .min(Comparator.comparing(Assignment::start));
    }
}
