package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.Order;
import crossdock.internal.model.rules.ProblemData;
import java.util.Arrays;

/** The doors as the search sees them: what travel between them costs, and which lie near each other. */
final class DoorGeometry {
    /** A truck gets further than this many doors in several steps, or by joining a partner. */
    static final int NEAREST = 64;

    /** By the door of an inbound truck, then by its partner's. */
    private final long[][] fromInbound;

    private final long[][] fromOutbound;
    private final int[][] inboundNear;
    private final int[][] outboundNear;
    private final boolean hasDistances;

    DoorGeometry(ProblemData data) {
        hasDistances = data.directTravel().most() > 0;
        fromInbound = new long[data.doors()][];
        Arrays.setAll(fromInbound, data.prices()::travelFrom);
        fromOutbound = new long[data.doors()][];
        Arrays.setAll(fromOutbound, this::column);
        inboundNear = new int[data.doors()][];
        Arrays.setAll(inboundNear, door -> nearest(data.doorsServing(Direction.INBOUND), door, fromOutbound[door]));
        outboundNear = new int[data.doors()][];
        Arrays.setAll(outboundNear, door -> nearest(data.doorsServing(Direction.OUTBOUND), door, fromInbound[door]));
    }

    /** Most distances are the same both ways, and one table then serves both directions and fits a smaller cache. */
    private long[] column(int door) {
        long[] column = new long[fromInbound.length];
        Arrays.setAll(column, from -> fromInbound[from][door]);
        return Arrays.equals(column, fromInbound[door]) ? fromInbound[door] : column;
    }

    private int[] nearest(int[] serving, int door, long[] travel) {
        if (!hasDistances) {
            return serving;
        }
        int[] order =
                Order.of(serving.length, index -> serving[index] == door ? Long.MAX_VALUE : travel[serving[index]]);
        int[] nearest = new int[Math.min(NEAREST, serving.length)];
        Arrays.setAll(nearest, rank -> serving[order[rank]]);
        return nearest;
    }

    boolean hasDistances() {
        return hasDistances;
    }

    /** The price per unit between a truck at this door and a partner at each other one. */
    long[] travel(boolean inbound, int door) {
        return (inbound ? fromInbound : fromOutbound)[door];
    }

    /** Doors for one direction: those nearest to the given door first, or all of them where distance is free. */
    int[] near(boolean inbound, int door) {
        return (inbound ? inboundNear : outboundNear)[door];
    }
}
