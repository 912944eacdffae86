package crossdock.internal.simulation;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Assignment;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Leftover;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Tracking;
import crossdock.internal.model.Workload;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A dock and its trucks. At each period boundary the crew does what the latest plan says, as far as it can, and reports
 * all that has happened as a TMS would.
 */
public final class World {
    private record AtDoor(String door, Instant done) {}

    private final Site site;
    private final Script script;
    private final Deque<Script.Cue> cues;
    private final Set<String> yard = new TreeSet<>();
    private final Map<String, AtDoor> docked = new TreeMap<>();
    private final Set<String> broken = new HashSet<>();
    private final Set<Leftover> cleared = new HashSet<>();
    /** By outbound truck, the stay in which its trailer is unloaded. */
    private final Map<String, String> trailers = new HashMap<>();

    private Instant now;
    private long sent;

    /** The site keeps its settings, but gets the events clock and reported progress. */
    public World(Problem problem, Disturbances disturbances) {
        LiveSettings live = problem.site().live().withClock(SiteClock.EVENTS).withProgress(Tracking.REPORTED);
        site = problem.site().withLive(problem.grid(), live);
        script = new Script(problem, site, disturbances);
        problem.trucks()
                .forEach(truck ->
                        Optional.ofNullable(truck.haul().after()).ifPresent(first -> trailers.put(truck.id(), first)));
        cues = new ArrayDeque<>(script.cues());
        now = cues.getFirst().at().minusNanos(1);
    }

    public Instant now() {
        return now;
    }

    /** The event that gives the site's solvers this much time from now on. */
    public Event solveIn(Duration time) {
        return event(now, new Event.SiteConfigured(site.withLive(site.live().withSolveTime(time))));
    }

    /** Whether nothing more will happen. Trucks that the plan leaves out stay in the yard. */
    public boolean isOver(@Nullable Plan plan) {
        return cues.isEmpty()
                && docked.isEmpty()
                && (yard.isEmpty()
                        || (plan != null
                                && plan.content().unplanned().stream()
                                        .map(Plan.Unplanned::truck)
                                        .toList()
                                        .containsAll(yard)));
    }

    /** Moves to the next period in which anything can happen, and returns what has happened by then. */
    public List<Event> advance(@Nullable Plan plan) {
        Grid grid = site.grid();
        int next = grid.floor(now) + 1;
        boolean idle = yard.isEmpty() && docked.isEmpty() && !cues.isEmpty();
        // However long the dock is idle, its clock is heard from daily.
        int latest = next + grid.periodsFor(24 * 60);
        now = grid.instant(
                idle ? Math.max(next, Math.min(latest, grid.ceil(cues.getFirst().at()))) : next);
        List<Event> events = new ArrayList<>();
        while (!cues.isEmpty() && !cues.getFirst().at().isAfter(now)) {
            Script.Cue cue = cues.remove();
            note(cue.fact());
            events.add(event(cue.since(), cue.fact()));
        }
        events.addAll(clearFloor(plan));
        events.addAll(follow(plan));
        if (events.isEmpty() || events.get(events.size() - 1).at().isBefore(now)) {
            events.add(event(now, new Event.ClockAdvanced()));
        }
        return events;
    }

    /** Pallets that were left behind go after a day, which is what they are priced for. */
    private List<Event> clearFloor(@Nullable Plan plan) {
        Workload workload = plan == null ? null : plan.content().workload();
        List<Leftover> lying = workload == null ? List.of() : workload.leftBehind();
        cleared.retainAll(lying);
        List<Event> events = new ArrayList<>();
        for (Leftover left : lying) {
            if (!left.since().plus(Duration.ofDays(1)).isAfter(now) && cleared.add(left)) {
                events.add(event(now, new Event.LoadsCleared(left.from(), left.to())));
            }
        }
        return events;
    }

    private void note(Event.Fact fact) {
        if (fact instanceof Event.TruckArrived arrived) {
            yard.add(arrived.truckId());
        } else if (fact instanceof Event.DoorClosed closed) {
            broken.add(closed.door());
        } else if (fact instanceof Event.DoorReopened reopened) {
            broken.remove(reopened.door());
        }
    }

    /** Sends off and docks the trucks whose time it is. A plan made since {@link #advance} may have more of those. */
    public List<Event> follow(@Nullable Plan plan) {
        Map<String, Assignment> stays = Assignment.byTruck(plan == null ? List.of() : plan.assignments());
        List<Event> events = new ArrayList<>();
        for (Map.Entry<String, AtDoor> truck : new TreeMap<>(docked).entrySet()) {
            Assignment stay = stays.get(truck.getKey());
            if (!truck.getValue().done().isAfter(now)
                    && (stay == null || !stay.end().isAfter(now))) {
                docked.remove(truck.getKey());
                events.add(event(now, new Event.TruckDeparted(truck.getKey())));
            }
        }
        Set<String> taken = new HashSet<>(broken);
        docked.values().forEach(truck -> taken.add(truck.door()));
        for (Assignment stay : stays.values()) {
            String first = trailers.getOrDefault(stay.truck(), "");
            boolean stillLoaded = docked.containsKey(first) || (yard.contains(first) && stays.containsKey(first));
            if (yard.contains(stay.truck()) && !stillLoaded && !stay.start().isAfter(now) && taken.add(stay.door())) {
                yard.remove(stay.truck());
                docked.put(stay.truck(), new AtDoor(stay.door(), now.plus(script.work(stay.truck()))));
                events.add(event(now, new Event.TruckDocked(stay.truck(), stay.door())));
            }
        }
        return events;
    }

    private Event event(Instant at, Event.Fact fact) {
        sent++;
        return new Event("sim-" + sent, site.id(), at, fact);
    }
}
