package crossdock.internal.model.rules;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import java.util.Arrays;
import java.util.Map;

/** The doors and starts that the previous plan gave to trucks which are due to dock within the notice time. */
public final class Promises {
    /** The start of a truck that has no promise. */
    public static final int NONE = Window.NEVER;

    private final int[] doors;
    private final int[] starts;
    private final long price;
    private boolean exist;

    Promises(Problem problem, Roster roster, Map<String, Integer> doorIndex, long price) {
        this.price = price;
        doors = new int[roster.trucks().size()];
        starts = new int[doors.length];
        Arrays.fill(doors, Stays.NO_DOOR);
        Arrays.fill(starts, NONE);
        Grid grid = problem.grid();
        for (Assignment stay : problem.previous()) {
            Integer truck = roster.truckIndex().get(stay.truck());
            if (price > 0 && truck != null && !roster.windows()[truck].docked() && isWithinNotice(problem, stay)) {
                exist = true;
                starts[truck] = grid.floor(stay.start());
                doors[truck] = grid.isBoundary(stay.start())
                        ? doorIndex.getOrDefault(stay.door(), Stays.NO_DOOR)
                        : Stays.NO_DOOR;
            }
        }
    }

    public static boolean isWithinNotice(Problem problem, Assignment stay) {
        return problem.present() != null
                && !stay.start()
                        .isAfter(problem.present()
                                .now()
                                .plus(problem.site().live().notice()));
    }

    public boolean exist() {
        return exist;
    }

    /** {@link Stays#NO_DOOR} if there is no promise, or the site no longer has its door or its time. */
    public int door(int truck) {
        return doors[truck];
    }

    public int start(int truck) {
        return starts[truck];
    }

    /** What the truck pays for this door and start. Its end is free to change. */
    public long price(int truck, int door, int start) {
        return start == starts[truck] && door == doors[truck] ? 0 : priceOfMoving(truck);
    }

    public long priceOfMoving(int truck) {
        return starts[truck] == NONE ? 0 : price;
    }
}
