package crossdock.internal.solver;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Take;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Transfer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Every way to share out the freight by destination, for {@link BruteForce}. Only what is loaded or fixed is taken from the product. */
final class OwnFreight {
    /** With no truck to go to, the units are left behind. */
    record Part(String from, String to, int units) {}

    private record Lot(String from, String destination, int units) {}

    private final List<Lot> lots = new ArrayList<>();
    private final List<Part> settled = new ArrayList<>();
    private final List<Truck> takers = new ArrayList<>();
    private final Map<String, Integer> room = new HashMap<>();
    private final List<Transfer> held;
    private final ProblemData data;

    OwnFreight(Problem problem, List<Truck> planned) {
        data = new ProblemData(problem);
        held = data.cargo().transfers().stream()
                .filter(load -> load.destination() != null)
                .toList();
        held.forEach(load -> settled.add(
                new Part(data.truck(load.from()).id(), data.truck(load.to()).id(), load.units())));
        for (Truck truck : planned) {
            for (Load load : truck.loads()) {
                if (load.destination() != null) {
                    lots.add(new Lot(
                            truck.id(), load.destination(), load.units() - held(truck.id(), load.destination(), null)));
                }
            }
            Integer index = data.truckIndex(truck.id());
            if (index == null || !data.freight().commitments().isClosed(index)) {
                takers.add(truck);
            }
            room.put(
                    truck.id(),
                    requireNonNullElse(truck.haul().capacity(), 1_000)
                            - problem.trucks().stream()
                                    .mapToInt(feeder -> feeder.unitsFor(truck.id()))
                                    .sum()
                            - settled.stream()
                                    .filter(part -> part.to().equals(truck.id()))
                                    .mapToInt(Part::units)
                                    .sum());
        }
    }

    private int held(String from, String destination, String to) {
        return held.stream()
                .filter(load -> data.truck(load.from()).id().equals(from)
                        && load.destination().equals(destination)
                        && (to == null || data.truck(load.to()).id().equals(to)))
                .mapToInt(Transfer::units)
                .sum();
    }

    /** The fullest trucks come first. With a plan, just its way, if that is one. */
    List<List<Part>> ways(List<Assignment> plan) {
        List<List<Part>> ways = new ArrayList<>();
        share(
                0,
                0,
                lots.isEmpty() ? 0 : lots.get(0).units(),
                settled,
                plan == null ? null : Assignment.byTruck(plan),
                ways);
        return ways;
    }

    private void share(
            int index, int taker, int left, List<Part> parts, Map<String, Assignment> plan, List<List<Part>> ways) {
        if (index == lots.size()) {
            ways.add(parts);
            return;
        }
        Lot lot = lots.get(index);
        if (taker == takers.size()) {
            share(
                    index + 1,
                    0,
                    index + 1 == lots.size() ? 0 : lots.get(index + 1).units(),
                    with(parts, new Part(lot.from(), null, left)),
                    plan,
                    ways);
            return;
        }
        String id = takers.get(taker).id();
        int most = takers.get(taker).haul().destinations().contains(lot.destination())
                ? Math.max(0, Math.min(left, room.get(id)))
                : 0;
        for (int units = most; units >= 0; units--) {
            if (plan == null || units == chosen(plan.get(id), lot)) {
                room.merge(id, -units, Integer::sum);
                share(index, taker + 1, left - units, with(parts, new Part(lot.from(), id, units)), plan, ways);
                room.merge(id, units, Integer::sum);
            }
        }
    }

    private int chosen(Assignment stay, Lot lot) {
        return Math.max(
                0,
                stay.takes().stream()
                                .filter(take -> take.from().equals(lot.from())
                                        && take.destination().equals(lot.destination()))
                                .mapToInt(Take::units)
                                .sum()
                        - held(lot.from(), lot.destination(), stay.truck()));
    }

    private static List<Part> with(List<Part> parts, Part more) {
        return more.units() == 0
                ? parts
                : Stream.concat(parts.stream(), Stream.of(more)).toList();
    }
}
