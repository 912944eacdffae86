package crossdock.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;

/** A site's handling time by the pallet, for trucks that have none of their own. */
public record HandlingRule(int fixedMinutes, BigDecimal minutesPerUnit) {
    public HandlingRule {
        minutesPerUnit = Decimals.normal(minutesPerUnit);
    }

    /** Rounded up to whole minutes, and within what a truck could state itself. */
    public int minutes(long units) {
        return minutesPerUnit
                .multiply(BigDecimal.valueOf(units))
                .add(BigDecimal.valueOf(fixedMinutes))
                .setScale(0, RoundingMode.CEILING)
                .max(BigDecimal.ONE)
                .min(BigDecimal.valueOf(Limits.HANDLING_MINUTES))
                .intValueExact();
    }

    /** The trucks, each with a handling time. An outbound truck's units are those that these trucks bring for it. */
    public List<Truck> applyTo(List<Truck> trucks) {
        Map<String, Long> taken = new HashMap<>();
        Map<String, Long> waiting = new HashMap<>();
        Map<String, Long> serving = new HashMap<>();
        for (Truck truck : trucks) {
            truck.haul().destinations().forEach(place -> serving.merge(place, 1L, Long::sum));
            for (Load load : truck.loads()) {
                if (load.to() != null) {
                    taken.merge(load.to(), (long) load.units(), Long::sum);
                } else if (load.destination() != null) {
                    waiting.merge(load.destination(), (long) load.units(), Long::sum);
                }
            }
        }
        // The time must be known before the freight is shared out, so a truck counts as full, or with an even share.
        ToLongFunction<Truck> aboard = truck -> {
            long booked = taken.getOrDefault(truck.id(), 0L);
            Haul haul = truck.haul();
            return haul.capacity() != null && !haul.destinations().isEmpty()
                    ? Math.max(booked, haul.capacity())
                    : booked
                            + haul.destinations().stream()
                                    .mapToLong(
                                            place -> waiting.getOrDefault(place, 0L) / serving.getOrDefault(place, 1L))
                                    .sum();
        };
        return trucks.stream()
                .map(truck -> truck.handlingMinutes() != null
                        ? truck
                        : truck.withHandling(minutes(truck.isInbound() ? truck.units() : aboard.applyAsLong(truck))))
                .toList();
    }
}
