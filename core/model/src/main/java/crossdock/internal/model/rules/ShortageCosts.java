package crossdock.internal.model.rules;

import crossdock.internal.model.Resource;
import org.jspecify.annotations.Nullable;

/**
 * Follows the times of a plan that is being changed, and says what each change costs in crew and floor. At a site where
 * neither has a price, it does nothing.
 */
public final class ShortageCosts {
    private final ProblemData data;
    private final Demand demand;
    private final LinkCosts links;
    private final @Nullable Profile crew;
    private final @Nullable Profile floor;
    private final Stays stays;

    /** Trucks without a stay take nothing, until they are moved. */
    public ShortageCosts(ProblemData data, Stays plan) {
        this.data = data;
        demand = data.demand();
        links = data.linkCosts();
        stays = plan.copy();
        crew = profile(Resource.CREW);
        floor = profile(Resource.FLOOR);
    }

    private @Nullable Profile profile(Resource resource) {
        Supply supply = data.supply(resource);
        return supply.isPriced() ? new Profile(supply, demand.of(resource, stays)) : null;
    }

    /** Gives a truck these times, and returns what that costs. The sum over several trucks does not depend on their order. */
    public long move(int truck, int start, int end) {
        if (!data.pricesShortage()) {
            return 0;
        }
        if (!stays.isPlaced(truck)) {
            stays.set(truck, 0, start, end);
            return count(truck, 1);
        }
        int was = stays.start(truck);
        int wasUntil = stays.end(truck);
        if (was == start && wasUntil == end) {
            return 0;
        }
        long change = crew == null
                ? 0
                : crew.move(
                        demand.workFrom(truck, was, wasUntil),
                        demand.workUntil(truck, was, wasUntil),
                        demand.workFrom(truck, start, end),
                        demand.workUntil(truck, start, end),
                        demand.workers(truck));
        change += floor == null ? 0 : moveLoads(floor, truck, start, end);
        stays.set(truck, 0, start, end);
        return change;
    }

    public long move(int truck, Stays plan) {
        return move(truck, plan.start(truck), plan.end(truck));
    }

    /** What {@link #move} would cost. */
    public long priceOf(int truck, int start, int end) {
        boolean placed = stays.isPlaced(truck);
        int was = stays.start(truck);
        int wasUntil = stays.end(truck);
        long change = move(truck, start, end);
        if (placed) {
            move(truck, was, wasUntil);
        } else {
            lift(truck);
        }
        return change;
    }

    /** Moves a placed truck if that costs at most so much. Most that do not are told by the crew alone, at a glance. */
    public boolean moveIfAtMost(int truck, int start, int end, long limit) {
        if (!data.pricesShortage()) {
            return limit >= 0;
        }
        int was = stays.start(truck);
        int wasUntil = stays.end(truck);
        long least = crew == null ? 0 : leastCrewPrice(crew, truck, start, end);
        if (least > limit && least - floorRelief(truck) > limit) {
            return false;
        }
        if (move(truck, start, end) <= limit) {
            return true;
        }
        move(truck, was, wasUntil);
        return false;
    }

    private long leastCrewPrice(Profile profile, int truck, int start, int end) {
        int from = demand.workFrom(truck, stays.start(truck), stays.end(truck));
        int until = demand.workUntil(truck, stays.start(truck), stays.end(truck));
        int newFrom = demand.workFrom(truck, start, end);
        int newUntil = demand.workUntil(truck, start, end);
        int workers = demand.workers(truck);
        return profile.leastPrice(newFrom, Math.min(newUntil, from), workers)
                + profile.leastPrice(Math.max(newFrom, until), newUntil, workers)
                - profile.relief(from, Math.min(until, newFrom), workers)
                - profile.relief(Math.max(from, newUntil), until, workers);
    }

    public void lift(int truck) {
        if (data.pricesShortage() && stays.isPlaced(truck)) {
            count(truck, -1);
            stays.set(truck, Stays.NO_DOOR, 0, 0);
        }
    }

    /** What the crew would save without this truck's work. */
    public long crewRelief(int truck) {
        int start = stays.start(truck);
        int end = stays.end(truck);
        return crew == null
                ? 0
                : crew.relief(
                        demand.workFrom(truck, start, end), demand.workUntil(truck, start, end), demand.workers(truck));
    }

    /** The most that any other times for this one truck could save. */
    public long relief(int truck) {
        return crewRelief(truck) + floorRelief(truck);
    }

    private long floorRelief(int truck) {
        long relief = 0;
        if (floor != null && floor.isShort()) {
            for (Transfer load : data.transfers(truck)) {
                int from = stays.start(load.from());
                int until = links.liesUntil(load, stays);
                relief += floor.relief(from, until, load.units());
            }
            for (Demand.Lying lying : demand.stranded(truck)) {
                relief += floor.relief(stays.start(truck), stays.start(truck) + lying.periods(), lying.units());
            }
        }
        return relief;
    }

    private long moveLoads(Profile profile, int truck, int start, int end) {
        long change = 0;
        int was = stays.start(truck);
        for (Transfer load : data.transfers(truck)) {
            int other = load.partnerOf(truck);
            if (stays.isPlaced(other)) {
                int from = stays.start(load.from());
                int until = links.liesUntil(load, stays);
                int newFrom = load.from() == truck ? start : from;
                int newUntil = load.from() == truck
                        ? links.liesUntil(start, start + load.readyAfter(), end, stays.start(other), stays.end(other))
                        : links.liesUntil(from, load.ready(stays), stays.end(other), start, end);
                change += profile.move(from, until, newFrom, newUntil, load.units());
            }
        }
        for (Demand.Lying lying : demand.stranded(truck)) {
            change += profile.move(was, was + lying.periods(), start, start + lying.periods(), lying.units());
        }
        return change;
    }

    /** Adds all that a truck takes, or takes it off. */
    private long count(int truck, int sign) {
        int start = stays.start(truck);
        int end = stays.end(truck);
        long change = crew == null
                ? 0
                : crew.add(
                        demand.workFrom(truck, start, end),
                        demand.workUntil(truck, start, end),
                        (long) sign * demand.workers(truck));
        if (floor != null) {
            for (Transfer load : data.transfers(truck)) {
                if (stays.isPlaced(load.partnerOf(truck))) {
                    change += floor.add(
                            stays.start(load.from()), links.liesUntil(load, stays), (long) sign * load.units());
                }
            }
            for (Demand.Lying lying : demand.stranded(truck)) {
                change += floor.add(start, start + lying.periods(), (long) sign * lying.units());
            }
        }
        return change;
    }
}
