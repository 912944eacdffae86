package crossdock.internal.live.days;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Cost;
import crossdock.internal.model.Figures;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What really happened: stays whose docking and departure were both reported, priced as a plan would be. Stored ones may lack the last three counts.
 *
 * @param unreported the trucks that left without those reports. They and their loads count nowhere else
 * @param atPlannedDoor with {@code atOtherDoor}, the trucks by whether they docked where the plan had them
 * @param clearedPallets freight by destination that was taken off the floor
 */
public record Dockings(
        long trucks,
        long unreported,
        long pallets,
        long overrunPeriods,
        Cost cost,
        Figures figures,
        @Nullable Long atPlannedDoor,
        @Nullable Long atOtherDoor,
        @Nullable Long clearedPallets) {
    public static final Dockings NONE = new Dockings(0, 0, 0, 0, Cost.ZERO, Figures.NONE);

    public Dockings {
        atPlannedDoor = requireNonNullElse(atPlannedDoor, 0L);
        atOtherDoor = requireNonNullElse(atOtherDoor, 0L);
        clearedPallets = requireNonNullElse(clearedPallets, 0L);
    }

    public Dockings(long trucks, long unreported, long pallets, long overrunPeriods, Cost cost, Figures figures) {
        this(trucks, unreported, pallets, overrunPeriods, cost, figures, 0L, 0L, 0L);
    }

    public static Dockings ofDoors(long planned, long other) {
        return new Dockings(0, 0, 0, 0, Cost.ZERO, Figures.NONE, planned, other, 0L);
    }

    public static Dockings ofClearing(long pallets) {
        return new Dockings(0, 0, 0, 0, Cost.ZERO, Figures.NONE, 0L, 0L, pallets);
    }

    public Dockings plus(Dockings other) {
        return new Dockings(
                trucks + other.trucks,
                unreported + other.unreported,
                pallets + other.pallets,
                overrunPeriods + other.overrunPeriods,
                cost.plus(other.cost),
                figures.plus(other.figures),
                requireNonNull(atPlannedDoor) + requireNonNull(other.atPlannedDoor),
                requireNonNull(atOtherDoor) + requireNonNull(other.atOtherDoor),
                requireNonNull(clearedPallets) + requireNonNull(other.clearedPallets));
    }

    public Dockings negated() {
        return new Dockings(
                -trucks,
                -unreported,
                -pallets,
                -overrunPeriods,
                Cost.ZERO.minus(cost),
                new Figures(figures.palletMeters().negate(), -figures.storedPallets(), -figures.lateTrucks()),
                -requireNonNull(atPlannedDoor),
                -requireNonNull(atOtherDoor),
                -requireNonNull(clearedPallets));
    }

    public OptionalDouble costPerPallet() {
        return pallets == 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(cost.total().doubleValue() / pallets);
    }

    /** The share of the trucks that docked where the plan had them. */
    public OptionalDouble adherencePercent() {
        long known = requireNonNull(atPlannedDoor) + requireNonNull(atOtherDoor);
        return known == 0 ? OptionalDouble.empty() : OptionalDouble.of(100.0 * atPlannedDoor / known);
    }
}
