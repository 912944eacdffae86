package crossdock.internal.planning.report;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.Present;
import crossdock.internal.model.Resource;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Workload;
import crossdock.internal.model.rules.Levels;
import crossdock.internal.model.rules.LocalDays;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.model.rules.Stays;
import crossdock.internal.model.rules.Supply;
import crossdock.internal.model.rules.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a plan asks of the crew and the floor over time, and its shortages. */
final class Workloads {
    private static final int TRUCKS_NAMED = 20;

    /** Periods in which what is needed, and what the site has, stay the same. */
    private record Step(int from, int until, long needed, int limit, long cost) {
        long excess() {
            return needed - limit;
        }
    }

    private final ProblemData data;
    private final Stays stays;
    private final Site site;
    private final Grid grid;

    private Workloads(ProblemData data, Stays stays) {
        this.data = data;
        this.stays = stays;
        site = data.problem().site();
        grid = data.problem().grid();
    }

    static Workload of(ProblemData data, Stays stays) {
        return new Workloads(data, stays).workload();
    }

    private Workload workload() {
        List<Step> crew = crewSteps();
        List<Step> floor = floorSteps();
        boolean hasShifts = data.supply(Resource.CREW).isLimited();
        Present present = data.problem().present();
        return new Workload(
                crew.stream()
                        .map(step -> new Workload.CrewStep(
                                span(step.from(), step.until()), step.needed(), hasShifts ? step.limit() : null))
                        .toList(),
                floor.stream()
                        .map(step -> new Workload.FloorStep(span(step.from(), step.until()), step.needed()))
                        .toList(),
                site.capacity().floorUnits(),
                Stream.concat(shortages(Resource.CREW, crew).stream(), shortages(Resource.FLOOR, floor).stream())
                        .sorted(Comparator.comparing(shortage -> shortage.span().from()))
                        .toList(),
                data.problem().leftovers().stream()
                        .filter(left -> left.span()
                                .until()
                                .isAfter(requireNonNull(present).now()))
                        .sorted(Comparator.comparing(Leftover::since))
                        .toList());
    }

    /** Whole days, so that a reader also sees the workers who have nothing to do. */
    private List<Step> crewSteps() {
        Levels needed = data.demand().of(Resource.CREW, stays);
        Set<LocalDate> days = new TreeSet<>();
        needed.forEach((from, until, workers) ->
                LocalDays.split(site, grid, from, until, (date, first, last) -> days.add(date)));
        List<Step> steps = new ArrayList<>();
        days.forEach(date -> addSteps(
                steps,
                Resource.CREW,
                needed,
                LocalDays.firstPeriod(site, grid, date),
                LocalDays.firstPeriod(site, grid, date.plusDays(1))));
        return steps;
    }

    private List<Step> floorSteps() {
        Levels needed = data.demand().of(Resource.FLOOR, stays);
        List<Step> steps = new ArrayList<>();
        new Levels(all -> {
                    needed.forEach(all);
                    data.supply(Resource.FLOOR).taken().forEach(all);
                })
                .forEach((from, until, units) -> addSteps(steps, Resource.FLOOR, needed, from, until));
        return steps;
    }

    private void addSteps(List<Step> steps, Resource resource, Levels planned, int from, int until) {
        Supply supply = data.supply(resource);
        int period = from;
        while (period < until) {
            int next = Math.min(until, Math.min(planned.nextChange(period), supply.nextChange(period)));
            Step step = new Step(
                    period,
                    next,
                    planned.at(period) + supply.taken().at(period),
                    supply.isLimited() ? supply.limit(period) : Integer.MAX_VALUE,
                    supply.priceOf(period, next, planned.at(period)) + supply.unavoidable(period, next));
            Step last = steps.isEmpty() ? null : steps.get(steps.size() - 1);
            if (last != null
                    && last.until() == period
                    && last.needed() == step.needed()
                    && last.limit() == step.limit()) {
                steps.set(
                        steps.size() - 1,
                        new Step(last.from(), next, last.needed(), last.limit(), last.cost() + step.cost()));
            } else {
                steps.add(step);
            }
            period = next;
        }
    }

    private List<Workload.Shortage> shortages(Resource resource, List<Step> steps) {
        NavigableMap<Integer, List<Step>> runs = new TreeMap<>();
        int until = Integer.MIN_VALUE;
        for (Step step : steps) {
            if (data.supply(resource).isLimited() && step.excess() > 0) {
                runs.computeIfAbsent(step.from() == until ? runs.lastKey() : step.from(), from -> new ArrayList<>())
                        .add(step);
                until = step.until();
            }
        }
        Map<Integer, Map<String, Long>> shares = shares(resource, runs);
        return runs.entrySet().stream()
                .map(run -> shortage(resource, run.getValue(), shares.getOrDefault(run.getKey(), Map.of())))
                .toList();
    }

    /** By the beginning of each run, what each truck takes within it. */
    private Map<Integer, Map<String, Long>> shares(Resource resource, NavigableMap<Integer, List<Step>> runs) {
        Map<Integer, Map<String, Long>> shares = new HashMap<>();
        for (int truck = 0; truck < data.trucks() && !runs.isEmpty(); truck++) {
            String id = data.truck(truck).id();
            data.demand()
                    .of(
                            resource,
                            stays,
                            truck,
                            (from, until, amount) -> runs.subMap(requireNonNullElse(runs.floorKey(from), from), until)
                                    .forEach((begins, run) -> {
                                        long share = amount * (Math.min(until, endOf(run)) - Math.max(from, begins));
                                        if (share > 0) {
                                            shares.computeIfAbsent(begins, key -> new TreeMap<>())
                                                    .merge(id, share, Long::sum);
                                        }
                                    }));
        }
        return shares;
    }

    private Workload.Shortage shortage(Resource resource, List<Step> run, Map<String, Long> shares) {
        Step worst = Collections.max(run, Comparator.comparingLong(Step::excess));
        return new Workload.Shortage(
                resource,
                span(run.get(0).from(), endOf(run)),
                worst.excess(),
                worst.limit(),
                data.prices().decimal(run.stream().mapToLong(Step::cost).sum()),
                shares.entrySet().stream()
                        .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                        .limit(TRUCKS_NAMED)
                        .map(Map.Entry::getKey)
                        .toList());
    }

    private static int endOf(List<Step> run) {
        return run.get(run.size() - 1).until();
    }

    private Span span(int from, int until) {
        return new Span(grid.instant(from), until == Window.NEVER ? Span.ENDLESS : grid.instant(until));
    }
}
