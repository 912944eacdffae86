package crossdock.internal.solver;

import static crossdock.internal.model.Fixtures.hour;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Load;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Truck;
import crossdock.internal.model.rules.Pricing;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;

/** Tries every door, start and end for every truck, and every way to load them, under {@link OwnRules its own copy of the rules}. */
final class BruteForce {
    /** The cost counts in the units of {@link OwnRules}. */
    record Best(long overrun, long cost) {
        static Best of(ProblemData data, Stays stays) {
            return new Best(
                    Pricing.score(data, stays).overrun(),
                    OwnRules.units(Pricing.cost(data, stays).total()));
        }

        boolean beats(Best other) {
            return overrun < other.overrun || (overrun == other.overrun && cost < other.cost);
        }
    }

    /**
     * A load between two trucks that get a stay.
     *
     * @param binding no plan may leave it behind
     */
    private record Link(int from, int to, int units, int readyAfter, boolean binding) {}

    private static final Best NONE = new Best(Long.MAX_VALUE, 0);

    /** Several tests ask about each problem, and finding its optimum takes longer than any of them. */
    private static final Map<Problem, Best> OPTIMA = new ConcurrentHashMap<>();

    private final List<List<OwnRules.Option>> options = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final OwnRules.Option[] chosen;
    private final long[][] travel;
    private final long[][] storedTravel;
    private final List<Truck> trucks = new ArrayList<>();
    private final long[] hourly;
    private final int[] strandedUnits;
    private final OwnShortages shortages;
    private final long storage;
    private final long missed;
    private final long shunt;
    private final List<Link> trailers = new ArrayList<>();
    private Best best = NONE;

    private BruteForce(Problem problem, List<Assignment> loading, BiPredicate<Truck, OwnRules.Option> allowed) {
        OwnRules rules = new OwnRules(problem);
        Site site = problem.site();
        storage = OwnRules.units(site.prices().storagePerUnit());
        missed = OwnRules.units(site.prices().missedPerUnit());
        travel = drives(site, site.prices().travelPerUnitMeter());
        storedTravel =
                drives(site, requireNonNullElse(site.prices().work().storedTravelPerUnitMeter(), BigDecimal.ZERO));
        shortages = new OwnShortages(problem);
        for (Truck truck : problem.trucks()) {
            List<OwnRules.Option> own = rules.optionsOf(truck);
            if (!own.isEmpty()) {
                trucks.add(truck);
                options.add(own.stream()
                        .filter(option -> allowed.test(truck, option))
                        .toList());
            }
        }
        chosen = new OwnRules.Option[trucks.size()];
        strandedUnits = new int[trucks.size()];
        hourly = trucks.stream()
                .map(truck -> truck.terms().storagePerUnitHour())
                .mapToLong(
                        own -> OwnRules.units(own == null ? site.prices().work().storagePerUnitHour() : own))
                .toArray();
        shunt = OwnRules.units(site.prices().shuntPerMove());
        List<String> ids = trucks.stream().map(Truck::id).toList();
        for (int second = 0; second < trucks.size(); second++) {
            int first = trucks.get(second).haul().after() == null
                    ? -1
                    : ids.indexOf(trucks.get(second).haul().after());
            boolean docked = rules.hasDocked(trucks.get(second));
            if (first >= 0 && (!docked || rules.hasLeft(trucks.get(first)))) {
                trailers.add(new Link(first, second, 0, 0, !docked));
            }
        }
        for (List<OwnFreight.Part> freight : new OwnFreight(problem, trucks).ways(loading)) {
            links.clear();
            Arrays.fill(strandedUnits, 0);
            long leftBehind = 0;
            for (OwnFreight.Part part : freight) {
                int from = ids.indexOf(part.from());
                if (part.to() == null) {
                    leftBehind += part.units() * (storage + missed + 24 * hourly[from]);
                    strandedUnits[from] += part.units();
                } else {
                    links.add(new Link(
                            from, ids.indexOf(part.to()), part.units(), rules.readyAfter(trucks.get(from)), false));
                }
            }
            place(
                    0,
                    new Best(
                            0,
                            shortages.cost()
                                    + leftBehind
                                    + link(rules, site.prices().missedPerUnit() == null)));
        }
    }

    private static long[][] drives(Site site, BigDecimal perMeter) {
        long[][] drives = new long[site.doors().size()][site.doors().size()];
        for (int door = 0; door < drives.length; door++) {
            int from = door;
            Arrays.setAll(
                    drives[from], to -> OwnRules.units(site.meters(from, to).multiply(perMeter)));
        }
        return drives;
    }

    /** False if the pins, closures and loads that could each hold alone cannot all hold together. */
    static boolean hasPlan(Problem problem) {
        return !best(problem).equals(NONE);
    }

    static Best best(Problem problem) {
        return OPTIMA.computeIfAbsent(problem, same -> new BruteForce(problem, null, (truck, option) -> true).best);
    }

