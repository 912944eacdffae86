package crossdock.internal.solver.search.overbooking;

import static crossdock.internal.solver.search.PriceScale.between;

import crossdock.internal.solver.search.PriceScale;

/**
 * The forces on the search at one moment of a cooling. First the temperature falls, and the plan takes its shape. Then
 * the plan settles: overbooking gets dearer until it costs more than any way out of it. The factors were tuned
 * together by an evolution strategy, on generated docks of 20 to 600 trucks.
 *
 * @param fine for each period that two trucks share
 * @param rentRise per round, for each truck too many in a slot
 * @param rentFall per round, for an empty slot
 */
record AnnealingParameters(float temperature, float fine, float rentRise, float rentFall, boolean settling) {
    private static final double SETTLES_FROM = 0.72;
    private static final double MOST_HOTTER = 6;

    static AnnealingParameters at(double progress, PriceScale scale, SearchData trucks) {
        // A few trucks can afford to melt more, and need a higher fine so as not to pile up at the best door.
        double warm = (trucks.isFew() ? 0.4 : 0.17) * scale.large();
        // Freight gets to a better truck by way of plans that leave some behind, so the plan takes its shape at more
        // heat.
        double hotter = Math.max(1, Math.min(MOST_HOTTER, 0.1 * scale.leftBehind() / warm));
        double hot = hotter * warm;
        double firstFine = (trucks.isFew() ? 3 : 0.6) * scale.small();
        double periodWeight = trucks.periodWeight();
        double cooled = Math.min(1, progress / SETTLES_FROM);
        double settled = Math.max(0, (progress - SETTLES_FROM) / (1 - SETTLES_FROM));
        double temperature =
                between(between(hot, hotter * 0.33 * scale.small(), cooled), 0.18 * scale.small(), settled);
        double fine = between(between(firstFine, 0.135 * scale.large(), cooled), 2 * scale.large(), settled);
        double rise = between(0.5 * temperature, 0.03 * scale.large(), settled);
        double fall = 0.68 * temperature;
        return new AnnealingParameters(
                (float) temperature,
                (float) (periodWeight * fine),
                (float) (periodWeight * rise),
                (float) (periodWeight * fall),
                settled > 0);
    }
}
