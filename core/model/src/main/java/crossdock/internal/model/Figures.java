package crossdock.internal.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;

/**
 * What a plan, or a day, asks of the floor, whatever the prices.
 *
 * @param palletMeters driven straight from door to door. A stored load has no known way
 */
public record Figures(BigDecimal palletMeters, long storedPallets, long lateTrucks) {
    public static final Figures NONE = new Figures(BigDecimal.ZERO, 0, 0);

    public Figures {
        palletMeters = Decimals.normal(palletMeters);
    }

    public static Figures of(Site site, Plan plan) {
        Map<String, Integer> doors = new HashMap<>();
        site.doors().forEach(door -> doors.put(door.id(), doors.size()));
        BigDecimal meters = BigDecimal.ZERO;
        long stored = 0;
        for (Plan.Move move : plan.content().moves()) {
            if (move.direct()) {
                BigDecimal way = site.meters(
                        requireNonNull(doors.get(move.fromDoor())), requireNonNull(doors.get(move.toDoor())));
                meters = meters.add(way.multiply(BigDecimal.valueOf(move.units())));
            } else {
                stored += move.units();
            }
        }
        return new Figures(meters, stored, plan.content().late().size());
    }

    public Figures plus(Figures other) {
        return new Figures(
                palletMeters.add(other.palletMeters),
                storedPallets + other.storedPallets,
                lateTrucks + other.lateTrucks);
    }
}
