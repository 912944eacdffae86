package crossdock.internal.solver.search.queues;

import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.search.DoorGeometry;
import java.util.Arrays;
import java.util.stream.IntStream;

/** What each truck would pay at each door, with its loads' routes fixed and every other truck where it is. */
final class DoorPrices {
    final int[] door;

    private final ProblemData data;
    private final DoorGeometry geometry;
    private final long[][] byTruck;

    /** By truck, those of its loads that leave. */
    private final Drive[][] drives;

    private record Drive(int partner, int units, boolean direct) {}

    DoorPrices(ProblemData data, DoorGeometry geometry, Stays stays) {
        this.data = data;
        this.geometry = geometry;
        door = IntStream.range(0, data.trucks()).map(stays::door).toArray();
        drives = new Drive[door.length][];
        Arrays.setAll(
                drives,
                truck -> Arrays.stream(data.transfers(truck))
                        .filter(load -> !data.linkCosts().isMissed(load, stays))
                        .map(load -> new Drive(
                                load.partnerOf(truck),
                                load.units(),
                                data.linkCosts().isDirect(load, stays)))
                        .toArray(Drive[]::new));
        byTruck = new long[door.length][data.doors()];
        for (int truck = 0; truck < door.length; truck++) {
            for (int at = 0; at < data.doors(); at++) {
                byTruck[truck][at] += data.promises().price(truck, at, stays.start(truck));
            }
            for (Drive drive : drives[truck]) {
                long[] travel = travel(truck, drive, door[truck]);
                for (int at = 0; at < travel.length; at++) {
                    byTruck[drive.partner()][at] += drive.units() * travel[at];
                }
            }
        }
    }

    /** If the truck alone went from one door to another. */
    long change(int truck, int from, int to) {
        return byTruck[truck][to] - byTruck[truck][from];
    }

    /** What two trucks' own changes leave out, for an inbound truck that changes between two doors with marked partners. */
    long jointChange(int truck, int one, int other, boolean[] marked) {
        long change = 0;
        for (Drive drive : drives[truck]) {
            if (marked[drive.partner()]) {
                long[] was = travel(truck, drive, door[truck]);
                long[] will = travel(truck, drive, one + other - door[truck]);
                int from = door[drive.partner()];
                int to = one + other - from;
                change += drive.units() * (will[to] - will[from] - was[to] + was[from]);
            }
        }
        return change;
    }

    void move(int truck, int to) {
        for (Drive drive : drives[truck]) {
            long[] was = travel(truck, drive, door[truck]);
            long[] will = travel(truck, drive, to);
            long[] prices = byTruck[drive.partner()];
            for (int at : data.doorsFor(drive.partner())) {
                prices[at] += drive.units() * (will[at] - was[at]);
            }
        }
        door[truck] = to;
    }

    private long[] travel(int truck, Drive drive, int at) {
        boolean inbound = data.isInbound(truck);
        return drive.direct() ? geometry.travel(inbound, at) : geometry.storedTravel(inbound, at);
    }
}
