package crossdock.internal.solver.search.overbooking;

import crossdock.internal.model.Resource;
import crossdock.internal.model.rules.Demand;
import crossdock.internal.model.rules.LinkCosts;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Supply;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Prices what a staged change does to the crew and the floor. Their tables leave out no idle periods, since a load
 * lies on the floor through those too.
 */
final class CrewAndFloor {
    private final RelaxedSolution solution;
    private final SearchData trucks;
    private final LinkCosts links;
    private final @Nullable UseTable crew;
    private final @Nullable UseTable floor;
    private final UseTable[] tables;

    /** By truck, what turns one of its periods into a place in the tables. */
    private final int[] offset;

    private final int[] loadingSince;

    /** The times that the tables hold, as places in them. */
    private final int[] start;

    private final int[] end;

    CrewAndFloor(RelaxedSolution solution) {
        this.solution = solution;
        trucks = solution.trucks;
        links = trucks.data.linkCosts();
        crew = table(Resource.CREW);
        floor = table(Resource.FLOOR);
        tables = Stream.of(crew, floor).filter(Objects::nonNull).toArray(UseTable[]::new);
        offset = new int[trucks.size];
        Arrays.setAll(offset, truck -> trucks.skipped[truck] - trucks.firstPeriod());
        loadingSince = new int[trucks.size];
        Arrays.setAll(
                loadingSince,
                truck -> trucks.data.demand().loadingSince(trucks.original(truck)) - trucks.firstPeriod());
        start = new int[trucks.size];
        end = new int[trucks.size];
        for (int truck = 0; truck < trucks.size; truck++) {
            note(truck);
        }
        Stays stays = solution.restored();
        fill(crew, Resource.CREW, stays);
        fill(floor, Resource.FLOOR, stays);
    }

    private @Nullable UseTable table(Resource resource) {
        Supply supply = trucks.data.supply(resource);
        return supply.isPriced() ? new UseTable(supply, trucks.firstPeriod(), (int) trucks.periodsOfUse()) : null;
    }

    private void fill(@Nullable UseTable table, Resource resource, Stays stays) {
        int first = trucks.firstPeriod();
        for (int truck = 0; truck < trucks.size && table != null; truck++) {
            trucks.data
                    .demand()
                    .of(
                            resource,
                            stays,
                            truck,
                            (from, until, amount) -> table.add(from - first, until - first, (int) amount));
            table.keep();
        }
    }

    /** The most that any change can save. */
    long cost() {
        return (crew == null ? 0 : crew.cost()) + (floor == null ? 0 : floor.cost());
    }

    /**
     * Enters the staged trucks' new times, and returns what that costs. It may stop once that is sure to be above the
     * limit, and the change must then be dropped.
     */
    long stage(int[] staged, int count, double limit) {
        long change = 0;
        if (crew != null) {
            for (int index = 0; index < count; index++) {
                moveWork(crew, staged[index]);
            }
            change = crew.change();
        }
        if (floor != null && (double) (change - floor.cost()) <= limit) {
            for (int index = 0; index < count; index++) {
                moveLoads(floor, staged[index]);
            }
            for (int step = 0; step < solution.loads.steps(); step++) {
                moveFreight(floor, solution.loads.optionOf(step), solution.loads.unitsOf(step));
            }
            change += floor.change();
        }
        return change;
    }

    private void moveWork(UseTable table, int truck) {
        boolean inbound = trucks.inbound[truck];
        int handling = trucks.handling[truck];
        int newStart = solution.start[truck] + offset[truck];
        int newEnd = solution.end[truck] + offset[truck];
        table.move(
                Demand.workFrom(inbound, handling, loadingSince[truck], start[truck], end[truck]),
                Demand.workUntil(inbound, handling, start[truck], end[truck]),
                Demand.workFrom(inbound, handling, loadingSince[truck], newStart, newEnd),
                Demand.workUntil(inbound, handling, newStart, newEnd),
                trucks.workers[truck]);
    }

    /** A load between two trucks that both have new times is moved with its feeder. */
    private void moveLoads(UseTable table, int truck) {
        if (!isRetimed(truck)) {
            return;
        }
        boolean inbound = trucks.inbound[truck];
        for (int load = solution.loads.first[truck]; load < solution.loads.until[truck]; load++) {
            int other = solution.loads.partner[load];
            if (inbound || !isRetimed(other)) {
                moveLoad(table, inbound ? truck : other, inbound ? other : truck, solution.loads.units[load]);
            }
        }
        int newStart = solution.start[truck] + offset[truck];
        if (solution.loads.leftBy[truck] > 0) {
            int periods = trucks.options.leftPeriods[truck];
            table.move(
                    start[truck], start[truck] + periods, newStart, newStart + periods, solution.loads.leftBy[truck]);
        }
        for (Demand.Lying lying : trucks.stranded[truck]) {
            table.move(
                    start[truck], start[truck] + lying.periods(), newStart, newStart + lying.periods(), lying.units());
        }
    }

    /** Units that get a truck or lose one do so at the old times, from which all loads are then moved alike. */
    private void moveFreight(UseTable table, int option, int units) {
        int from = trucks.options.feeder[trucks.options.lot[option]];
        int to = trucks.options.taker[option];
        int until = links.liesUntil(start[from], start[from] + trucks.readyAfter[from], end[from], start[to], end[to]);
        table.move(start[from], start[from] + trucks.options.leftPeriods[from], start[from], until, units);
    }

    private void moveLoad(UseTable table, int from, int to, int units) {
        int readyAfter = trucks.readyAfter[from];
        int until = links.liesUntil(start[from], start[from] + readyAfter, end[from], start[to], end[to]);
        int newStart = solution.start[from] + offset[from];
        int newUntil = links.liesUntil(
                newStart,
                newStart + readyAfter,
                solution.end[from] + offset[from],
                solution.start[to] + offset[to],
                solution.end[to] + offset[to]);
        if (until != start[from] || newUntil != newStart) {
            table.move(start[from], until, newStart, newUntil, units);
        }
    }

    private boolean isRetimed(int truck) {
        return solution.start[truck] + offset[truck] != start[truck]
                || solution.end[truck] + offset[truck] != end[truck];
    }

    void keep(int[] staged, int count) {
        for (int index = 0; index < count; index++) {
            note(staged[index]);
        }
        for (UseTable table : tables) {
            table.keep();
        }
    }

    void drop() {
        for (UseTable table : tables) {
            table.drop();
        }
    }

    private void note(int truck) {
        start[truck] = solution.start[truck] + offset[truck];
        end[truck] = solution.end[truck] + offset[truck];
    }
}
