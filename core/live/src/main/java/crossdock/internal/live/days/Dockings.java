package crossdock.internal.live.days;

import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import java.util.OptionalDouble;

/**
 * What really happened: stays whose docking and departure were both reported, priced as a plan would be.
 *
 * @param unreported the trucks that left without those reports. They and their loads count nowhere else
 */
public record Dockings(long trucks, long unreported, long pallets, long overrunPeriods, Cost cost, Figures figures) {
    public static final Dockings NONE = new Dockings(0, 0, 0, 0, Cost.ZERO, Figures.NONE);

    public Dockings plus(Dockings other) {
        return new Dockings(
                trucks + other.trucks,
                unreported + other.unreported,
                pallets + other.pallets,
                overrunPeriods + other.overrunPeriods,
                cost.plus(other.cost),
                figures.plus(other.figures));
    }

    public Dockings negated() {
        return new Dockings(
                -trucks,
                -unreported,
                -pallets,
                -overrunPeriods,
                Cost.ZERO.minus(cost),
                new Figures(figures.palletMeters().negate(), -figures.storedPallets(), -figures.lateTrucks()));
    }

    public OptionalDouble costPerPallet() {
        return pallets == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(cost.total().doubleValue() / pallets);
    }
}
