package crossdock.internal.planning;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Haul;
import crossdock.internal.model.Load;
import crossdock.internal.model.Prices;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;

/** Adds freight by destination, or trailers that are loaded again, to a seeded problem. Lots are small, so that every way to split them can be tried. */
final class RandomFreight {
    private static final List<String> PLACES = List.of("Lyon", "Bern");

    private final SplittableRandom random;
    private final Problem problem;
    private final Prices prices;
    private final List<Truck> inbound;

    RandomFreight(SplittableRandom random, Problem problem) {
        this.random = random;
        this.problem = problem;
        prices = problem.site().prices();
        inbound = problem.trucks().stream().filter(Truck::isInbound).toList();
    }

    Problem byDestination() {
        Prices missing =
                prices.with(requireNonNullElse(prices.missedPerUnit(), price(10, 60, 400)), prices.changePerTruck());
        return problem.with(
                problem.site().withPrices(missing),
                problem.trucks().stream()
                        .map(truck -> truck.isInbound() ? bringing(truck) : serving(truck))
                        .toList());
    }

    private Truck bringing(Truck truck) {
        List<Load> loads = new ArrayList<>(truck.loads());
        loads.removeIf(load -> random.nextInt(3) > 0);
        loads.add(Load.forDestination(PLACES.get(0), random.nextInt(1, 4)));
        if (random.nextInt(3) == 0) {
            loads.add(Load.forDestination(PLACES.get(1), random.nextInt(1, 3)));
        }
        if (random.nextInt(4) == 0) {
            loads.add(Load.toStock(5));
        }
        return truck.withLoads(loads);
    }

    private Truck serving(Truck truck) {
        int kind = random.nextInt(5);
        Haul haul = new Haul(
                Set.copyOf(kind < 2 ? PLACES : List.of(PLACES.get(kind / 4))),
                random.nextInt(3) == 0 ? null : random.nextInt(1, 6),
                null);
        boolean fixes = !inbound.isEmpty() && random.nextInt(5) == 0;
        return truck.withHaul(
                fixes
                        ? haul.withNews(
                                List.of(new Take(
                                        inbound.get(random.nextInt(inbound.size()))
                                                .id(),
                                        PLACES.get(0),
                                        2)),
                                null)
                        : haul);
    }

    Problem reloaded() {
        List<Truck> empty = new ArrayList<>(inbound);
        return problem.with(
                problem.site().withPrices(prices.withShunt(price(0, 15, 250))),
                problem.trucks().stream()
                        .map(truck -> {
                            Haul haul = truck.haul();
                            return truck.isInbound() || empty.isEmpty() || random.nextInt(4) == 0
                                    ? truck
                                    : truck.withHaul(new Haul(
                                            haul.destinations(),
                                            haul.capacity(),
                                            empty.remove(random.nextInt(empty.size()))
                                                    .id(),
                                            haul.fixed(),
                                            null));
                        })
                        .toList());
    }

    private BigDecimal price(int... choices) {
        return BigDecimal.valueOf(choices[random.nextInt(choices.length)]);
    }
}