    static Best bestAtTimes(Problem problem, List<Assignment> schedule) {
        Map<String, Assignment> times = Assignment.byTruck(schedule);
        return new BruteForce(
                        problem,
                        schedule,
                        (truck, option) -> times.get(truck.id()).start().equals(hour(option.start()))
                                && times.get(truck.id()).end().equals(hour(option.end())))
                .best;
    }

    /** What these stays come to, if the rules allow them. */
    static Best of(Problem problem, List<Assignment> plan) {
        List<Assignment> stays = plan.stream().map(Assignment::withoutTakes).toList();
        return new BruteForce(
                        problem,
                        plan,
                        (truck, option) -> stays.contains(new Assignment(
                                truck.id(),
                                problem.site().doors().get(option.door()).id(),
                                hour(option.start()),
                                hour(option.end()))))
                .best;
    }

    /** Returns the price of the loads that have no truck to leave on. */
    private long link(OwnRules rules, boolean mustWait) {
        List<String> ids = trucks.stream().map(Truck::id).toList();
        long stranded = 0;
        for (int from = 0; from < trucks.size(); from++) {
            for (Load load : trucks.get(from).loads()) {
                if (load.to() == null) {
                    continue;
                }
                int to = ids.indexOf(load.to());
                if (to < 0) {
                    stranded += load.units() * (storage + 24 * hourly[from]);
                    strandedUnits[from] += load.units();
                } else {
                    links.add(new Link(
                            from,
                            to,
                            load.units(),
                            rules.readyAfter(trucks.get(from)),
                            mustWait && !rules.hasLeft(trucks.get(to))));
                }
            }
        }
        return stranded;
    }

    private void place(int truck, Best sofar) {
        if (truck == chosen.length) {
            best = sofar;
            return;
        }
        for (OwnRules.Option option : options.get(truck)) {
            chosen[truck] = option;
            Best own = new Best(sofar.overrun() + option.overrun(), sofar.cost() + option.cost());
            if (own.beats(best) && fitsWithEarlierTrucks(truck)) {
                Best next = new Best(own.overrun(), own.cost() + loadCost(truck) + take(truck, 1));
                if (next.beats(best)) {
                    place(truck + 1, next);
                }
                take(truck, -1);
            }
        }
    }

    /** Takes or gives back the truck's workers, and the floor for its loads with earlier trucks. Returns what that costs. */
    private long take(int truck, int sign) {
        long before = shortages.cost();
        OwnRules.Option stay = chosen[truck];
        shortages.work(
                stay.workFrom(),
                stay.workUntil(),
                sign * requireNonNullElse(trucks.get(truck).terms().workers(), 1));
        shortages.store(stay.start(), stay.start() + 24, sign * strandedUnits[truck]);
        for (Link load : links) {
            if (Math.max(load.from(), load.to()) == truck) {
                int from = chosen[load.from()].start();
                shortages.store(from, from + hoursOnFloor(load), sign * load.units());
            }
        }
        return shortages.cost() - before;
    }

    private int hoursOnFloor(Link load) {
        if (isLeftBehind(load)) {
            return 24;
        }
        return overlap(load.from(), load.to()) ? 0 : chosen[load.to()].start() - chosen[load.from()].start();
    }

    private boolean fitsWithEarlierTrucks(int truck) {
        for (int other = 0; other < truck; other++) {
            if (chosen[other].door() == chosen[truck].door() && overlap(truck, other)) {
                return false;
            }
        }
        for (Link load : links) {
            if (Math.max(load.from(), load.to()) == truck && load.binding() && isLeftBehind(load)) {
                return false;
            }
        }
        for (Link trailer : trailers) {
            if (trailer.binding()
                    && Math.max(trailer.from(), trailer.to()) == truck
                    && chosen[trailer.to()].start() < chosen[trailer.from()].end()) {
                return false;
            }
        }
        return true;
    }

    private long loadCost(int truck) {
        long cost = 0;
        for (Link trailer : trailers) {
            if (Math.max(trailer.from(), trailer.to()) == truck) {
                OwnRules.Option first = chosen[trailer.from()];
                OwnRules.Option second = chosen[trailer.to()];
                cost += first.door() == second.door() && first.end() == second.start() ? 0 : shunt;
            }
        }
        for (Link load : links) {
            if (Math.max(load.from(), load.to()) == truck) {
                long carried = overlap(load.from(), load.to())
                        ? travel[chosen[load.from()].door()][chosen[load.to()].door()]
                        : storage + storedTravel[chosen[load.from()].door()][chosen[load.to()].door()];
                cost += load.units()
                        * ((isLeftBehind(load) ? storage + missed : carried)
                                + hoursOnFloor(load) * hourly[load.from()]);
            }
        }
        return cost;
    }

    private boolean isLeftBehind(Link load) {
        return chosen[load.to()].end() < chosen[load.from()].start() + load.readyAfter();
    }

    private boolean overlap(int one, int other) {
        return chosen[one].start() < chosen[other].end() && chosen[other].start() < chosen[one].end();
    }
}
