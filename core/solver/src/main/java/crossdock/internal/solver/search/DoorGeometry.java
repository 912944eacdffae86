package crossdock.internal.solver.search;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.Order;
import crossdock.internal.model.rules.ProblemData;
import java.util.Arrays;

/** The doors as the search sees them: what travel between them costs, and which lie near each other. */
public final class DoorGeometry {
    /** A truck gets further than this many doors in several steps, or by joining a partner. */
    public static final int NEAREST = 64;

    /** By the door of an inbound truck, then by its partner's. */
    private final long[][] fromInbound;

    private final long[][] fromOutbound;
    private final long[][] storedFromInbound;
    private final long[][] storedFromOutbound;
    private final int[][] inboundNear;
    private final int[][] outboundNear;
    private final boolean hasDistances;

    public DoorGeometry(ProblemData data) {
        boolean direct = data.directTravel().most() > 0;
        hasDistances = direct || data.storedTravel().most() > 0;
        fromInbound = new long[data.doors()][];
        Arrays.setAll(fromInbound, data.prices()::travelFrom);
        fromOutbound = transposed(fromInbound);
        storedFromInbound = new long[data.doors()][];
        Arrays.setAll(storedFromInbound, data.prices()::storedTravelFrom);
        storedFromOutbound =
                Arrays.equals(storedFromInbound, fromInbound) ? fromOutbound : transposed(storedFromInbound);
        inboundNear = nearest(data.doorsServing(Direction.INBOUND), direct ? fromOutbound : storedFromOutbound);
        outboundNear = nearest(data.doorsServing(Direction.OUTBOUND), direct ? fromInbound : storedFromInbound);
    }

    /** Most distances are the same both ways, and one table then serves both directions and fits a smaller cache. */
    private static long[][] transposed(long[][] rows) {
        long[][] columns = new long[rows.length][];
        Arrays.setAll(columns, door -> {
            long[] column = new long[rows.length];
            Arrays.setAll(column, from -> rows[from][door]);
            return Arrays.equals(column, rows[door]) ? rows[door] : column;
        });
        return columns;
    }

    private int[][] nearest(int[] serving, long[][] travel) {
        int[][] byDoor = new int[travel.length][];
        Arrays.setAll(byDoor, door -> hasDistances ? nearest(serving, door, travel[door]) : serving);
        return byDoor;
    }

    private static int[] nearest(int[] serving, int door, long[] travel) {
        int[] order =
                Order.of(serving.length, index -> serving[index] == door ? Long.MAX_VALUE : travel[serving[index]]);
        int[] nearest = new int[Math.min(NEAREST, serving.length)];
        Arrays.setAll(nearest, rank -> serving[order[rank]]);
        return nearest;
    }

    public boolean hasDistances() {
        return hasDistances;
    }

    /** The price per unit between a truck at this door and a partner at each other one. */
    public long[] travel(boolean inbound, int door) {
        return (inbound ? fromInbound : fromOutbound)[door];
    }

    /** The same for a unit that is stored on its way. */
    public long[] storedTravel(boolean inbound, int door) {
        return (inbound ? storedFromInbound : storedFromOutbound)[door];
    }

    /** Doors for one direction: those nearest to the given door first, or all of them where distance is free. */
    public int[] near(boolean inbound, int door) {
        return (inbound ? inboundNear : outboundNear)[door];
    }
}
