package crossdock.internal.simulation.studies;

import static java.util.Objects.requireNonNull;

import crossdock.internal.model.Assignment;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Present;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.rules.ProblemData;
import crossdock.internal.planning.Repair;
import crossdock.internal.planning.report.Plans;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lives through a log's days again, minute by minute, under one strategy. The planner works in the site's periods, as it would
 * live. It knows the bookings, and learns of an arrival or a long stay only as it happens.
 */
final class Replay {
    /** The planner looks this far ahead, and takes in further bookings this often. */
    private static final Duration LOOK_AHEAD = Duration.ofHours(16);

    private static final Duration BATCH = Duration.ofHours(8);

    /** In between, a broken plan is only repaired. */
    private static final Duration BETWEEN_SEARCHES = Duration.ofMinutes(15);

    /** How long freight by destination is planned for after its truck has left. */
    private static final Duration PATIENCE = Duration.ofDays(2);

    private static final long MOVES_PER_TRUCK = 8_000;
    private static final long MOVES_PER_TRUCK_AFTER_NEWS = 400;

    private final Site site;
    private final Strategy strategy;
    private final Workbench bench;
    private final Map<String, ReplayedTruck> trucks = new LinkedHashMap<>();
    private final Deque<ReplayedTruck> unknown;
    private final Set<ReplayedTruck> admitted = new HashSet<>();
    private final List<ReplayedTruck> active = new ArrayList<>();
    private Instant now;
    private Instant nextBatch;
    private Instant nextSearch;
    private boolean hasNews;
    private boolean unsearched;
    private long solves;

    Replay(GateLog log, Strategy strategy, Workbench bench) {
        this.strategy = strategy;
        this.bench = bench;
        Site live = log.site().withLiveDefaults();
        // A dock without a planner promises nobody a door.
        site = live.withPrices(
                        strategy == Strategy.FCFS
                                ? live.prices().with(live.prices().missedPerUnit(), null)
                                : live.prices())
                .withLive(live.live()
                        .withProgress(Tracking.REPORTED)
                        .withLimits(live.live().noShowAfter(), null));
        log.passages()
                .forEach(passage -> trucks.put(passage.id(), new ReplayedTruck(passage.booking(), passage, site)));
        log.noShows().forEach(truck -> trucks.put(truck.id(), new ReplayedTruck(truck, null, site)));
        trucks.values().forEach(truck -> truck.meet(trucks));
        unknown = trucks.values().stream()
                .sorted(Comparator.comparing(ReplayedTruck::firstHeardOf))
                .collect(Collectors.toCollection(ArrayDeque::new));
        now = site.grid()
                .instant(site.grid().floor(unknown.getFirst().firstHeardOf().minus(BATCH)));
        nextBatch = now;
        nextSearch = now;
    }

    /**
     * The plan is looked at in each period, but no more often than at a live site that names none.
     *
     * @param progress is told how many trucks are done
     */
    List<Assignment> run(IntConsumer progress) {
        for (; !unknown.isEmpty() || !active.isEmpty(); now = now.plusSeconds(60)) {
            sendOff();
            active.forEach(truck -> hasNews |= truck.arrive(now));
            if (site.grid().isBoundary(now)
                    && site.grid().floor(now)
                                    % Math.max(1, Periods.LIVE / site.grid().periodMinutes())
                            == 0) {
                active.removeIf(truck -> truck.retire(now, PATIENCE));
                review();
                sendOff();
                progress.accept(admitted.size() - active.size());
            }
            dock();
        }
        return trucks.values().stream().flatMap(truck -> truck.stay().stream()).toList();
    }

    private void sendOff() {
        for (ReplayedTruck truck : active) {
            if (truck.mayLeave(now) && !truck.awaitsFreight(trucks, now)) {
                hasNews |= truck.leave(trucks, now);
            }
        }
    }

    private void dock() {
        List<ReplayedTruck> called = active.stream()
                .filter(truck -> truck.isCalled(now))
                .sorted(Comparator.comparing(
                        truck -> requireNonNull(truck.planned()).start()))
                .toList();
        for (ReplayedTruck truck : called) {
            String door = requireNonNull(truck.planned()).door();
            if (active.stream().noneMatch(other -> door.equals(other.door()))) {
                truck.dock(now);
            }
        }
    }

    private void review() {
        boolean fresh = !now.isBefore(nextBatch) && admit();
        hasNews |= active.stream().anyMatch(truck -> truck.isBehindPlan(now));
        unsearched |= hasNews;
        if (strategy != Strategy.FCFS && (fresh || (unsearched && !now.isBefore(nextSearch)))) {
            long open = active.stream().filter(truck -> !truck.hasLeft()).count();
            follow(bench.solve(
                            problem(),
                            strategy,
                            (1 + open) * (fresh ? MOVES_PER_TRUCK : MOVES_PER_TRUCK_AFTER_NEWS),
                            ++solves)
                    .assignments());
            unsearched = false;
            nextSearch = now.plus(BETWEEN_SEARCHES);
        } else if (fresh || hasNews) {
            ProblemData data = new ProblemData(problem());
            follow(Plans.assignments(
                    data,
                    strategy == Strategy.FCFS
                            ? Repair.fcfs(data)
                            : Repair.mend(data, data.problem().previous())));
        }
        hasNews = false;
    }

    /** The next trucks and their partners. Returns whether there are any. */
    private boolean admit() {
        nextBatch = now.plus(BATCH);
        int before = admitted.size();
        while (!unknown.isEmpty() && unknown.getFirst().firstHeardOf().isBefore(now.plus(LOOK_AHEAD))) {
            ReplayedTruck next = unknown.removeFirst();
            Stream.concat(
                            Stream.of(next),
                            next.partners().filter(other -> other.firstHeardOf().isBefore(now.plus(PATIENCE))))
                    .forEach(truck -> {
                        if (admitted.add(truck)) {
                            active.add(truck);
                        }
                    });
        }
        return admitted.size() > before;
    }

    private Problem problem() {
        return Problem.running(
                site,
                active.stream().map(truck -> truck.known(now)).toList(),
                new Present(
                        now,
                        active.stream()
                                .flatMap(truck -> Stream.ofNullable(truck.planned()))
                                .toList(),
                        List.of()));
    }

    private void follow(List<Assignment> plan) {
        Map<String, Assignment> stays = Assignment.byTruck(plan);
        for (ReplayedTruck truck : active) {
            truck.follow(stays.get(truck.id()), now);
            truck.fallBackIfUnplanned();
        }
    }
}
