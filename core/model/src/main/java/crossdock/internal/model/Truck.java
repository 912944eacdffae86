package crossdock.internal.model;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A truck's booking, and what has become of it.
 *
 * @param appointment the arrival that was booked
 * @param arrival when it is expected: the appointment, until an estimate says otherwise
 * @param due null for no deadline
 * @param handlingMinutes null for the site's {@link HandlingRule}, or else one period
 * @param attributes the user's own, which no rule reads
 */
public record Truck(
        String id,
        Direction direction,
        Instant appointment,
        Instant arrival,
        @Nullable Instant due,
        @Nullable Integer handlingMinutes,
        List<Load> loads,
        @Nullable String carrier,
        @Nullable String reference,
        Set<String> requires,
        Terms terms,
        Pin pin,
        Actuals actuals,
        Haul haul,
        Map<String, String> attributes) {
    public Truck {
        loads = List.copyOf(loads);
        requires = requires.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(requires));
        attributes = attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(new TreeMap<>(attributes));
    }

    public Truck(
            String id,
            Direction direction,
            Instant arrival,
            @Nullable Instant due,
            @Nullable Integer handlingMinutes,
            List<Load> loads,
            @Nullable String carrier,
            @Nullable String reference) {
        this(
                id,
                direction,
                arrival,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                Set.of(),
                Terms.USUAL,
                Pin.NONE,
                Actuals.NONE,
                Haul.NONE,
                Map.of());
    }

    public boolean isInbound() {
        return direction == Direction.INBOUND;
    }

    public DueIs dueIs() {
        return requireNonNullElse(terms.dueIs(), isInbound() ? DueIs.HARD : DueIs.SOFT);
    }

    /** When its booking is over: at its due time, or without one when it would be handled if it docked on arrival. */
    public Instant bookedUntil() {
        return due == null ? arrival.plus(Duration.ofMinutes(requireNonNullElse(handlingMinutes, 0))) : due;
    }

    /** The actual arrival, or else the expected one. */
    public Instant comesAt() {
        return actuals.hasCome() ? actuals.times().findFirst().orElse(arrival) : arrival;
    }

    public int handling(Grid grid) {
        return handlingMinutes == null ? 1 : grid.periodsFor(handlingMinutes);
    }

    public int workers() {
        return requireNonNullElse(terms.workers(), 1);
    }

    /** Those that it brings. */
    public long units() {
        return loads.stream().mapToLong(Load::units).sum();
    }

    public int unitsFor(String taker) {
        return loads.stream()
                .filter(load -> taker.equals(load.to()))
                .mapToInt(Load::units)
                .sum();
    }

    /** The trucks that its loads are booked on. */
    public Stream<String> takers() {
        return loads.stream().flatMap(load -> Stream.ofNullable(load.to()));
    }

    /** By destination, the units for which the planner chooses a truck. */
    public Map<String, Integer> freight() {
        Map<String, Integer> freight = new TreeMap<>();
        for (Load load : loads) {
            if (load.destination() != null) {
                freight.merge(load.destination(), load.units(), Integer::sum);
            }
        }
        return freight;
    }

    public Truck withHaul(Haul newHaul) {
        return new Truck(
                id,
                direction,
                appointment,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                requires,
                terms,
                pin,
                actuals,
                newHaul,
                attributes);
    }

    public Truck withHandling(@Nullable Integer minutes) {
        return new Truck(
                id,
                direction,
                appointment,
                arrival,
                due,
                minutes,
                loads,
                carrier,
                reference,
                requires,
                terms,
                pin,
                actuals,
                haul,
                attributes);
    }

    public Truck withLoads(List<Load> newLoads) {
        return withIdentity(id, newLoads);
    }

    public Truck withIdentity(String newId, List<Load> newLoads) {
        return new Truck(
                newId,
                direction,
                appointment,
                arrival,
                due,
                handlingMinutes,
                newLoads,
                carrier,
                reference,
                requires,
                terms,
                pin,
                actuals,
                haul,
                attributes);
    }

    public Truck withReference(@Nullable String newReference) {
        return new Truck(
                id,
                direction,
                appointment,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                newReference,
                requires,
                terms,
                pin,
                actuals,
                haul,
                attributes);
    }

    public Truck withRequires(Set<String> features) {
        return new Truck(
                id,
                direction,
                appointment,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                features,
                terms,
                pin,
                actuals,
                haul,
                attributes);
    }

    public Truck withAttributes(Map<String, String> own) {
        return new Truck(
                id,
                direction,
                appointment,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                requires,
                terms,
                pin,
                actuals,
                haul,
                own);
    }

    public Truck withTerms(Terms newTerms) {
        return new Truck(
                id,
                direction,
                appointment,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                requires,
                newTerms,
                pin,
                actuals,
                haul,
                attributes);
    }

    /** Booked anew, for these times. */
    public Truck withBooking(Instant newArrival, @Nullable Instant newDue) {
        return new Truck(
                id,
                direction,
                newArrival,
                newArrival,
                newDue,
                handlingMinutes,
                loads,
                carrier,
                reference,
                requires,
                terms,
                pin,
                actuals,
                haul,
                attributes);
    }

    /** News leaves the appointment as it is. */
    public Truck withNews(Instant newArrival, Pin newPin, Actuals newActuals) {
        return new Truck(
                id,
                direction,
                appointment,
                newArrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                requires,
                terms,
                newPin,
                newActuals,
                haul,
                attributes);
    }

    public Truck withPin(Pin newPin) {
        return withNews(arrival, newPin, actuals);
    }
}
