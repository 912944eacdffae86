package crossdock.internal.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Limits;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A destination that never gets a truck must not make a site grow for ever, so past a number the oldest unloadings count as one. */
final class OldFreight {

    static final int MOST_STAND_INS = 1_000;
    private static final int MERGED_AT_ONCE = 100;

    private OldFreight() {}

    /** Changes the unloadings, which are by their names in the problem, and returns whether it did. */
    static boolean merge(Map<String, Unloading> unloadings, Situation situation) {
        if (situation.standIns().size() <= MOST_STAND_INS) {
            return false;
        }
        Set<String> named = situation.problem().trucks().stream()
                .flatMap(truck -> Stream.concat(
                        truck.haul().fixed().stream(),
                        requireNonNullElse(truck.haul().loaded(), List.<Take>of()).stream()))
                .map(Take::from)
                .collect(Collectors.toSet());
        situation.problem().previous().stream()
                .filter(stay -> !stay.start().isAfter(situation.now()))
                .forEach(stay -> stay.takes().forEach(take -> named.add(take.from())));
        Map<String, Integer> freight = new TreeMap<>();
        List<Truck> oldest = new ArrayList<>();
        for (Truck truck : situation.standIns().stream()
                .sorted(Comparator.comparing(Truck::comesAt))
                .toList()) {
            if (oldest.size() < MERGED_AT_ONCE && !named.contains(truck.id()) && fits(truck, freight)) {
                truck.freight().forEach((place, units) -> freight.merge(place, units, Integer::sum));
                oldest.add(truck);
            }
        }
        if (oldest.size() < 2) {
            return false;
        }
        Unloading last =
                requireNonNull(unloadings.get(oldest.get(oldest.size() - 1).id()));
        Call call = last.call();
        String alias = Unloading.alias(
                Leftovers.EARLIER,
                call.began().atZone(situation.problem().site().zone()),
                unloadings::containsKey);
        for (Truck truck : oldest) {
            truck.freight()
                    .forEach((place, units) -> unloadings.computeIfPresent(
                            truck.id(),
                            (name, visit) -> visit.plus(new Unloading.Gone(null, alias, place, units, true, null))));
        }
        unloadings.put(
                alias,
                new Unloading(
                        Leftovers.EARLIER,
                        alias,
                        new Unloading.Renaming(call.began(), 0),
                        new Call(call.appointment(), null, call.actuals(), call.door(), call.stay(), true),
                        last.handlingMinutes(),
                        null,
                        null,
                        freight,
                        List.of()));
        return true;
    }

    private static boolean fits(Truck truck, Map<String, Integer> freight) {
        return freight.size() + truck.loads().size() <= Limits.LOADS_PER_TRUCK
                && truck.freight().entrySet().stream()
                        .allMatch(lot -> freight.getOrDefault(lot.getKey(), 0) + lot.getValue() <= Limits.UNITS);
    }
}
