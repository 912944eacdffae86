package crossdock.internal.model;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A truck's booking, and what has become of it.
 *
 * @param handlingMinutes null for one period
 * @param delayPerPeriod null for the site's
 */
public record Truck(
        String id,
        Direction direction,
        Instant arrival,
        Instant due,
        @Nullable Integer handlingMinutes,
        List<Load> loads,
        @Nullable String carrier,
        @Nullable String reference,
        Set<String> requires,
        @Nullable BigDecimal delayPerPeriod,
        Pin pin,
        Actuals actuals) {
    public Truck {
        loads = List.copyOf(loads);
        requires = requires.isEmpty() ? Set.of() : Collections.unmodifiableSet(new TreeSet<>(requires));
        delayPerPeriod = delayPerPeriod == null ? null : Decimals.normal(delayPerPeriod);
    }

    public Truck(
            String id,
            Direction direction,
            Instant arrival,
            Instant due,
            @Nullable Integer handlingMinutes,
            List<Load> loads,
            @Nullable String carrier,
            @Nullable String reference) {
        this(
                id,
                direction,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                Set.of(),
                null,
                Pin.NONE,
                Actuals.NONE);
    }

    public boolean isInbound() {
        return direction == Direction.INBOUND;
    }

    /** The actual arrival, or else the expected one. */
    public Instant comesAt() {
        return actuals.times().findFirst().orElse(arrival);
    }

    public int handling(Grid grid) {
        return handlingMinutes == null ? 1 : grid.periodsFor(handlingMinutes);
    }

    public Truck withLoads(List<Load> newLoads) {
        return withIdentity(id, newLoads);
    }

    public Truck withIdentity(String newId, List<Load> newLoads) {
        return new Truck(
                newId,
                direction,
                arrival,
                due,
                handlingMinutes,
                newLoads,
                carrier,
                reference,
                requires,
                delayPerPeriod,
                pin,
                actuals);
    }

    public Truck withReference(@Nullable String newReference) {
        return new Truck(
                id,
                direction,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                newReference,
                requires,
                delayPerPeriod,
                pin,
                actuals);
    }

    public Truck withNeeds(Set<String> features, @Nullable BigDecimal delayPrice) {
        return new Truck(
                id,
                direction,
                arrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                features,
                delayPrice,
                pin,
                actuals);
    }

    public Truck withNews(Instant newArrival, Pin newPin, Actuals newActuals) {
        return new Truck(
                id,
                direction,
                newArrival,
                due,
                handlingMinutes,
                loads,
                carrier,
                reference,
                requires,
                delayPerPeriod,
                newPin,
                newActuals);
    }

    public Truck withPin(Pin newPin) {
        return withNews(arrival, newPin, actuals);
    }
}
