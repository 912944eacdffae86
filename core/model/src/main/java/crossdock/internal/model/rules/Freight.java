package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Load;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The freight by destination whose trucks are still to be chosen, and the room that each truck has for it. */
public final class Freight {
    /**
     * What one inbound truck brings for one destination, less what is {@link Commitments settled}.
     *
     * @param place the index of its destination
     * @param periods how long a unit that gets no truck counts as lying on the floor
     */
    public record Lot(int from, String destination, int place, int units, int readyAfter, int periods) {
        public Transfer on(int taker, int taken) {
            return new Transfer(from, taker, taken, readyAfter, false, destination, null);
        }

        public Cargo.Stranded leftBehind(int left) {
            return new Cargo.Stranded(from, Load.forDestination(destination, left), Cargo.Cause.NO_TRUCK, periods);
        }
    }

    private final Problem problem;
    private final Window[] windows;
    private final Commitments commitments;
    private final List<Lot> lots = new ArrayList<>();
    private final Map<List<Object>, Integer> lotIndex = new HashMap<>();
    private final List<int[]> takers = new ArrayList<>();

    Freight(Problem problem, List<Truck> trucks, Map<String, Integer> truckIndex, Window[] windows) {
        this.problem = problem;
        this.windows = windows;
        commitments = new Commitments(problem, trucks, truckIndex, windows);
        Map<String, List<Integer>> serving = new HashMap<>();
        for (int truck = 0; truck < trucks.size(); truck++) {
            for (String destination :
                    commitments.room(truck) > 0 ? trucks.get(truck).haul().destinations() : Set.<String>of()) {
                serving.computeIfAbsent(destination, key -> new ArrayList<>()).add(truck);
            }
        }
        Map<String, Integer> places = new HashMap<>();
        for (int from = 0; from < trucks.size(); from++) {
            for (Map.Entry<String, Integer> open : commitments.open(from).entrySet()) {
                String destination = open.getKey();
                if (places.putIfAbsent(destination, places.size()) == null) {
                    takers.add(serving.getOrDefault(destination, List.of()).stream()
                            .mapToInt(Integer::intValue)
                            .toArray());
                }
                lotIndex.put(List.of(from, destination), lots.size());
                lots.add(new Lot(
                        from,
                        destination,
                        requireNonNull(places.get(destination)),
                        open.getValue(),
                        windows[from].handling() + problem.site().transferPeriods(),
                        periodsLeftBehind(problem, windows[from])));
            }
        }
    }

    /** A day, and one more for each that it has waited already. Otherwise old freight would cost less to leave than to load. */
    private static int periodsLeftBehind(Problem problem, Window feeder) {
        int day = Cargo.periodsLeftBehind(problem.site());
        Present present = problem.present();
        int waited =
                present == null || !feeder.docked() ? 0 : problem.grid().floor(present.now()) - feeder.earliestStart();
        return day * (1 + Math.max(0, waited) / day);
    }

    /** Units of an inbound truck that go on no truck, whether or not they are in a lot. */
    public Cargo.Stranded leftBehind(int from, String destination, int units) {
        return new Cargo.Stranded(
                from,
                Load.forDestination(destination, units),
                Cargo.Cause.NO_TRUCK,
                periodsLeftBehind(problem, windows[from]));
    }

    public Commitments commitments() {
        return commitments;
    }

    /** In the order of their inbound trucks. */
    public List<Lot> lots() {
        return Collections.unmodifiableList(lots);
    }

    public Lot lot(int index) {
        return lots.get(index);
    }

    public boolean exists() {
        return !lots.isEmpty();
    }

    public int places() {
        return takers.size();
    }

    /** The trucks that go there and have room, in order of their indices. The array is shared and must not be changed. */
    public int[] takers(int place) {
        return takers.get(place);
    }

    public int room(int taker) {
        return commitments.room(taker);
    }

    /** Whether the truck is one of its {@link #takers}, and had not left before the lot could be ready. */
    public boolean allows(Lot lot, int taker) {
        return Arrays.binarySearch(takers(lot.place()), taker) >= 0
                && !(windows[taker].left()
                        && windows[taker].earliestEnd() < windows[lot.from()].earliestStart() + lot.readyAfter());
    }

    @Nullable
    Integer lotIndex(int from, String destination) {
        return lotIndex.get(List.of(from, destination));
    }

    /** By lot, the units that the allocation puts on no truck. */
    public int[] left(Allocation allocation) {
        int[] left = lots.stream().mapToInt(Lot::units).toArray();
        allocation.parts().forEach(part -> left[part.lot()] -= part.units());
        return left;
    }

    /** By truck, the room that the allocation leaves. */
    public int[] rooms(Allocation allocation) {
        int[] rooms = IntStream.range(0, windows.length).map(this::room).toArray();
        allocation.parts().forEach(part -> rooms[part.taker()] -= part.units());
        return rooms;
    }

    /** The parts of the plan's allocation that are ready before their trucks leave. */
    public Allocation inTime(Stays stays) {
        List<Allocation.Part> parts = stays.allocation().parts();
        List<Allocation.Part> ready = parts.stream()
                .filter(part -> isInTime(lot(part.lot()), part.taker(), stays))
                .toList();
        return ready.size() == parts.size() ? stays.allocation() : new Allocation(ready);
    }

    public static boolean isInTime(Lot lot, int taker, Stays stays) {
        return stays.start(lot.from()) + lot.readyAfter() <= stays.end(taker);
    }
}
