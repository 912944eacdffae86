package crossdock.internal.simulation;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Actuals;
import crossdock.internal.model.Door;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.Span;
import crossdock.internal.model.Truck;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** All that happens to a dock whatever its plan. It is drawn beforehand, so every strategy meets the same day. */
final class Script {
    private static final Duration FIRST_BOOKINGS_AHEAD = Duration.ofHours(2);
    private static final Duration BOOKED_AHEAD = Duration.ofHours(18);
    private static final Duration BOOKING_BATCH = Duration.ofHours(6);

    private static final int WARNED_PERCENT = 70;

    /** A fact, when it becomes known, and since when it is true. */
    record Cue(Instant at, Event.Fact fact, Instant since) {
        Cue(Instant at, Event.Fact fact) {
            this(at, fact, at);
        }
    }

    private final List<Cue> cues = new ArrayList<>();
    private final Map<String, Duration> work = new HashMap<>();
    private final Map<String, Instant> arrivals = new HashMap<>();
    private final Map<String, List<Span>> failures = new HashMap<>();
    private final Disturbances odds;
    private final SplittableRandom random;
    private final Grid grid;
    private final Instant first;
    private final Instant begin;

    Script(Problem problem, Site site, Disturbances odds) {
        this.odds = odds;
        random = new SplittableRandom(odds.seed());
        grid = site.grid();
        first = Collections.max(List.of(problem.start(), Problem.defaultStart(site, problem.trucks())));
        begin = grid.instant(
                grid.floor(first.minus(FIRST_BOOKINGS_AHEAD).minus(site.live().notice())));
        cues.add(new Cue(begin, new Event.SiteConfigured(site)));
        problem.withHandlingTimes()
                .trucks()
                .forEach(truck ->
                        work.put(truck.id(), Duration.ofMinutes((long) truck.handling(grid) * grid.periodMinutes())));
        problem.trucks().forEach(this::draw);
        problem.trucks().stream()
                .collect(Collectors.groupingBy(
                        truck -> LocalDate.ofInstant(truck.arrival(), site.zone()), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(day -> breakDoors(day, site.doors()));
        cues.sort(Comparator.comparing(Cue::at));
    }

    /** Each truck takes the same number of draws, so that more of one disturbance leaves the others as they were. */
    private void draw(Truck booked) {
        boolean waits = booked.arrival().isBefore(first);
        Truck truck = waits ? booked.withNews(first, booked.pin(), Actuals.NONE) : booked;
        SplittableRandom fate = random.split();
        long batches = Math.max(
                0, Duration.between(begin, truck.arrival().minus(BOOKED_AHEAD)).dividedBy(BOOKING_BATCH));
        cues.add(new Cue(begin.plus(BOOKING_BATCH.multipliedBy(batches)), new Event.TruckAnnounced(truck)));
        boolean absent = fate.nextInt(100) < odds.noShowPercent();
        boolean late = fate.nextInt(100) < odds.latePercent();
        boolean slow = fate.nextInt(100) < odds.overstayPercent();
        int overstay = fate.nextInt(10, 46);
        work.merge(truck.id(), Duration.ofMinutes(slow ? overstay : 0), Duration::plus);
        long minutesLate = late
                ? 10 + Math.min(230, Math.round(fate.nextExponential() * (Disturbances.MEAN_LATE_MINUTES - 10)))
                : -fate.nextInt(11);
        Instant comes = truck.arrival().plus(Duration.ofMinutes(minutesLate));
        if (waits) {
            // It is in the yard when the day starts, and its driver's clock is running.
            arrivals.put(truck.id(), booked.arrival());
            cues.add(new Cue(first, new Event.TruckArrived(truck.id()), booked.arrival()));
        } else if (!absent) {
            if (late && fate.nextInt(100) < WARNED_PERCENT) {
                cues.add(new Cue(
                        truck.arrival().minus(Duration.ofMinutes(fate.nextInt(10, 61))),
                        new Event.EtaUpdated(truck.id(), comes)));
            }
            arrivals.put(truck.id(), comes);
            cues.add(new Cue(comes, new Event.TruckArrived(truck.id())));
        }
    }

    /** Doors fail while trucks are coming, and no one knows for how long. */
    private void breakDoors(List<Truck> day, List<Door> doors) {
        List<Door> working = new ArrayList<>(doors);
        for (int failure = 0; failure < odds.doorFailuresPerDay() && !working.isEmpty(); failure++) {
            String door = working.remove(random.nextInt(working.size())).id();
            Instant from = Collections.max(
                    List.of(begin, day.get(random.nextInt(day.size())).arrival()));
            Instant until = from.plus(Duration.ofMinutes(random.nextInt(30, 181)));
            failures.computeIfAbsent(door, id -> new ArrayList<>()).add(new Span(from, until));
            cues.add(new Cue(from, new Event.DoorClosed(door, new Span(from, Span.ENDLESS))));
            cues.add(new Cue(until, new Event.DoorReopened(door, new Span(until, Span.ENDLESS))));
        }
    }

    /** In order of time. */
    List<Cue> cues() {
        return cues;
    }

    /** Empty for a truck that never comes. */
    Optional<Instant> arrival(String truckId) {
        return Optional.ofNullable(arrivals.get(truckId));
    }

    List<Span> failures(String doorId) {
        return failures.getOrDefault(doorId, List.of());
    }

    /** How long the truck's handling really takes. */
    Duration work(String truckId) {
        return requireNonNull(work.get(truckId));
    }
}
