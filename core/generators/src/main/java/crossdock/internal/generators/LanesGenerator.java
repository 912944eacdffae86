package crossdock.internal.generators;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A {@link CrewGenerator hub with crew and floor} whose pallets are labelled for places, each of which has a few trucks a
 * day. Some loads stay booked on a truck, some pallets go to stock, and some trailers are loaded again.
 */
public record LanesGenerator(HubGenerator hub) {
    public static final Prices PRICES = CrewGenerator.PRICES.withShunt(BigDecimal.valueOf(20));

    private static final int TRAILER_UNITS = 33;
    private static final int TRUCKS_A_DAY = 5;

    /** A trailer is loaded again only if its second booking leaves this long after its first arrives, and within four times that. */
    private static final Duration TURNAROUND = Duration.ofHours(3);

    public Problem generate(String siteId, ZonedDateTime start, Prices prices, long seed) {
        long outbound = hub.generate(siteId, start, prices, seed).trucks().stream()
                .filter(truck -> !truck.isInbound())
                .count();
        return generate(siteId, start, prices, seed, (int) Math.max(1, outbound / hub.days() / TRUCKS_A_DAY));
    }

    public Problem generate(String siteId, ZonedDateTime start, Prices prices, long seed, int places) {
        Problem plain = new CrewGenerator(hub).generate(siteId, start, prices, seed);
        SplittableRandom random = new SplittableRandom(seed).split().split();
        Map<String, String> placeOf = new HashMap<>();
        plain.trucks().stream()
                .filter(truck -> !truck.isInbound())
                .sorted(Comparator.comparing(Truck::bookedUntil))
                .forEach(truck -> placeOf.put(truck.id(), "Lane " + (1 + placeOf.size() % places)));
        List<Truck> empties =
                new ArrayList<>(plain.trucks().stream().filter(Truck::isInbound).toList());
        List<Truck> trucks = new ArrayList<>();
        for (Truck truck : plain.trucks()) {
            trucks.add(
                    truck.isInbound()
                            ? relabelled(truck, placeOf, random)
                            : truck.withHaul(new Haul(
                                    Set.of(requireNonNull(placeOf.get(truck.id()))),
                                    TRAILER_UNITS,
                                    random.nextInt(10) == 0 ? trailerFor(truck, empties) : null)));
        }
        return plain.with(plain.site(), trucks);
    }

    private static Truck relabelled(Truck truck, Map<String, String> placeOf, SplittableRandom random) {
        Map<Load, Integer> loads = new LinkedHashMap<>();
        for (Load load : truck.loads()) {
            int percentile = random.nextInt(100);
            Load label = percentile < 3
                    ? Load.toStock(1)
                    : percentile < 20
                            ? load.withUnits(1)
                            : Load.forDestination(requireNonNull(placeOf.get(load.to())), 1);
            loads.merge(label, load.units(), Integer::sum);
        }
        return truck.withLoads(loads.entrySet().stream()
                .map(load -> load.getKey().withUnits(load.getValue()))
                .toList());
    }

    private static @Nullable String trailerFor(Truck outbound, List<Truck> empties) {
        Optional<Truck> trailer = empties.stream()
                .filter(truck -> truck.arrival().plus(TURNAROUND).isBefore(outbound.bookedUntil())
                        && truck.arrival().plus(TURNAROUND.multipliedBy(4)).isAfter(outbound.bookedUntil()))
                .max(Comparator.comparing(Truck::arrival));
        trailer.ifPresent(empties::remove);
        return trailer.map(Truck::id).orElse(null);
    }
}
