package crossdock.internal.planning.report;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Cargo;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Times;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Says why freight by destination gets no truck. */
final class Shortfalls {
    private final ProblemData data;
    private final Stays stays;
    private final int[] rooms;
    private final Map<String, List<Truck>> serving = new HashMap<>();

    Shortfalls(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
        rooms = data.freight().rooms(stays.allocation());
        data.problem()
                .trucks()
                .forEach(truck -> truck.haul()
                        .destinations()
                        .forEach(place -> serving.computeIfAbsent(place, key -> new ArrayList<>())
                                .add(truck)));
    }

    String explain(Cargo.Stranded left) {
        String place = requireNonNull(left.load().destination());
        List<Truck> trucks = serving.getOrDefault(place, List.of());
        if (trucks.isEmpty()) {
            return "no truck goes to " + place;
        }
        int ready = stays.start(left.from())
                + data.window(left.from()).handling()
                + data.problem().site().transferPeriods();
        List<Integer> planned = trucks.stream()
                .flatMap(truck -> Stream.ofNullable(data.truckIndex(truck.id())))
                .filter(truck -> !data.freight().commitments().isClosed(truck))
                .toList();
        List<Integer> inTime =
                planned.stream().filter(truck -> stays.end(truck) >= ready).toList();
        Optional<Integer> withRoom =
                inTime.stream().filter(truck -> rooms[truck] > 0).findFirst();
        if (withRoom.isPresent()) {
            return data.truck(withRoom.get()).id() + " has room, but the plan does not put them on it";
        }
        if (!inTime.isEmpty()) {
            return inTime.size() == 1
                    ? data.truck(inTime.get(0)).id() + " is full"
                    : "every truck for " + place + " that leaves late enough is full";
        }
        if (trucks.stream().anyMatch(truck -> data.omissions().waiting().contains(truck.id()))) {
            return "the next truck for " + place + " comes after the planning window";
        }
        return planned.stream()
                .max(Comparator.comparingInt(stays::end))
                .map(last -> "%s, the last truck for %s, leaves at %s, and they are ready at %s"
                        .formatted(
                                data.truck(last).id(), place, Times.of(data, stays.end(last)), Times.of(data, ready)))
                .orElse("no further truck for " + place + " is planned");
    }
}
