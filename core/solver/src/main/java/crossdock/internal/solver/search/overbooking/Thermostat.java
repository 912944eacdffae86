package crossdock.internal.solver.search.overbooking;

import static crossdock.internal.solver.search.PriceScale.between;

import crossdock.internal.solver.search.Part;
import crossdock.internal.solver.search.PriceScale;
import java.util.Set;

/**
 * Sets the forces on the search through one cooling. First the temperature falls, and the plan takes its shape. Then the
 * plan settles: the fine rises for as long as there is more overbooking than is due by then, and no further. The factors were tuned
 * together by an evolution strategy, on generated docks of 60 to 500 trucks.
 */
final class Thermostat {
    private static final double SETTLES_FROM = 0.68;

    /** No overbooking is due after this part of the settling. */
    private static final double CLEARS_BY = 0.6;

    /** How fast the fine's logarithm rises, and falls back, over the whole settling. It rises faster the further behind that is. */
    private static final double RISE = 7.7;

    private static final double MOST_FASTER = 4;
    private static final double FALL = 2;

    /** Beyond this, rents drown every cost, and the plan falls apart. */
    private static final double MOST_PRESSURE = 30;

    /** Rents need this many rounds to follow demand. In a cooling of fewer, they and the fine are higher to match. */
    private static final double ROUNDS_NEEDED = 100;

    private static final double MOST_HASTE = 4;
    private static final double MOST_HOTTER = 6;

    /** Of the {@link SearchData#crowding}. */
    private static final double ROOMY = 0.42;

    private static final double FULL = 0.56;

    private final PriceScale scale;
    private final double periodWeight;
    private final double rentWeight;
    private final double feeWeight;
    private final double hot;
    private final double cool;
    private final double firstFine;
    private final double lastFine;

    private double lastProgress = Double.NaN;
    private double progressPerRound;
    private double settled;
    private double pressure = 1;
    private int overbookedAtFirst;

    Thermostat(PriceScale scale, SearchData trucks, Set<Part> parts) {
        this.scale = scale;
        periodWeight = trucks.periodWeight();
        rentWeight = parts.contains(Part.RENTS) ? periodWeight : 0;
        feeWeight = parts.contains(Part.FEES) ? 0.28 + 0.45 * (1 - periodWeight) : 0;
        // A few trucks can afford to melt more, and need a higher fine so as not to pile up at the best door.
        // So must a full dock, where every truck's times hang on its neighbours'.
        double full = trucks.isFew() ? 0 : Math.max(0, Math.min(1, (trucks.crowding() - ROOMY) / (FULL - ROOMY)));
        double warm = (trucks.isFew() ? 0.4 : between(0.23, 0.42, full)) * scale.large();
        // Freight gets to a better truck by way of plans that leave some behind, so the plan takes its shape at more
        // heat.
        double hotter = Math.max(1, Math.min(MOST_HOTTER, 0.1 * scale.leftBehind() / warm));
        hot = hotter * warm;
        cool = hotter * 0.45 * scale.small();
        firstFine = (trucks.isFew() ? 3 : between(1.2, 3, full)) * scale.small();
        lastFine = between(0.14, 0.25, full) * scale.large();
    }

    AnnealingParameters next(double progress, int overbooked) {
        double haste = haste(progress);
        double cooled = Math.min(1, progress / SETTLES_FROM);
        if (progress > SETTLES_FROM) {
            settle((progress - SETTLES_FROM) / (1 - SETTLES_FROM), overbooked);
        }
        double temperature = between(between(hot, cool, cooled), 0.22 * scale.small(), settled);
        double fine = haste * pressure * between(firstFine, lastFine, cooled);
        return new AnnealingParameters(
                (float) temperature,
                (float) (periodWeight * 0.66 * fine),
                (float) (feeWeight * fine),
                (float) (rentWeight * (0.26 * haste * temperature + 0.1 * fine)),
                (float) (rentWeight * (0.75 * temperature + 0.02 * fine)),
                settled > 0);
    }

    private double haste(double progress) {
        double step = Double.isNaN(lastProgress) ? 0 : progress - lastProgress;
        lastProgress = progress;
        progressPerRound += (progressPerRound == 0 ? 1 : 0.2) * (step - progressPerRound);
        return Math.max(1, Math.min(MOST_HASTE, ROUNDS_NEEDED * progressPerRound));
    }

    private void settle(double now, int overbooked) {
        overbookedAtFirst = settled == 0 ? overbooked : overbookedAtFirst;
        double behind = overbooked / between(overbookedAtFirst + 1, 1, now / CLEARS_BY);
        double pace = behind > 1 ? RISE * Math.max(1, Math.min(MOST_FASTER, behind / 2)) : -FALL;
        pressure = Math.max(1, Math.min(MOST_PRESSURE, pressure * StrictMath.exp(pace * (now - settled))));
        settled = now;
    }
}
