package crossdock.internal.solver.search.strict;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Supply;
import crossdock.internal.model.rules.Transfer;
import crossdock.internal.model.rules.Window;
import crossdock.internal.solver.search.Freedom;
import java.util.SplittableRandom;

/** Gives a truck other times, and mostly another door too, whoever is there. */
final class Relocate implements Move {

    private final FeasibleSolution solution;
    private final ProblemData data;
    private final Supply crew;
    private final NearDoors nearDoors;
    private final SplittableRandom random;
    private final Displacement displacement;
    private int start;
    private int end;

    Relocate(FeasibleSolution solution, NearDoors nearDoors, SplittableRandom random) {
        this.solution = solution;
        this.nearDoors = nearDoors;
        this.random = random;
        data = solution.data();
        crew = data.supply(Resource.CREW);
        displacement = new Displacement(solution, nearDoors, random);
    }

    @Override
    public boolean attempt(int truck, double tolerance, double ownTolerance) {
        Stays before = solution.accepted();
        Window window = data.window(truck);
        int door = random.nextInt(6) == 0 ? before.door(truck) : nearDoors.pick(truck, before, random);
        start = before.start(truck);
        end = before.end(truck);
        boolean choseEnd = retime(truck, door, window);
        start = window.hasFixedStart()
                ? window.earliestStart()
                : data.closures()
                        .firstOpen(
                                door,
                                Math.max(
                                        Math.max(start, window.earliestStart()),
                                        data.trailers().earliestStart(truck, before)),
                                window);
        if (start == Window.NEVER) {
            return false;
        }
        end = choseEnd ? Math.max(end, solution.timetable().earliestEnd(truck, start)) : outboundEnd(truck, door);
        boolean same = door == before.door(truck) && start == before.start(truck) && end == before.end(truck);
        return !same
                && !solution.isHopeless(truck, door, start, end, ownTolerance)
                && displacement.moveTo(truck, door, start, end);
    }

    /** True if the end is chosen too, and does not follow from the loads. */
    private boolean retime(int truck, int door, Window window) {
        if (door == data.promises().door(truck) && random.nextBoolean()) {
            start = data.promises().start(truck);
        } else if (crew.isPriced() && random.nextInt(4) == 0) {
            moveWork(truck, window);
            return true;
        } else if (data.isInbound(truck)) {
            retimeInbound(truck, window);
        } else {
            retimeOutbound(truck, window);
        }
        return data.isInbound(truck) || (crew.isPriced() && random.nextBoolean());
    }

    /** Apart from the crew, an outbound truck gains by leaving later than it must only if it then takes a load that it would have missed. */
    private int outboundEnd(int truck, int door) {
        int limit = data.access().openUntil(truck, door, start);
        Transfer[] loads = data.transfers(truck);
        if (data.mayMissLoads() && loads.length > 0 && random.nextInt(3) == 0) {
            int ready = loads[random.nextInt(loads.length)].ready(solution.accepted());
            int earliest = solution.timetable().earliestEnd(truck, start);
            return random.nextBoolean() ? earliest : Math.max(earliest, ready);
        }
        return solution.timetable().cheapestEnd(truck, start, limit);
    }

    /** Has the truck handled at another time, for the crew's sake. Either its whole stay moves, or as little as can. */
    private void moveWork(int truck, Window window) {
        int handling = window.handling();
        int begins = data.demand().workFrom(truck, start, end);
        int step = random.nextBoolean()
                ? step()
                : random.nextInt(-Freedom.FARTHEST_JUMP * handling, Freedom.FARTHEST_JUMP * handling + 1);
        if (random.nextInt(16) == 0) {
            int rise = Freedom.reinforcement(data, truck, begins);
            step = rise == Window.NEVER
                    ? step
                    : rise - begins + random.nextInt(2) * random.nextInt(Freedom.FARTHEST_JUMP * handling);
        }
        boolean whole = random.nextInt(3) == 0;
        end += whole || !data.isInbound(truck) ? step : 0;
        start = whole || data.isInbound(truck) ? start + step : Math.min(start, end - handling);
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
                int reach = Math.min(window.deadline(), end + Freedom.FARTHEST_JUMP * window.handling());
                int latest = Math.max(start, reach - window.handling());
                start = random.nextInt(window.earliestStart(), latest + 1);
                end = start + window.handling();
            }
            default -> {
                // Just long enough to meet a partner, if the deadline allows it.
                end = Math.min(solution.accepted().start(somePartner(truck)) + 1, Math.max(end, window.deadline()));
                start = Math.min(
                        end - window.handling(),
                        random.nextBoolean() ? start : solution.timetable().latestStart(truck));
            }
        }
    }

    private void retimeOutbound(int truck, Window window) {
        switch (random.nextInt(6)) {
            case 0, 1 -> start += step();
            case 2 -> start = random.nextInt(window.earliestStart(), end + 1);
            case 3 -> start = solution.timetable().earliestEnd(truck, window.earliestStart()) - window.handling();
            default -> start = solution.accepted().end(somePartner(truck)) - (random.nextInt(4) == 0 ? 0 : 1);
        }
    }

    private int step() {
        int size = random.nextInt(4) == 0 ? 2 : 1;
        return random.nextBoolean() ? size : -size;
    }

    private int somePartner(int truck) {
        Transfer[] loads = data.transfers(truck);
        return loads.length == 0 ? truck : loads[random.nextInt(loads.length)].partnerOf(truck);
    }
}
