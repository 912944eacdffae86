package crossdock.internal.planning;

import crossdock.internal.model.Direction;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;

/** Serves a truck as a dock without a planner would: as soon as a door is free, and at the nearest such door. */
final class FirstFreeDoor {
    private final ProblemData data;
    private final Timetable timetable;

    /** For each door, how far it is from the doors of outbound trucks in all. */
    private final double[] remoteness;

    FirstFreeDoor(ProblemData data, Timetable timetable) {
        this.data = data;
        this.timetable = timetable;
        remoteness = new double[data.doors()];
        for (int from = 0; from < remoteness.length; from++) {
            for (int to : data.doorsServing(Direction.OUTBOUND)) {
                remoteness[from] += (double) data.prices().travel(from, to);
            }
        }
    }

    /**
     * An outbound truck is called no sooner than it can be loaded without waiting, so its feeders must be placed.
     *
     * @param ownDoor is taken if no other door is free sooner, unless its trailer can stay where it was unloaded
     */
    void serve(int truck, int ownDoor, int notBefore) {
        Window window = data.window(truck);
        Stays stays = timetable.stays();
        int emptied = data.trailers().earliestStart(truck, stays);
        int from = Math.max(Math.max(notBefore, emptied), calledAt(truck, window));
        int preferred = from == emptied ? stays.door(data.trailers().before(truck)) : ownDoor;
        int bestDoor = Stays.NO_DOOR;
        int bestStart = Integer.MAX_VALUE;
        double bestDistance = 0;
        for (int door : data.doorsFor(truck)) {
            int start = timetable.firstFree(door, from, window);
            if (start <= bestStart) {
                double distance = door == preferred ? -1 : distance(truck, door, stays);
                if (start < bestStart || distance < bestDistance) {
                    bestDoor = door;
                    bestStart = start;
                    bestDistance = distance;
                }
            }
        }
        timetable.place(truck, bestDoor, bestStart, window.leastEnd(bestStart));
    }

    /** The first start from which the truck is handled no sooner than the last of the loads that it takes is ready. */
    private int calledAt(int truck, Window window) {
        int end = timetable.cheapestEnd(truck, window.earliestStart(), Window.NEVER);
        int from = window.earliestStart();
        for (Transfer load : data.transfers(truck)) {
            int ready = load.ready(timetable.stays());
            if (load.to() == truck && timetable.stays().isPlaced(load.from()) && ready <= end) {
                from = Math.max(from, ready - window.handling());
            }
        }
        return from;
    }

    /** Nearest to the truck's partners, or, while none has a door, to the outbound doors as a whole. */
    double distance(int truck, int door, Stays stays) {
        double distance = 0;
        boolean hasPartner = false;
        for (Transfer load : data.transfers(truck)) {
            int other = stays.door(load.partnerOf(truck));
            if (other != Stays.NO_DOOR) {
                hasPartner = true;
                distance += load.units()
                        * (data.isInbound(truck)
                                ? data.prices().travel(door, other)
                                : data.prices().travel(other, door));
            }
        }
        return hasPartner ? distance : remoteness[door];
    }
}
