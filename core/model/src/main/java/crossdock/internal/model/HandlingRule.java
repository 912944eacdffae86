package crossdock.internal.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
        trucks.forEach(truck -> truck.loads().forEach(load -> taken.merge(load.to(), (long) load.units(), Long::sum)));
        return trucks.stream()
                .map(truck -> truck.handlingMinutes() != null
                        ? truck
                        : truck.withHandling(
                                minutes(truck.isInbound() ? truck.units() : taken.getOrDefault(truck.id(), 0L))))
                .toList();
    }
}
