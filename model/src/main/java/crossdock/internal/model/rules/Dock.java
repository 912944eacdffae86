package crossdock.internal.model.rules;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Door;
import crossdock.internal.model.DoorMode;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem in numbers: trucks and doors are indices, times are periods, prices are scaled integers. Every planner reads
 * the rules from here. The arrays that it hands out are shared and must not be changed.
 */
public final class Dock {
    private final Problem problem;
    private final List<Truck> trucks;
    private final List<Truck> unservable;
    private final Map<String, Integer> truckIndex;
    private final Map<String, Integer> doorIndex;
    private final Window[] windows;
    private final boolean[] inbound;
    private final DoorMode[] modes;
    private final int[] inboundDoors;
    private final int[] outboundDoors;
    private final Cargo cargo;
    private final Transfer[][] transfers;
    private final Tariff tariff;
    private final DirectTravel directTravel;

    public Dock(Problem problem) {
        this.problem = problem;
        Site site = problem.site();
        modes = site.doors().stream().map(Door::mode).toArray(DoorMode[]::new);
        inboundDoors = IntStream.range(0, modes.length)
                .filter(door -> modes[door].serves(Direction.INBOUND))
                .toArray();
        outboundDoors = IntStream.range(0, modes.length)
                .filter(door -> modes[door].serves(Direction.OUTBOUND))
                .toArray();
        Predicate<Truck> servable = truck -> (truck.isInbound() ? inboundDoors : outboundDoors).length > 0;
        trucks = problem.trucks().stream().filter(servable).toList();
        unservable = problem.trucks().stream().filter(servable.negate()).toList();
        truckIndex = index(trucks, Truck::id);
        doorIndex = index(site.doors(), Door::id);
        windows = Windows.of(problem, trucks, truckIndex, doorIndex);
        inbound = new boolean[trucks.size()];
        for (int truck = 0; truck < inbound.length; truck++) {
            inbound[truck] = trucks.get(truck).isInbound();
        }
        cargo = new Cargo(site, trucks, truckIndex, windows);
        transfers = byTruck(cargo.transfers(), trucks.size());
        double units = trucks.stream()
                .flatMap(truck -> truck.loads().stream())
                .mapToDouble(Load::units)
                .sum();
        tariff = new Tariff(site, units, mostDelay(windows));
        directTravel = DirectTravel.of(tariff, inboundDoors, outboundDoors);
    }

    private static <T> Map<String, Integer> index(List<T> items, Function<T, String> id) {
        Map<String, Integer> index = new HashMap<>();
        items.forEach(item -> index.put(id.apply(item), index.size()));
        return index;
    }

    private static Transfer[][] byTruck(List<Transfer> all, int trucks) {
        List<List<Transfer>> lists =
                Stream.<List<Transfer>>generate(ArrayList::new).limit(trucks).toList();
        for (Transfer load : all) {
            lists.get(load.from()).add(load);
            lists.get(load.to()).add(load);
        }
        return lists.stream().map(list -> list.toArray(Transfer[]::new)).toArray(Transfer[][]::new);
    }

    /** The delay if every truck left after all the others had been handled at a single door. */
    private static double mostDelay(Window[] windows) {
        double lastEnd =
                Arrays.stream(windows).mapToInt(Window::earliestEnd).max().orElse(0)
                        + Arrays.stream(windows).mapToDouble(Window::handling).sum();
        return Arrays.stream(windows)
                .mapToDouble(window -> Math.max(0, lastEnd - window.due()))
                .sum();
    }

    public Problem problem() {
        return problem;
    }

    public Tariff tariff() {
        return tariff;
    }

    public DirectTravel directTravel() {
        return directTravel;
    }

    public Cargo cargo() {
        return cargo;
    }

    public int trucks() {
        return windows.length;
    }

    public int doors() {
        return modes.length;
    }

    public Truck truck(int truck) {
        return trucks.get(truck);
    }

    public Door door(int door) {
        return problem.site().doors().get(door);
    }

    public @Nullable Integer truckIndex(String id) {
        return truckIndex.get(id);
    }

    public @Nullable Integer doorIndex(String id) {
        return doorIndex.get(id);
    }

    /** The trucks that no door can ever serve. They have no index. */
    public List<Truck> unservable() {
        return unservable;
    }

    public Window window(int truck) {
        return windows[truck];
    }

    public boolean isInbound(int truck) {
        return inbound[truck];
    }

    /** The loads that the truck brings or takes. */
    public Transfer[] transfers(int truck) {
        return transfers[truck];
    }

    public boolean fits(int truck, int door) {
        Window window = windows[truck];
        return window.docked()
                ? door == window.door()
                : modes[door].serves(inbound[truck] ? Direction.INBOUND : Direction.OUTBOUND);
    }

    /** Every door that {@link #fits} the truck; never empty. */
    public int[] doorsFor(int truck) {
        return windows[truck].docked()
                ? new int[] {windows[truck].door()}
                : doorsServing(truck(truck).direction());
    }

    public int[] doorsServing(Direction direction) {
        return direction == Direction.INBOUND ? inboundDoors : outboundDoors;
    }

    /** The doors, in classes within which any truck yet to dock may use one door as well as another. */
    public List<int[]> doorClasses() {
        return Arrays.stream(DoorMode.values())
                .map(mode -> IntStream.range(0, modes.length)
                        .filter(door -> modes[door] == mode)
                        .toArray())
                .filter(doors -> doors.length > 0)
                .toList();
    }

    /** The first period in which the truck can end, even with every door free. */
    public int earliestEnd(int truck) {
        int end = windows[truck].earliestEnd();
        for (Transfer load : transfers[truck]) {
            end = Math.max(end, windows[load.from()].earliestUnloaded());
        }
        return end;
    }
}
