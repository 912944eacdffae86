package crossdock.internal.solver.search.strict;

import crossdock.internal.model.rules.Dock;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import java.util.SplittableRandom;

/** Gives a truck other times, and mostly another door too, whoever is there. */
final class Relocate implements Move {

    private final Draft draft;
    private final Dock dock;
    private final NearDoors nearDoors;
    private final SplittableRandom random;
    private final Displacement displacement;
    private int start;
    private int end;

    Relocate(Draft draft, NearDoors nearDoors, SplittableRandom random) {
        this.draft = draft;
        this.nearDoors = nearDoors;
        this.random = random;
        dock = draft.dock();
        displacement = new Displacement(draft, nearDoors, random);
    }

    @Override
    public boolean attempt(int truck, double tolerance, double ownTolerance) {
        Stays before = draft.accepted();
        Window window = dock.window(truck);
        int door = random.nextInt(6) == 0 ? before.door(truck) : nearDoors.pick(truck, before, random);
        start = before.start(truck);
        end = before.end(truck);
        if (door == dock.promises().door(truck) && random.nextBoolean()) {
            start = dock.promises().start(truck);
        } else if (dock.isInbound(truck)) {
            retimeInbound(truck, window);
        } else {
            retimeOutbound(truck, window);
        }
        start = window.hasFixedStart()
                ? window.earliestStart()
                : dock.closures().firstOpen(door, Math.max(start, window.earliestStart()), window.handling());
        if (start == Window.NEVER) {
            return false;
        }
        end = dock.isInbound(truck)
                ? Math.max(end, draft.timetable().earliestEnd(truck, start))
                : outboundEnd(truck, door);
        boolean same = door == before.door(truck) && start == before.start(truck) && end == before.end(truck);
        return !same
                && !draft.isHopeless(truck, door, start, end, ownTolerance)
                && displacement.moveTo(truck, door, start, end);
    }

    /** An outbound truck gains by leaving later than it must only if it then takes a load that it would have missed. */
    private int outboundEnd(int truck, int door) {
        int limit = dock.access().openUntil(truck, door, start);
        Transfer[] loads = dock.transfers(truck);
        if (dock.mayMissLoads() && loads.length > 0 && random.nextInt(3) == 0) {
            int unloaded = loads[random.nextInt(loads.length)].unloaded(draft.accepted());
            int earliest = draft.timetable().earliestEnd(truck, start);
            return random.nextBoolean() ? earliest : Math.max(earliest, unloaded);
        }
        return draft.timetable().cheapestEnd(truck, start, limit);
    }

    private void retimeInbound(int truck, Window window) {
        switch (random.nextInt(6)) {
            case 0 -> start += step();
            case 1 -> end += step();
            case 2 -> {
                int step = step();
                start += step;
                end += step;
            }
            case 3 -> {
                int latest = Math.max(start, window.deadline() - window.handling());
                start = random.nextInt(window.earliestStart(), latest + 1);
                end = start + window.handling();
            }
            default -> {
                // Just long enough to meet a partner, if the deadline allows it.
                end = Math.min(draft.accepted().start(somePartner(truck)) + 1, Math.max(end, window.deadline()));
                start = Math.min(
                        end - window.handling(),
                        random.nextBoolean() ? start : draft.timetable().latestStart(truck));
            }
        }
    }

    private void retimeOutbound(int truck, Window window) {
        switch (random.nextInt(6)) {
            case 0, 1 -> start += step();
            case 2 -> start = random.nextInt(window.earliestStart(), end + 1);
            case 3 -> start = draft.timetable().earliestEnd(truck, window.earliestStart()) - window.handling();
            default -> start = draft.accepted().end(somePartner(truck)) - (random.nextInt(4) == 0 ? 0 : 1);
        }
    }

    private int step() {
        int size = random.nextInt(4) == 0 ? 2 : 1;
        return random.nextBoolean() ? size : -size;
    }

    private int somePartner(int truck) {
        Transfer[] loads = dock.transfers(truck);
        return loads.length == 0 ? truck : loads[random.nextInt(loads.length)].partnerOf(truck);
    }
}
