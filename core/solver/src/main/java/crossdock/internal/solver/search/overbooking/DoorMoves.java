package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.rules.Stays;
import crossdock.internal.solver.search.DoorGeometry;
import crossdock.internal.solver.search.FastRandom;

/** The moves that leave every truck's times as they are. */
final class DoorMoves {
    /** A swap is priced if the truck loses at most this many times what a hop may, and this part of its drives. */
    private static final float HOPE = 3;

    private static final float HOPE_OF_DRIVE = 0.2f;

    private final RelaxedSolution solution;
    private final SearchData trucks;

    private final DoorOccupancy occupancy;
    private final FastRandom random;
    private final Drives drives;

    /** Of the truck whose turn it is: what its drives cost, its rent, and the most that it could save apart from those. */
    private long drive;

    private float rent;
    private float relief;

    DoorMoves(RelaxedSolution solution, FastRandom random) {
        this.solution = solution;
        this.random = random;
        trucks = solution.trucks;

        occupancy = solution.occupancy;
        drives = new Drives(solution);
    }

    /** A door that fits the truck: near its own or a partner's, and the nearer the likelier. */
    int proposeDoor(int truck) {
        if (trucks.docked[truck]) {
            return solution.door[truck];
        }
        if (trucks.hasPromises && trucks.promisedDoor[truck] != Stays.NO_DOOR && random.below(4) == 0) {
            return trucks.promisedDoor[truck];
        }
        if (trucks.restrictsDoors && !trucks.hasUsualDoors(truck)) {
            int[] own = trucks.doorsFor(truck);
            return own[random.below(own.length)];
        }
        int beside = random.below(2) == 0 ? solution.loads.anyPartner(truck, random) : truck;
        int[] doors = solution.geometry.near(trucks.inbound[truck], solution.door[beside]);
        int reach = solution.geometry.hasDistances()
                ? Math.min(doors.length, DoorGeometry.NEAREST >> random.below(5))
                : doors.length;
        return doors[random.below(reach)];
    }

    /** Must come before a truck's moves, and again once its times or its freight have changed. */
    void turnTo(int truck) {
        drives.gather(truck);
        drive = drives.priceAt(solution.door[truck]);
        rent = occupancy.priceToStay(solution.door[truck], solution.start[truck], solution.end[truck]);
        relief = (float) solution.mostSavedByOtherDoor(truck);
    }

    /** Takes another door, whoever is there. */
    void hop(int truck, float tolerance) {
        int own = solution.door[truck];
        int other = proposeDoor(truck);
        if (other == own) {
            return;
        }
        float room = tolerance + rent + relief - (float) (drives.priceAt(other) - drive);

        float newRent = occupancy.priceToJoin(other, solution.start[truck], solution.end[truck], room);
        if (newRent <= room) {
            solution.stageDoor(truck, other);
            decide(truck, newRent - rent, tolerance);
        }
    }

    /** Swaps doors with one truck that is at the dock at the same time. */
    void swap(int truck, float tolerance) {
        int own = solution.door[truck];
        int other = proposeDoor(truck);
        int start = solution.start[truck];
        int end = solution.end[truck];
        int holder = occupancy.soleHolder(other, start + random.below(end - start));
        if (other == own || !canMove(holder, own) || isHopeless(other, tolerance)) {
            return;
        }
        int holderStart = solution.start[holder];
        int holderEnd = solution.end[holder];
        float rents = occupancy.priceToReplace(own, start, end, holderStart, holderEnd)
                + occupancy.priceToReplace(other, holderStart, holderEnd, start, end);
        solution.stageDoor(truck, other);
        solution.stageDoor(holder, own);
        decide(truck, rents, tolerance);
    }

    private boolean canMove(int truck, int door) {
        return solution.owns(truck) && trucks.fits(truck, door);
    }

    /** Whether the truck alone loses so much at this door that others are unlikely to make up for it. */
    private boolean isHopeless(int door, float tolerance) {
        return (float) (drives.priceAt(door) - drive)
                > HOPE * (tolerance + rent) + relief + HOPE_OF_DRIVE * (float) drive;
    }

    /** A change that is kept outdates what is known of the truck. */
    private void decide(int truck, float rents, float tolerance) {
        int door = solution.door[truck];
        solution.decide(rents, tolerance);
        if (solution.door[truck] == door) {
            turnTo(truck);
        }
    }
}
