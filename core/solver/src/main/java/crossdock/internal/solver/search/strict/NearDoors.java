package crossdock.internal.solver.search.strict;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.ScaledPrices;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;

/** Proposes doors: mostly near the truck's own or a partner's, now and then any. */
final class NearDoors {
    private final ProblemData data;
    private final boolean distanceMatters;
    /** By direction and door: the doors for that direction, nearest first. Empty until first asked for. */
    private final int[][][] nearest;

    NearDoors(ProblemData data) {
        this.data = data;
        distanceMatters = data.directTravel().most() > 0 || data.storedTravel().most() > 0;
        nearest = new int[Direction.values().length][data.doors()][0];
    }

    private NearDoors(ProblemData data, NearDoors known) {
        this.data = data;
        distanceMatters = known.distanceMatters;
        nearest = known.nearest;
    }

    /** With the partners that this plan's allocation gives each truck. */
    NearDoors under(Stays stays) {
        return new NearDoors(data.under(stays), this);
    }

    /** A door that fits the truck, given where the trucks are in these stays. */
    int pick(int truck, Stays stays, SplittableRandom random) {
        int promised = data.promises().door(truck);
        if (promised != Stays.NO_DOOR && data.fits(truck, promised) && random.nextInt(4) == 0) {
            return promised;
        }
        if (!data.hasUsualDoors(truck) || !distanceMatters || random.nextInt(8) == 0) {
            int[] doors = data.doorsFor(truck);
            return doors[random.nextInt(doors.length)];
        }
        Transfer[] loads = data.transfers(truck);
        int neighbour = loads.length == 0 || random.nextBoolean()
                ? truck
                : loads[random.nextInt(loads.length)].partnerOf(truck);
        int[] doors = nearestFirst(data.isInbound(truck), stays.door(neighbour));
        return doors[random.nextInt(Math.min(doors.length, 4 << random.nextInt(3)))];
    }

    private int[] nearestFirst(boolean inbound, int from) {
        int[][] byDoor = nearest[inbound ? 0 : 1];
        if (byDoor[from].length == 0) {
            ScaledPrices prices = data.prices();
            byDoor[from] = Arrays.stream(data.doorsServing(inbound ? Direction.INBOUND : Direction.OUTBOUND))
                    .boxed()
                    .sorted(Comparator.comparingLong(door -> inbound
                            ? prices.travel(door, from) + prices.storedTravel(door, from)
                            : prices.travel(from, door) + prices.storedTravel(from, door)))
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return byDoor[from];
    }
}
