package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Direction;
import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem in numbers: trucks and doors are indices, times are periods, prices are scaled integers. Every planner reads
 * the rules from here. The arrays that it hands out are shared and must not be changed.
 *
 * <p>As it is compiled, it lists no freight by destination among its loads. {@link #under} gives the same problem with an
 * allocation's parts as loads like any other, so that whatever moves trucks need not know of destinations.
 */
public final class ProblemData {
    private final Problem problem;
    private final Map<String, Integer> doorIndex;
    private final Roster roster;
    private final Window[] windows;
    private final DoorAccess access;
    private final boolean[] inbound;
    private final int[] inboundDoors;
    private final int[] outboundDoors;
    private final Transfer[][] transfers;
    private final ScaledPrices prices;
    private final TravelRange directTravel;
    private final TravelRange storedTravel;
    private final Promises promises;
    private final Risks risks;
    private final boolean mayMissLoads;
    private final StayCosts stayCosts;
    private final LinkCosts linkCosts;
    private final Supply crew;
    private final Supply floor;
    private final Demand demand;
    private final ProblemData unallocated;
    private final @Nullable Allocation allocation;
    private final Cargo cargo;

    public ProblemData(Problem problem) {
        this.problem = problem;
        Site site = problem.site();
        doorIndex = Roster.index(site.doors(), Door::id);
        roster = Roster.of(problem.withHandlingTimes(), doorIndex);
        windows = roster.windows();
        access = roster.access();
        inbound = new boolean[windows.length];
        for (int truck = 0; truck < inbound.length; truck++) {
            inbound[truck] = roster.trucks().get(truck).isInbound();
        }
        inboundDoors = serving(Direction.INBOUND).toArray();
        outboundDoors = serving(Direction.OUTBOUND).toArray();
        unallocated = this;
        allocation = null;
        cargo = roster.cargo();
        transfers = byTruck(cargo.transfers(), windows.length);
        List<List<TimeCharges.Charge>> charges = roster.trucks().stream()
                .map(truck -> TimeCharges.of(problem, truck))
                .toList();
        prices = new ScaledPrices(
                problem, roster.trucks(), charges.stream().flatMap(List::stream).toList(), lastEnd());
        directTravel = TravelRange.direct(prices, used(Direction.INBOUND), used(Direction.OUTBOUND));
        storedTravel = TravelRange.stored(prices, used(Direction.INBOUND), used(Direction.OUTBOUND));
        promises = new Promises(problem, roster, doorIndex, prices.change());
        mayMissLoads = site.prices().missedPerUnit() != null;
        stayCosts = new StayCosts(problem.grid(), charges, prices, promises);
        linkCosts = new LinkCosts(site, roster.trucks(), prices);
        crew = newSupply(Resource.CREW);
        floor = newSupply(Resource.FLOOR);
        demand = new Demand(this);
        risks = new Risks(this);
    }

    private ProblemData(ProblemData open, Allocation allocation) {
        problem = open.problem;
        doorIndex = open.doorIndex;
        roster = open.roster;
        windows = open.windows;
        access = open.access;
        inbound = open.inbound;
        inboundDoors = open.inboundDoors;
        outboundDoors = open.outboundDoors;
        prices = open.prices;
        directTravel = open.directTravel;
        storedTravel = open.storedTravel;
        promises = open.promises;
        risks = open.risks;
        mayMissLoads = open.mayMissLoads;
        stayCosts = open.stayCosts;
        linkCosts = open.linkCosts;
        crew = open.crew;
        floor = open.floor;
        unallocated = open;
        this.allocation = allocation;
        cargo = new Cargo(open.cargo, roster.freight(), allocation);
        transfers = byTruck(cargo.transfers(), windows.length);
        demand = new Demand(this, open.demand);
    }

    /** The problem with the freight by destination on the trucks that this plan gives it. */
    public ProblemData under(Stays stays) {
        return under(stays.allocation());
    }

    public ProblemData under(Allocation chosen) {
        return !freight().exists() || chosen.equals(allocation) ? this : new ProblemData(unallocated, chosen);
    }

    /** As it was compiled. */
    public ProblemData unallocated() {
        return unallocated;
    }

    public Allocation allocation() {
        return requireNonNullElse(allocation, Allocation.NONE);
    }

    public Freight freight() {
        return roster.freight();
    }

    public Trailers trailers() {
        return roster.trailers();
    }

    private Supply newSupply(Resource resource) {
        Site site = problem.site();
        return new Supply(
                problem,
                resource,
                site.capacity().limits(resource)
                        ? prices.ofPeriod(site.prices().work().shortageOf(resource))
                        : 0);
    }

    private IntStream serving(Direction direction) {
        List<Door> doors = problem.site().doors();
        return IntStream.range(0, doors.size())
                .filter(door -> doors.get(door).mode().serves(direction));
    }

    /** With the doors at which a truck has docked against the rules. */
    private int[] used(Direction direction) {
        return IntStream.concat(
                        serving(direction),
                        IntStream.range(0, windows.length)
                                .filter(truck ->
                                        windows[truck].docked() && inbound[truck] == (direction == Direction.INBOUND))
                                .map(truck -> windows[truck].door()))
                .distinct()
                .toArray();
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

    /** When the last truck would leave if all were handled at a single door, a week apart if it shuts. */
    private double lastEnd() {
        Grid grid = problem.grid();
        int reopens = problem.site().doors().stream()
                .flatMap(door -> door.closed().stream())
                .mapToInt(span -> grid.ceil(span.isEndless() ? span.from() : span.until()))
                .reduce(0, Math::max);
        int wait = problem.site().openingHours().isEmpty() ? 0 : grid.periodsFor(7 * 24 * 60);
        return Arrays.stream(windows).mapToInt(Window::earliestEnd).reduce(reopens, Math::max)
                + Arrays.stream(windows)
                        .mapToDouble(
                                window -> window.handling() + problem.site().transferPeriods() + wait)
                        .sum();
    }

    public Problem problem() {
        return problem;
    }

    public ScaledPrices prices() {
        return prices;
    }

    public StayCosts stayCosts() {
        return stayCosts;
    }

    public LinkCosts linkCosts() {
        return linkCosts;
    }

    public TravelRange directTravel() {
        return directTravel;
    }

    public TravelRange storedTravel() {
        return storedTravel;
    }

    public Supply supply(Resource resource) {
        return resource == Resource.CREW ? crew : floor;
    }

    public Demand demand() {
        return demand;
    }

    /** Whether trucks that never meet can still make each other's times dearer. */
    public boolean pricesShortage() {
        return crew.isPriced() || floor.isPriced();
    }

    public Cargo cargo() {
        return cargo;
    }

    public DoorAccess access() {
        return access;
    }

    public Closures closures() {
        return access.closures();
    }

    public Promises promises() {
        return promises;
    }

    public Risks risks() {
        return risks;
    }

    /** The trucks named here as unplanned or waiting have no index. */
    public Omissions omissions() {
        return roster.omissions();
    }

    public boolean mayMissLoads() {
        return mayMissLoads;
    }

    public int trucks() {
        return windows.length;
    }

    public int doors() {
        return doorIndex.size();
    }

    /** It has a handling time if the site's rule gives it one. */
    public Truck truck(int truck) {
        return roster.trucks().get(truck);
    }

    public Door door(int door) {
        return problem.site().doors().get(door);
    }

    public @Nullable Integer truckIndex(String id) {
        return roster.truckIndex().get(id);
    }

    public @Nullable Integer doorIndex(String id) {
        return doorIndex.get(id);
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
        return access.fits(truck, door);
    }

    public int[] doorsFor(int truck) {
        return access.doorsFor(truck);
    }

    public int[] doorsServing(Direction direction) {
        return direction == Direction.INBOUND ? inboundDoors : outboundDoors;
    }

    /** Whether the truck may use just the doors of its direction, and all of them. */
    public boolean hasUsualDoors(int truck) {
        return windows[truck].door() == Stays.NO_DOOR
                && doorsFor(truck).length == (inbound[truck] ? inboundDoors : outboundDoors).length;
    }

    /** The doors, in classes within which one is as good as another. A door that a truck is tied to has its own. */
    public List<int[]> doorClasses() {
        Set<Integer> tied = new HashSet<>();
        for (int truck = 0; truck < windows.length; truck++) {
            tied.add(windows[truck].door());
            tied.add(promises.door(truck));
        }
        Map<Object, IntStream.Builder> classes = new LinkedHashMap<>();
        List<Integer> byMode = IntStream.range(0, doors())
                .boxed()
                .sorted(Comparator.comparing(each -> door(each).mode()))
                .toList();
        for (int index : byMode) {
            Door door = door(index);
            Object key = tied.contains(index) ? index : List.of(door.mode(), door.features(), door.closed());
            classes.computeIfAbsent(key, same -> IntStream.builder()).add(index);
        }
        return classes.values().stream().map(doors -> doors.build().toArray()).toList();
    }

    /** The first period in which the truck can end, even with every door free. */
    public int earliestEnd(int truck) {
        int end = windows[truck].earliestEnd();
        for (Transfer load : transfers[truck]) {
            if (load.binding() && load.to() == truck) {
                end = Math.max(end, load.earliestReady(windows[load.from()]));
            }
        }
        return end;
    }

    /** Stays for the trucks that {@link Anchoring} places: the wanted ones as far as they leave room for all. */
    public Stays anchors(Stays wanted, Anchoring.Preference preference) {
        Anchoring anchoring = new Anchoring(roster, wanted, preference);
        return anchoring.isComplete() ? anchoring.stays() : roster.anchors().copy();
    }
}
