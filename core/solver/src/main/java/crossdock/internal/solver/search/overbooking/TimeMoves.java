package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Window;
import crossdock.internal.solver.search.FastRandom;
import crossdock.internal.solver.search.Freedom;

/** Gives a truck other times, and perhaps another door. Its partners' stays stretch and shrink to suit. */
final class TimeMoves {

    private final RelaxedSolution solution;
    private final SearchData trucks;
    private final Departures departures;
    private final DoorMoves doors;
    private final FreightMoves freight;
    private final FastRandom random;

    TimeMoves(RelaxedSolution solution, DoorMoves doors, FreightMoves freight, FastRandom random) {
        this.freight = freight;
        this.solution = solution;
        this.doors = doors;
        this.random = random;
        trucks = solution.trucks;
        departures = new Departures(solution);
    }

    void retime(int truck, boolean movesWork, float tolerance) {
        if (trucks.hasPromises && trucks.promisedDoor[truck] != Stays.NO_DOOR && random.below(3) == 0) {
            keepPromise(truck, tolerance);
            return;
        }

        int door = random.below(10) == 0 ? doors.proposeDoor(truck) : solution.door[truck];
        if (movesWork && trucks.waitsForCrew && random.below(4) == 0) {
            moveWork(truck, door, tolerance);
        } else if (trucks.inbound[truck]) {
            retimeInbound(truck, door, tolerance);
        } else {
            retimeOutbound(truck, door, tolerance);
        }
    }

    /** Has the truck handled at another time, for the crew's sake. Either its whole stay moves, or as little as can. */
    private void moveWork(int truck, int door, float tolerance) {
        int handling = trucks.handling[truck];
        int begins = trucks.inbound[truck] ? solution.start[truck] : solution.end[truck] - handling;
        int step =
                switch (random.below(8)) {
                    case 0 ->
                        trucks.reinforced[truck] == Window.NEVER
                                ? step(truck)
                                : trucks.reinforced[truck] - begins + random.below(Freedom.FARTHEST_JUMP * handling);
                    case 1, 2, 3 -> anyFrom(-2 * handling, 2 * handling);
                    default -> step(truck);
                };
        boolean whole = random.below(3) == 0;
        if (trucks.inbound[truck]) {
            int start = begins + step;
            int end = departures.afterMeeting(truck, start, solution.end[truck] + (whole ? step : 0));
            if (isAllowed(truck, door, start, end)) {
                moveInbound(truck, door, start, end, tolerance);
            }
            return;
        }
        int start = Math.max(
                trucks.earliestStart[truck], Math.min(solution.start[truck] + (whole ? step : 0), begins + step));
        int end = Math.max(
                solution.end[truck] + step,
                trucks.mayMiss ? trucks.leastEnd(truck, start) : departures.withAllLoads(truck, start));
        if (isAllowed(truck, door, start, end)) {
            moveOutbound(truck, door, start, end, random.below(2) == 0, tolerance);
        }
    }

    /** Door and start must come back together, since either alone saves nothing. */
    private void keepPromise(int truck, float tolerance) {
        int door = trucks.promisedDoor[truck];
        int start = trucks.promisedStart[truck];
        int end = trucks.inbound[truck]
                ? departures.afterMeeting(truck, start, solution.end[truck])
                : outboundEnd(truck, door, start);
        if (!isAllowed(truck, door, start, end)) {
            return;
        }
        if (trucks.inbound[truck]) {
            moveInbound(truck, door, start, end, tolerance);
        } else {
            moveOutbound(truck, door, start, end, true, tolerance);
        }
    }

    /** Where loads may be missed, the truck now and then leaves sooner than is best for itself, to free its door. */
    private int outboundEnd(int truck, int door, int start) {
        if (trucks.waitsForCrew && random.below(4) > 0 && trucks.leastEnd(truck, start) <= solution.end[truck]) {
            return solution.end[truck];
        }
        if (!trucks.mayMiss) {
            return departures.withAllLoads(truck, start);
        }
        int limit = random.below(4) == 0 ? solution.end[truck] - random.below(2) : trucks.latestEnd[truck];
        return departures.cheapest(truck, door, start, limit);
    }

    private void retimeInbound(int truck, int door, float tolerance) {
        int start = solution.start[truck];
        int waitsUntil = solution.end[truck];

        switch (random.below(8)) {
            case 0 -> {
                int step = step(truck);
                start += step;
                waitsUntil += step;
            }
            case 1 -> {
                int reach =
                        Math.min(trucks.latestEnd[truck], waitsUntil + Freedom.FARTHEST_JUMP * trucks.handling[truck]);
                start = anyFrom(trucks.earliestStart[truck], reach - trucks.handling[truck]);
                waitsUntil = anyFrom(start + trucks.handling[truck], reach);
            }
            case 2 -> waitsUntil--;
            case 3 -> {
                waitsUntil = solution.start[solution.loads.anyPartner(truck, random)] + 1;
                start = random.below(2) == 0 ? start : Math.min(start, waitsUntil - trucks.handling[truck]);
            }
            default -> start += step(truck);
        }

        int end = departures.afterMeeting(truck, start, waitsUntil);
        if (isAllowed(truck, door, start, end)) {
            moveInbound(truck, door, start, end, tolerance);
        }
    }

