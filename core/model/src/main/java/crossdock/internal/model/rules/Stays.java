package crossdock.internal.model.rules;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A door and a span of periods for each truck of a {@link ProblemData}, and who takes what freight. Nothing here checks them. */
public final class Stays {
    public static final int NO_DOOR = -1;

    private final int[] door;
    private final int[] start;
    private final int[] end;
    private Allocation allocation = Allocation.NONE;

    /** Starts with no truck placed. */
    public Stays(int trucks) {
        this(new int[trucks], new int[trucks], new int[trucks]);
        Arrays.fill(door, NO_DOOR);
    }

    private Stays(int[] door, int[] start, int[] end) {
        this.door = door;
        this.start = start;
        this.end = end;
    }

    /** The assignments of known trucks at known doors, rounded down to the grid, with as much of their freight as is allowed. */
    public static Stays of(ProblemData data, List<Assignment> assignments) {
        Grid grid = data.problem().grid();
        Stays stays = new Stays(data.trucks());
        for (Assignment stay : assignments) {
            Integer truck = data.truckIndex(stay.truck());
            Integer door = data.doorIndex(stay.door());
            if (truck != null && door != null) {
                stays.set(truck, door, grid.floor(stay.start()), grid.floor(stay.end()));
            }
        }
        stays.allocate(Takes.read(data, assignments, fault -> {}));
        return stays;
    }

    public Allocation allocation() {
        return allocation;
    }

    public void allocate(Allocation newAllocation) {
        allocation = newAllocation;
    }

    /** A copy in which the freight goes otherwise. */
    public Stays with(Allocation other) {
        Stays copy = new Stays(door.clone(), start.clone(), end.clone());
        copy.allocate(other);
        return copy;
    }

    public int door(int truck) {
        return door[truck];
    }

    public int start(int truck) {
        return start[truck];
    }

    public int end(int truck) {
        return end[truck];
    }

    public boolean isPlaced(int truck) {
        return door[truck] != NO_DOOR;
    }

    public void set(int truck, int newDoor, int newStart, int newEnd) {
        door[truck] = newDoor;
        start[truck] = newStart;
        end[truck] = newEnd;
    }

    public void take(int truck, Stays from) {
        set(truck, from.door[truck], from.start[truck], from.end[truck]);
    }

    public Stays copy() {
        return with(allocation);
    }

    /** The trucks in order of start. */
    public List<Integer> byStart() {
        List<Integer> placed = new ArrayList<>(door.length);
        for (int truck : Order.of(door.length, this::start)) {
            if (isPlaced(truck)) {
                placed.add(truck);
            }
        }
        return placed;
    }
}
