package crossdock.internal.cli.text;

import crossdock.internal.files.out.DestinationTotals;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Words;
import java.util.List;
import java.util.Optional;

/** What a plan does with freight by destination and with stock, in words. */
public final class FreightLines {
    private FreightLines() {}

    /** Empty for a plan that knows no destination. */
    static Optional<String> table(Plan plan) {
        List<DestinationTotals> places = DestinationTotals.of(plan);
        Table table = new Table(1, "Destination", "Trucks", "Units", "Direct", "Stored", "No truck");
        places.forEach(place -> table.add(
                place.destination(),
                Numbers.count(place.trucks().size()),
                Numbers.count(place.units()),
                Numbers.count(place.direct()),
                Numbers.count(place.stored()),
                Numbers.count(place.withoutTruck())));
        return places.isEmpty() ? Optional.empty() : Optional.of(table.render());
    }

    static Optional<String> stock(Plan plan) {
        long units = plan.content().moves().stream()
                .filter(move -> move.route() == Plan.Route.STOCK)
                .mapToLong(Plan.Move::units)
                .sum();
        return units == 0 ? Optional.empty() : Optional.of("Stock: " + Words.count(units, "unit") + " to put away");
    }

    /** Empty if all freight by destination gets a truck. */
    public static Optional<String> shortfall(Plan plan) {
        List<DestinationTotals> places = DestinationTotals.of(plan);
        List<String> lacking = places.stream()
                .filter(place -> place.withoutTruck() > 0)
                .map(place -> place.withoutTruck() + " for " + place.destination())
                .toList();
        long left = places.stream().mapToLong(DestinationTotals::withoutTruck).sum();
        long all = places.stream().mapToLong(DestinationTotals::units).sum();
        return left == 0
                ? Optional.empty()
                : Optional.of("No truck for %d of %s by destination: %s"
                        .formatted(left, Words.count(all, "unit"), Words.some(lacking)));
    }
}
