package crossdock.internal.model.rules;

import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The doors and starts that trucks have been given, and what it costs to take one back: the full price within the notice
 * time, and for a settled stay beyond it, the less the further off it is.
 */
public final class Promises {
    /** The start of a truck that has no promise. */
    public static final int NONE = Window.NEVER;

    /** What a truck pays within the notice time while its stay is provisional: a little, as some subscribers do not wait. */
    private static final double UNTOLD_SHARE = 0.05;

    private final int[] doors;
    private final int[] starts;
    private final long[] prices;
    private final boolean[] withinNotice;
    private final long fullPrice;
    private boolean exist;

    Promises(Problem problem, Roster roster, Map<String, Integer> doorIndex, long fullPrice) {
        this.fullPrice = fullPrice;
        doors = new int[roster.trucks().size()];
        starts = new int[doors.length];
        prices = new long[doors.length];
        withinNotice = new boolean[doors.length];
        Arrays.fill(doors, Stays.NO_DOOR);
        Arrays.fill(starts, NONE);
        Present present = problem.present();
        if (present == null) {
            return;
        }
        Grid grid = problem.grid();
        Map<String, Assignment> near = Assignment.byTruck(present.previous().stream()
                .filter(stay -> isWithinNotice(problem, stay))
                .toList());
        Map<String, Assignment> given = Assignment.byTruck(requireNonNullElse(present.settled(), List.of()));
        Set<String> told = Set.copyOf((present.settled() == null ? near : given).keySet());
        given.putAll(near);
        for (Assignment stay : given.values()) {
            Integer truck = roster.truckIndex().get(stay.truck());
            double nearShare = told.contains(stay.truck()) ? 1 : UNTOLD_SHARE;
            double share = near.containsKey(stay.truck())
                    ? nearShare
                    : shareOfPrice(problem.site().live(), present.now(), stay);
            long price = (long) Math.ceil((double) fullPrice * share);
            if (price > 0 && truck != null && !roster.windows()[truck].docked()) {
                exist = true;
                prices[truck] = price;
                withinNotice[truck] = near.containsKey(stay.truck());
                starts[truck] = grid.floor(stay.start());
                doors[truck] = grid.isBoundary(stay.start())
                        ? doorIndex.getOrDefault(stay.door(), Stays.NO_DOOR)
                        : Stays.NO_DOOR;
            }
        }
    }

    /** It goes by whole hours, so that the price, and with it a plan's proof, does not change with every second. */
    private static double shareOfPrice(LiveSettings live, Instant now, Assignment stay) {
        long half = live.steadiness().calmTime().toHours();
        long beyond = Math.max(
                0, Duration.between(now.plus(live.notice()), stay.start()).toHours());
        return half == 0 ? 0 : (double) half / (double) (half + beyond);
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
        return prices[truck];
    }

    /** The full price of each of a plan's moves within the notice time. */
    public long priceOfShortNotice(Stays stays) {
        return fullPrice
                * IntStream.range(0, prices.length)
                        .filter(truck -> withinNotice[truck] && price(truck, stays.door(truck), stays.start(truck)) > 0)
                        .count();
    }
}
