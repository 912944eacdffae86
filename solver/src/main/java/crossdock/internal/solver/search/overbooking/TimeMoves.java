package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;

/** Gives a truck other times, and perhaps another door. Its partners' stays stretch and shrink to suit. */
final class TimeMoves {
    private final Sketch sketch;
    private final Fleet fleet;
    private final Extras extras;
    private final DoorMoves doors;
    private final Dice dice;

    TimeMoves(Sketch sketch, DoorMoves doors, Dice dice) {
        this.sketch = sketch;
        this.doors = doors;
        this.dice = dice;
        fleet = sketch.fleet;
        extras = fleet.extras;
    }

    void retime(int truck, float tolerance) {
        if (extras.hasPromises && extras.promisedDoor[truck] != Stays.NO_DOOR && dice.below(3) == 0) {
            keepPromise(truck, tolerance);
            return;
        }
        int door = dice.below(6) == 0 ? doors.proposeDoor(truck) : sketch.door[truck];
        if (fleet.inbound[truck]) {
            retimeInbound(truck, door, tolerance);
        } else {
            retimeOutbound(truck, door, tolerance);
        }
    }

    /** Door and start must come back together, since either alone saves nothing. */
    private void keepPromise(int truck, float tolerance) {
        int door = extras.promisedDoor[truck];
        int start = extras.promisedStart[truck];
        int end = fleet.inbound[truck]
                ? sketch.inboundEnd(truck, start, sketch.end[truck])
                : outboundEnd(truck, door, start);
        if (!isAllowed(truck, door, start, end)) {
            return;
        }
        if (fleet.inbound[truck]) {
            moveInbound(truck, door, start, end, tolerance);
        } else {
            moveOutbound(truck, door, start, end, true, tolerance);
        }
    }

    /** Where loads may be missed, the truck now and then leaves sooner than is best for itself, to free its door. */
    private int outboundEnd(int truck, int door, int start) {
        if (!extras.mayMiss) {
            return sketch.outboundEnd(truck, start);
        }
        int limit = dice.below(4) == 0 ? sketch.end[truck] - dice.below(2) : fleet.latestEnd[truck];
        return sketch.misses.cheapestEnd(truck, door, start, limit);
    }

    private void retimeInbound(int truck, int door, float tolerance) {
        int start = sketch.start[truck];
        int waitsUntil = sketch.end[truck];
        int latestStart = fleet.latestEnd[truck] - fleet.handling[truck];
        switch (dice.below(8)) {
            case 0 -> {
                int step = step(truck);
                start += step;
                waitsUntil += step;
            }
            case 1 -> {
                start = anyFrom(fleet.earliestStart[truck], latestStart);
                waitsUntil = anyFrom(start + fleet.handling[truck], fleet.latestEnd[truck]);
            }
            case 2 -> waitsUntil--;
            case 3 -> {
                waitsUntil = sketch.start[somePartner(truck)] + 1;
                start = dice.below(2) == 0 ? start : Math.min(start, waitsUntil - fleet.handling[truck]);
            }
            default -> start += step(truck);
        }

        int end = sketch.inboundEnd(truck, start, waitsUntil);
        if (isAllowed(truck, door, start, end)) {
            moveInbound(truck, door, start, end, tolerance);
        }
    }

    /** No outbound truck leaves before this one is unloaded, or waits longer than it must. */
    private void moveInbound(int truck, int door, int start, int end, float tolerance) {
        int wasUnloaded = sketch.start[truck] + fleet.handling[truck];
        int unloaded = start + fleet.handling[truck];
        float rent = sketch.stage(truck, door, start, end);
        for (int load = fleet.firstLoad[truck]; load < fleet.firstLoad[truck + 1] && unloaded != wasUnloaded; load++) {
            int taker = fleet.partner[load];
            int leaves = sketch.end[taker];
            if (extras.mayMiss) {
                leaves = sketch.owns(taker) ? outboundEnd(taker, sketch.door[taker], sketch.start[taker]) : leaves;
            } else if (unloaded > leaves) {
                leaves = unloaded;
            } else if (wasUnloaded == leaves) {
                leaves = sketch.outboundEnd(taker, sketch.start[taker]);
            }
            rent += stageEnd(taker, leaves);
        }
        sketch.decide(rent, tolerance);
    }

    private void retimeOutbound(int truck, int door, float tolerance) {
        int start = sketch.start[truck];
        boolean feedersWait = true;
        switch (dice.below(8)) {
            case 0 -> {
                start += step(truck);
                feedersWait = false;
            }
            case 1 -> {
                start = anyFrom(fleet.earliestStart[truck], sketch.end[truck] + 1);
                feedersWait = dice.below(2) == 0;
            }
            case 2 -> {
                start = sketch.end[somePartner(truck)] - dice.below(2);
                feedersWait = false;
            }
            default -> start += step(truck);
        }
        int end = outboundEnd(truck, door, start);
        if (isAllowed(truck, door, start, end)) {
            moveOutbound(truck, door, start, end, feedersWait, tolerance);
        }
    }

    /** A feeder that stayed only to meet this truck leaves sooner. One that would now miss it may wait. */
    private void moveOutbound(int truck, int door, int start, int end, boolean feedersWait, float tolerance) {
        int was = sketch.start[truck];
        long[] travel = sketch.floor.travel(false, door);
        float rent = sketch.stage(truck, door, start, end);
        for (int load = fleet.firstLoad[truck]; load < fleet.firstLoad[truck + 1] && start != was; load++) {
            int feeder = fleet.partner[load];
            int leaves = sketch.end[feeder];
            boolean wouldMiss = was < leaves && start >= leaves;
            if (feedersWait
                    && wouldMiss
                    && start < fleet.latestEnd[feeder]
                    && travel[sketch.door[feeder]] < fleet.storage) {
                leaves = start + 1;
            } else if (leaves == was + 1) {
                leaves = sketch.inboundEnd(feeder, sketch.start[feeder], leaves);
            }
            rent += stageEnd(feeder, leaves);
        }
        sketch.decide(rent, tolerance);
    }

    /** An end that the partner cannot take has an infinite price. */
    private float stageEnd(int partner, int end) {
        if (end == sketch.end[partner]) {
            return 0;
        }
        return end <= fleet.latestEnd[partner] && sketch.owns(partner)
                ? sketch.stage(partner, sketch.door[partner], sketch.start[partner], end)
                : Float.POSITIVE_INFINITY;
    }

    private boolean isAllowed(int truck, int door, int start, int end) {
        return start >= fleet.earliestStart[truck]
                && end <= fleet.latestEnd[truck]
                && (start == sketch.start[truck]
                        ? end != sketch.end[truck] || door != sketch.door[truck]
                        : !fleet.fixedStart[truck]);
    }

    /** Mostly one period, either way, and more on a grid that is fine beside the handling time. */
    private int step(int truck) {
        int size = 1 + Math.max(0, dice.below(12) - 9) + dice.below(1 + fleet.handling[truck] / 5);
        return size * (2 * dice.below(2) - 1);
    }

    private int anyFrom(int least, int most) {
        return least + dice.below(most - least + 1);
    }

    private int somePartner(int truck) {
        int loads = fleet.loads(truck);
        return loads == 0 ? truck : fleet.partner[fleet.firstLoad[truck] + dice.below(loads)];
    }
}
