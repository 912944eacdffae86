package crossdock.internal.model;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A truck's booking.
 *
 * @param handlingMinutes null for one period
 */
public record Truck(
        String id,
        Direction direction,
        Instant arrival,
        Instant due,
        @Nullable Integer handlingMinutes,
        List<Load> loads,
        @Nullable String carrier,
        @Nullable String reference) {
    public Truck {
        loads = List.copyOf(loads);
    }

    public boolean isInbound() {
        return direction == Direction.INBOUND;
    }

    public Truck withLoads(List<Load> newLoads) {
        return new Truck(id, direction, arrival, due, handlingMinutes, newLoads, carrier, reference);
    }
}
