package crossdock.internal.planning.slots;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.CostPart;
import crossdock.internal.model.Pin;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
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

    /** Why a booked truck is no longer its carrier's to cancel, if it is not. */
    public static Optional<String> whyKept(Problem running, Truck truck) {
        Instant now = requireNonNull(running.present()).now();
        boolean begun = running.site().live().progress() == Tracking.ASSUMED
                && stayOf(running, truck)
                        .filter(stay -> stay.start().isBefore(now))
                        .isPresent();
        return truck.actuals().hasCome() || begun
                ? Optional.of(truck.id() + " has come, or is due at its door")
                : Optional.empty();
    }

    /**
     * Likewise to move.
     *
     * @param pinnedApart whether its pin is known to have come apart from its booking, and so from the dock
     */
    public static Optional<String> whyFixed(Problem running, Truck truck, boolean pinnedApart) {
        Instant pinned = truck.pin().start();
        boolean byDock = pinned != null && (pinnedApart || !pinned.equals(truck.appointment()));
        return whyKept(running, truck)
                .or(() -> byDock ? Optional.of("the dock has fixed the time of " + truck.id()) : Optional.empty());
    }

    private static Optional<Assignment> stayOf(Problem running, Truck truck) {
        return running.previous().stream()
                .filter(stay -> stay.truck().equals(truck.id()))
                .findFirst();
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
        // Without a booked truck, the freight that only it takes counts as missed, and a slot must win that back.
        BigDecimal mostMissed = stayOf(running, truck)
                .flatMap(stay -> SlotFinder.suggest(others, bookedFor(truck, stay.start()), 1).slots().stream()
                        .findFirst())
                .map(slot -> slot.added().get(CostPart.MISSED).min(BigDecimal.ZERO))
                .orElse(BigDecimal.ZERO);
        return SlotFinder.suggest(others, truck, LOOKED_AT).slots().stream()
                .filter(slot -> slot.delayPeriods() == 0
                        && slot.keepsWaiting().isEmpty()
                        && slot.added().get(CostPart.MISSED).compareTo(mostMissed) <= 0)
                .map(Suggestions.Slot::stay)
                .min(Comparator.comparing(Assignment::start));
    }
}
