package crossdock.internal.solver.search.strict;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Tariff;
import crossdock.internal.model.rules.Transfer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** Proposes doors: mostly near the truck's own or a partner's, now and then any. */
final class NearDoors {
    private final Dock dock;
    private final boolean distanceMatters;
    /** By direction and door: the doors for that direction, nearest first. Empty until first asked for. */
    private final int[][][] nearest;

    NearDoors(Dock dock) {
        this.dock = dock;
        distanceMatters = dock.directTravel().most() > 0;
        nearest = new int[Direction.values().length][dock.doors()][0];
    }

    /** A door that fits the truck, given where the trucks are in these stays. */
    int pick(int truck, Stays stays, SplittableRandom random) {
        int promised = dock.promises().door(truck);
        if (promised != Stays.NO_DOOR && dock.fits(truck, promised) && random.nextInt(4) == 0) {
            return promised;
        }
        if (!dock.hasUsualDoors(truck) || !distanceMatters || random.nextInt(8) == 0) {
            int[] doors = dock.doorsFor(truck);
            return doors[random.nextInt(doors.length)];
        }
        Transfer[] loads = dock.transfers(truck);
        int neighbour = loads.length == 0 || random.nextBoolean()
                ? truck
                : loads[random.nextInt(loads.length)].partnerOf(truck);
        int[] doors = nearestFirst(dock.isInbound(truck), stays.door(neighbour));
        return doors[random.nextInt(Math.min(doors.length, 4 << random.nextInt(3)))];
    }

    private int[] nearestFirst(boolean inbound, int from) {
        int[][] byDoor = nearest[inbound ? 0 : 1];
        if (byDoor[from].length == 0) {
            Tariff tariff = dock.tariff();
            byDoor[from] = Arrays.stream(dock.doorsServing(inbound ? Direction.INBOUND : Direction.OUTBOUND))
                    .boxed()
                    .sorted(Comparator.comparingLong(
                            door -> inbound ? tariff.travel(door, from) : tariff.travel(from, door)))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return byDoor[from];
    }
}
