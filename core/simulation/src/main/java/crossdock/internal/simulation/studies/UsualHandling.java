package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Direction;
import crossdock.internal.model.HandlingRule;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** The handling time to expect of each truck in a log: its own, or by the site's rule, or what the log shows to be usual for its pallets. */
final class UsualHandling {
    private static final int FEW = 5;

    /** Fewer stays show a usual time, and not how it grows with the pallets. */
    private static final int ENOUGH_FOR_A_LINE = 20;

    private static final int WITHOUT_ANY_STAY = 45;

    private record Sample(int units, long minutes) {}

    private final Map<String, Integer> minutes = new HashMap<>();
    private final Set<String> stated = new HashSet<>();

    UsualHandling(Problem log, Assumptions assumptions) {
        List<Truck> trucks = log.withHandlingTimes().trucks();
        // At a minute a unit, the rule counts each truck's units.
        Map<String, Integer> units = new HashMap<>();
        new HandlingRule(0, BigDecimal.ONE)
                .applyTo(trucks.stream().map(truck -> truck.withHandling(null)).toList())
                .forEach(truck -> units.put(truck.id(), requireNonNull(truck.handlingMinutes())));
        Set<String> waiters = new HashSet<>(mayHaveWaited(trucks));
        waiters.addAll(stayedToMeet(trucks, log.site()));
        for (Direction direction : Direction.values()) {
            List<Truck> own = trucks.stream()
                    .filter(truck -> truck.direction() == direction)
                    .toList();
            HandlingRule rule = fit(samples(own, waiters, units));
            for (Truck truck : own) {
                minutes.put(
                        truck.id(),
                        requireNonNullElse(
                                truck.handlingMinutes(), rule.minutes(requireNonNull(units.get(truck.id())))));
                if (truck.handlingMinutes() != null) {
                    stated.add(truck.id());
                } else {
                    assumptions.add(
                            "An %s truck without a handling time is expected to take what is usual in this log: %s%s."
                                    .formatted(
                                            Words.of(direction),
                                            Words.count(rule.fixedMinutes(), "minute"),
                                            rule.minutesPerUnit().signum() == 0
                                                    ? ""
                                                    : " and " + rule.minutesPerUnit() + " a pallet"));
                }
            }
        }
    }

    /** The outbound trucks that docked before one of their feeders had gone. */
    private static Set<String> mayHaveWaited(List<Truck> trucks) {
        Map<String, Instant> lastFeeder = new HashMap<>();
        trucks.stream()
                .filter(truck -> truck.actuals().departedAt() != null)
                .forEach(feeder -> feeder.takers()
                        .forEach(taker -> lastFeeder.merge(
                                taker,
                                requireNonNull(feeder.actuals().departedAt()),
                                BinaryOperator.maxBy(Comparator.naturalOrder()))));
        return trucks.stream()
                .filter(truck -> truck.terms().keepsDoor()
                        || truck.terms().drop()
                        || (truck.actuals().dockedAt() != null
                                && lastFeeder
                                        .getOrDefault(truck.id(), Instant.MIN)
                                        .isAfter(truck.actuals().dockedAt())))
                .map(Truck::id)
                .collect(Collectors.toSet());
    }

    /** A plan holds an inbound truck until just one period after its partner has docked. Anything looser would be found by chance. */
    static Set<String> stayedToMeet(List<Truck> trucks, Site site) {
        Map<Instant, List<Truck>> docked = trucks.stream()
                .filter(truck -> truck.actuals().dockedAt() != null)
                .collect(Collectors.groupingBy(
                        truck -> requireNonNull(truck.actuals().dockedAt())));
        return trucks.stream()
                .filter(feeder -> feeder.actuals().isComplete())
                .filter(feeder -> {
                    Instant met = requireNonNull(feeder.actuals().departedAt())
                            .minus(Duration.ofMinutes(site.grid().periodMinutes()));
                    return met.isAfter(feeder.actuals().dockedAt())
                            && docked.getOrDefault(met, List.of()).stream().anyMatch(taker -> feeds(feeder, taker));
                })
                .map(Truck::id)
                .collect(Collectors.toSet());
    }

    static boolean feeds(Truck feeder, Truck taker) {
        return feeder.unitsFor(taker.id()) > 0
                || !Collections.disjoint(feeder.freight().keySet(), taker.haul().destinations());
    }

    private static List<Sample> samples(List<Truck> trucks, Set<String> waiters, Map<String, Integer> units) {
        List<Truck> complete =
                trucks.stream().filter(truck -> truck.actuals().isComplete()).toList();
        List<Truck> free =
                complete.stream().filter(truck -> !waiters.contains(truck.id())).toList();
        return (free.size() >= FEW ? free : complete)
                .stream()
                        .map(truck -> new Sample(
                                requireNonNull(units.get(truck.id())),
                                new Span(
                                                requireNonNull(truck.actuals().dockedAt()),
                                                requireNonNull(truck.actuals().departedAt()))
                                        .minutes()))
                        .sorted(Comparator.comparingInt(Sample::units))
                        .toList();
    }

    /** A line through the medians of the lighter and the heavier half, which no mistyped time can bend. */
    private static HandlingRule fit(List<Sample> byUnits) {
        if (byUnits.isEmpty()) {
            return new HandlingRule(WITHOUT_ANY_STAY, BigDecimal.ZERO);
        }
        double slope = 0;
        if (byUnits.size() >= ENOUGH_FOR_A_LINE) {
            List<Sample> light = byUnits.subList(0, byUnits.size() / 2);
            List<Sample> heavy = byUnits.subList(byUnits.size() / 2, byUnits.size());
            double run = median(heavy, Sample::units) - median(light, Sample::units);
            double rise =
                    median(heavy, each -> (double) each.minutes()) - median(light, each -> (double) each.minutes());
            slope = run < 1
                    ? 0
                    : Math.max(
                            0, Math.min(rise / run, median(byUnits, each -> (double) each.minutes() / each.units())));
        }
        BigDecimal perUnit = BigDecimal.valueOf(slope).setScale(1, RoundingMode.HALF_UP);
        return new HandlingRule(
                (int) Math.max(
                        0,
                        Math.round(median(
                                byUnits, each -> (double) each.minutes() - perUnit.doubleValue() * each.units()))),
                perUnit);
    }

    private static double median(List<Sample> samples, ToDoubleFunction<Sample> value) {
        return samples.stream()
                .mapToDouble(value)
                .sorted()
                .skip(samples.size() / 2)
                .findFirst()
                .orElseThrow();
    }

    int of(Truck truck) {
        return requireNonNull(minutes.get(truck.id()));
    }

    boolean isStated(Truck truck) {
        return stated.contains(truck.id());
    }
}