    /** No outbound truck leaves before this one's loads are ready, or waits longer than it must. */
    private void moveInbound(int truck, int door, int start, int end, float tolerance) {
        int wasReady = solution.ready[truck];
        int ready = start + trucks.readyAfter[truck];
        float rent = solution.stage(truck, door, start, end);
        if (freight.concern(truck) && random.below(2) == 0) {
            freight.follow(truck);
            solution.decide(rent, tolerance);
            return;
        }
        // An outbound truck that leaves sooner is loaded sooner, when there may be no one to do it.
        boolean keepsEnds = trucks.waitsForCrew && ready < wasReady && random.below(2) == 0;
        for (int load = solution.loads.first[truck];
                load < solution.loads.until[truck] && ready != wasReady && !keepsEnds;
                load++) {
            int taker = solution.loads.partner[load];
            int leaves = solution.end[taker];
            if (trucks.mayMiss) {
                boolean concerned = solution.owns(taker) && Math.max(ready, wasReady) >= leaves;
                leaves = concerned
                        ? departures.cheapest(
                                taker, solution.door[taker], solution.start[taker], trucks.latestEnd[taker])
                        : leaves;
            } else if (ready > leaves) {
                leaves = ready;
            } else if (wasReady == leaves) {
                leaves = departures.withAllLoads(taker, solution.start[taker]);
            }
            rent += stageEnd(taker, leaves);
        }
        solution.decide(rent, tolerance);
    }

    private void retimeOutbound(int truck, int door, float tolerance) {
        int start = solution.start[truck];
        boolean feedersWait = true;
        switch (random.below(8)) {
            case 0 -> {
                start += step(truck);
                feedersWait = false;
            }
            case 1 -> {
                start = anyFrom(trucks.earliestStart[truck], solution.end[truck] + 1);
                feedersWait = random.below(2) == 0;
            }
            case 2 -> {
                start = solution.end[solution.loads.anyPartner(truck, random)] - random.below(2);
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
        int was = solution.start[truck];
        float rent = solution.stage(truck, door, start, end);
        for (int load = solution.loads.first[truck]; load < solution.loads.until[truck] && start != was; load++) {
            int feeder = solution.loads.partner[load];
            int leaves = solution.end[feeder];
            boolean wouldMiss = was < leaves && start >= leaves;
            if (feedersWait && wouldMiss && start < trucks.latestEnd[feeder] && isWorthMeeting(feeder, door)) {
                leaves = start + 1;
            } else if (leaves == was + 1) {
                leaves = departures.afterMeeting(feeder, solution.start[feeder], leaves);
            }
            rent += stageEnd(feeder, leaves);
        }
        if (freight.concern(truck) && random.below(2) == 0) {
            freight.follow(truck);
        }
        solution.decide(rent, tolerance);
    }

    private boolean isWorthMeeting(int feeder, int door) {
        int from = solution.door[feeder];
        return solution.geometry.travel(false, door)[from]
                        < trucks.data.prices().storage() + solution.geometry.storedTravel(false, door)[from]
                || trucks.lying[feeder] > 0
                || trucks.data.supply(Resource.FLOOR).isPriced();
    }

    /** An end that the partner cannot take has an infinite price. */
    private float stageEnd(int partner, int end) {
        if (end == solution.end[partner]) {
            return 0;
        }
        return end <= trucks.latestEnd[partner] && solution.owns(partner)
                ? solution.stage(partner, solution.door[partner], solution.start[partner], end)
                : Float.POSITIVE_INFINITY;
    }

    private boolean isAllowed(int truck, int door, int start, int end) {
        return start >= trucks.earliestStart[truck]
                && end <= trucks.latestEnd[truck]
                && (start == solution.start[truck]
                        ? end != solution.end[truck] || door != solution.door[truck]
                        : !trucks.fixedStart[truck]);
    }

    private int anyFrom(int least, int most) {
        return least + random.below(most - least + 1);
    }

    /** Mostly one period, either way, and more on a grid that is fine beside the handling time. */
    private int step(int truck) {
        int size = 1
                + Math.max(0, random.below(12) - 9)
                + random.below(1 + trucks.handling[truck] / 5)
                + random.below(1 + trucks.handling[truck] / 8);
        return size * (2 * random.below(2) - 1);
    }
}
