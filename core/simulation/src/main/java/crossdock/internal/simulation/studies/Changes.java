package crossdock.internal.simulation.studies;

import crossdock.internal.model.Capacity;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Shift;
import crossdock.internal.model.Site;
import crossdock.internal.model.Words;
import crossdock.internal.model.studies.WhatIf;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes a what-if come true in a problem. */
final class Changes {
    private Changes() {}

    static Problem apply(WhatIf change, Problem days) {
        Site site = withDoors(change, days.site());
        Capacity capacity = site.capacity();
        List<Shift> shifts = IntStream.range(0, capacity.shifts().size())
                .mapToObj(index -> {
                    Shift shift = capacity.shifts().get(index);
                    return new Shift(shift.hours(), change.workers().getOrDefault(index, shift.workers()));
                })
                .toList();
        return days.with(
                site.withCapacity(new Capacity(
                        shifts,
                        capacity.crewChanges(),
                        change.floorUnits() == null ? capacity.floorUnits() : change.floorUnits())),
                Growth.of(days.trucks(), change.growthPercent()));
    }

    /** Such as "D3 flexible, 20% more trucks". */
    static String describe(WhatIf change, Site site) {
        return Stream.of(
                        change.flexible().stream().map(door -> door + " flexible"),
                        change.withoutDoors().stream().map(door -> "without " + door),
                        change.moreDoors().stream()
                                .distinct()
                                .map(mode -> Words.count(
                                        Collections.frequency(change.moreDoors(), mode),
                                        "more " + Words.of(mode) + " door")),
                        new TreeMap<>(change.workers())
                                .entrySet().stream()
                                        .map(shift -> Words.count(shift.getValue(), "worker") + " from "
                                                + CrewAdvice.nameOf(site.capacity()
                                                        .shifts()
                                                        .get(shift.getKey())
                                                        .hours())),
                        Stream.ofNullable(change.floorUnits())
                                .map(units -> "floor for " + Words.count(units, "pallet")),
                        Stream.of(change.growthPercent())
                                .filter(percent -> percent > 0)
                                .map(percent -> percent + "% more trucks"))
                .flatMap(parts -> parts)
                .collect(Collectors.joining(", "));
    }

    private static Site withDoors(WhatIf change, Site site) {
        Site grown = site;
        for (DoorMode mode : change.moreDoors()) {
            grown = withDoor(grown, mode);
        }
        List<Door> all = grown.doors();
        List<List<BigDecimal>> meters = grown.distances();
        List<Integer> kept = IntStream.range(0, all.size())
                .filter(door -> !change.withoutDoors().contains(all.get(door).id()))
                .boxed()
                .toList();
        return grown.withDoors(
                        kept.stream()
                                .map(all::get)
                                .map(door -> new Door(
                                        door.id(),
                                        change.flexible().contains(door.id()) ? DoorMode.FLEXIBLE : door.mode(),
                                        door.x(),
                                        door.y(),
                                        door.features(),
                                        door.closed()))
                                .toList(),
                        site.openingHours())
                .withDistances(
                        meters.isEmpty()
                                ? meters
                                : kept.stream()
                                        .map(from -> kept.stream()
                                                .map(meters.get(from)::get)
                                                .toList())
                                        .toList());
    }

    /** It lies beyond the most remote door, as far from that as its nearest neighbour is. */
    private static Site withDoor(Site site, DoorMode mode) {
        int count = site.doors().size();
        int last = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(door -> IntStream.range(0, count)
                        .mapToDouble(other -> site.meters(door, other).doubleValue())
                        .sum()))
                .orElseThrow();
        BigDecimal pitch = IntStream.range(0, count)
                .mapToObj(other -> site.meters(last, other))
                .filter(way -> way.signum() > 0)
                .min(Comparator.naturalOrder())
                .orElse(BigDecimal.ZERO);
        Door remote = site.doors().get(last);
        boolean atFarEnd = remote.x().doubleValue()
                >= site.doors().stream()
                        .mapToDouble(door -> door.x().doubleValue())
                        .average()
                        .orElseThrow();
        // No id of a site's own has a tab.
        Door added = new Door(
                "new\t" + count,
                mode,
                atFarEnd ? remote.x().add(pitch) : remote.x().subtract(pitch),
                remote.y());
        Site grown = site.withDoors(
                Stream.concat(site.doors().stream(), Stream.of(added)).toList(), site.openingHours());
        return site.distances().isEmpty()
                ? grown
                : grown.withDistances(IntStream.rangeClosed(0, count)
                        .mapToObj(from -> IntStream.rangeClosed(0, count)
                                .mapToObj(to -> site.meters(from == count ? last : from, to == count ? last : to)
                                        .add((from == count) == (to == count) ? BigDecimal.ZERO : pitch))
                                .toList())
                        .toList());
    }
}
