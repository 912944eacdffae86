package crossdock.internal.files.out;

import crossdock.internal.model.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * What a plan does with the units for one destination.
 *
 * @param withoutTruck with those of inbound trucks that get no stay
 * @param trucks those that go there, in order of start
 */
public record DestinationTotals(String destination, long direct, long stored, long withoutTruck, List<String> trucks) {
    /** For each place that freight or a planned truck goes to, in order of name. */
    public static List<DestinationTotals> of(Plan plan) {
        Map<String, Tally> tallies = new TreeMap<>();
        Function<String, Tally> tally = place -> tallies.computeIfAbsent(place, key -> new Tally());
        for (Plan.Move move : plan.content().moves()) {
            if (move.destination() != null && move.direct()) {
                tally.apply(move.destination()).direct += move.units();
            } else if (move.destination() != null && move.to() != null) {
                tally.apply(move.destination()).stored += move.units();
            }
        }
        for (Plan.Missed load : plan.content().missed()) {
            if (load.destination() != null) {
                tally.apply(load.destination()).withoutTruck += load.units();
            }
        }
        for (Plan.Visit visit : plan.content().visits()) {
            if (visit.loading() != null) {
                visit.loading()
                        .haul()
                        .destinations()
                        .forEach(place ->
                                tally.apply(place).trucks.add(visit.stay().truck()));
            }
        }
        List<DestinationTotals> totals = new ArrayList<>();
        tallies.forEach((place, sums) -> totals.add(
                new DestinationTotals(place, sums.direct, sums.stored, sums.withoutTruck, List.copyOf(sums.trucks))));
        return totals;
    }

    public long units() {
        return direct + stored + withoutTruck;
    }

    private static final class Tally {
        final List<String> trucks = new ArrayList<>();
        long direct;
        long stored;
        long withoutTruck;
    }
}
