package crossdock.internal.model.rules;

import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The trucks that get a stay, by index, with their windows, doors and loads. */
final class Roster {
    private final Site site;
    private final List<Truck> trucks;
    private final Map<String, Integer> truckIndex;
    private final Window[] windows;
    private final DoorAccess access;
    private final Omissions omissions;
    private final Freight freight;
    private final Cargo cargo;
    private final Trailers trailers;
    private final Anchoring anchoring;

    private Roster(Problem problem, Closures closures, Admission admission) {
        site = problem.site();
        trucks = admission.admitted();
        truckIndex = index(trucks, Truck::id);
        windows = trucks.stream().map(admission::window).toArray(Window[]::new);
        access = new DoorAccess(site, closures, trucks, windows);
        omissions = admission.omissions();
        freight = new Freight(problem, trucks, truckIndex, windows);
        cargo = new Cargo(
                site, trucks, truckIndex, windows, arrivals(problem, Set.copyOf(omissions.waiting())), freight);
        trailers = new Trailers(trucks, truckIndex, windows);
        int[] demand = demand();
        anchoring = Anchoring.afresh(this, (truck, door, start) -> demand[door]);
        cargo.leaveBehind(anchoring.lost(), trucks);
    }

    /** A roster that has a valid plan. Nothing about it depends on prices or distances. */
    static Roster of(Problem problem, Map<String, Integer> doorIndex) {
        Closures closures = new Closures(problem);
        Admission admission = new Admission(problem, closures, new Past(problem, doorIndex), doorIndex);
        while (true) {
            Roster roster = new Roster(problem, closures, admission);
            if (roster.anchoring.homeless().isEmpty()) {
                return roster;
            }
            roster.anchoring.homeless().forEach(truck -> admission.giveWay(roster.trucks.get(truck)));
        }
    }

    private static Map<String, Integer> arrivals(Problem problem, Set<String> ids) {
        return problem.trucks().stream()
                .filter(truck -> ids.contains(truck.id()))
                .collect(Collectors.toMap(Truck::id, truck -> problem.grid().ceil(truck.arrival())));
    }

    static <T> Map<String, Integer> index(List<T> items, Function<T, String> id) {
        Map<String, Integer> index = new HashMap<>();
        items.forEach(item -> index.put(id.apply(item), index.size()));
        return index;
    }

    /** By door. One that more trucks can use is better left to them, and above all one that a truck is pinned to. */
    private int[] demand() {
        int[] demand = site.doors().stream()
                .mapToInt(door -> door.features().size() + (door.mode() == DoorMode.FLEXIBLE ? 1 : 0))
                .toArray();
        for (Window window : windows) {
            if (window.door() != Stays.NO_DOOR && !window.hasFixedStart()) {
                demand[window.door()] += Limits.FEATURES + 2;
            }
        }
        return demand;
    }

    int doors() {
        return site.doors().size();
    }

    List<Truck> trucks() {
        return trucks;
    }

    Map<String, Integer> truckIndex() {
        return truckIndex;
    }

    Window[] windows() {
        return windows;
    }

    DoorAccess access() {
        return access;
    }

    Omissions omissions() {
        return omissions;
    }

    Freight freight() {
        return freight;
    }

    Trailers trailers() {
        return trailers;
    }

    Cargo cargo() {
        return cargo;
    }

    /** Stays for the anchors around which every other truck fits. */
    Stays anchors() {
        return anchoring.stays();
    }
}
