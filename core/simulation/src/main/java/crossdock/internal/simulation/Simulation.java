package crossdock.internal.simulation;

import static java.util.Objects.requireNonNull;

import crossdock.internal.live.Refusal;
import crossdock.internal.live.days.DayTotals;
import crossdock.internal.live.messages.Event;
import crossdock.internal.live.messages.SiteView;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Plan;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Strategy;
import crossdock.internal.model.Tracking;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Runs one strategy through a disturbed problem or a recorded log. The same input gives the same result. */
public final class Simulation {
    /** The strategy, and the work that it may do in each round. */
    public record Setup(Strategy strategy, long movesPerRound) {}

    /** Is shown a run as it goes. */
    public interface Observer {
        default void took(Event event) {}

        default void refused(Event event, String reason) {}

        /** The plan that stands, and the site that it has just been checked against. */
        default void checked(SiteView view, Plan plan) {}

        /** A day as the gateway would have it so far. */
        default void tallied(DayTotals totals) {}

        default void settled(Instant now, int storedValues) {}
    }

    private Simulation() {}

    public static Realised play(Problem problem, Disturbances disturbances, Setup setup, Observer observer) {
        World world = new World(problem, disturbances);
        LocalSite site = new LocalSite(problem.site().id(), setup, observer);
        while (!world.isOver(site.plan())) {
            for (List<Event> news = world.advance(site.plan()); !news.isEmpty(); news = world.follow(site.plan())) {
                news.forEach(event -> offer(site, event, observer));
                site.settle();
            }
        }
        return site.close();
    }

    /**
     * Takes one site's events in their order, with a round whenever they reach a new period. A site with assumed progress
     * then runs on until its last truck has left.
     *
     * @param recorded has a site-configured event
     */
    public static Realised replay(List<Event> recorded, Setup setup, Observer observer) {
        List<Event> log = withoutRetracted(recorded);
        Site settings = siteOf(log);
        Grid grid = settings.grid();
        LocalSite site = new LocalSite(settings.id(), setup, observer);
        Instant now = null;
        for (Event event : log) {
            if (now != null && grid.ceil(event.at()) > grid.ceil(now)) {
                site.settle();
            }
            if (offer(
                    site, withSite(event, each -> each.withLive(each.live().withClock(SiteClock.EVENTS))), observer)) {
                now = now == null || event.at().isAfter(now) ? event.at() : now;
            }
        }
        site.settle();
        if (settings.live().progress() == Tracking.ASSUMED) {
            runOut(site, settings.id(), requireNonNull(now), observer);
        }
        return site.close();
    }

    /** The log as if its mistakes had not been made. A site keeps its settings if all of them were taken back. */
    private static List<Event> withoutRetracted(List<Event> log) {
        Map<String, List<String>> retractions = new HashMap<>();
        log.forEach(event -> {
            if (event.fact() instanceof Event.Retracted retracted) {
                retractions
                        .computeIfAbsent(retracted.eventId(), id -> new ArrayList<>())
                        .add(event.id());
            }
        });
        Predicate<Event> stands = event -> stands(event.id(), retractions, new HashSet<>());
        boolean hasSettings = log.stream()
                .filter(event -> event.fact() instanceof Event.SiteConfigured)
                .anyMatch(stands);
        return log.stream()
                .filter(event -> !(event.fact() instanceof Event.Retracted))
                .filter(stands.or(event -> !hasSettings && event.fact() instanceof Event.SiteConfigured))
                .toList();
    }

    private static boolean stands(String id, Map<String, List<String>> retractions, Set<String> asked) {
        return asked.add(id)
                && retractions.getOrDefault(id, List.of()).stream().noneMatch(by -> stands(by, retractions, asked));
    }

    private static void runOut(LocalSite site, String siteId, Instant from, Observer observer) {
        Instant now = from;
        while (hasFuture(site.plan(), now)) {
            now = now.plus(Duration.ofHours(1));
            offer(site, new Event("run-out-" + now, siteId, now, new Event.ClockAdvanced()), observer);
            site.settle();
        }
    }

    private static boolean hasFuture(@Nullable Plan plan, Instant now) {
        return plan != null
                && (!plan.content().waiting().isEmpty()
                        || plan.assignments().stream()
                                .anyMatch(stay -> stay.end().isAfter(now)));
    }

    private static boolean offer(LocalSite site, Event event, Observer observer) {
        try {
            site.take(event);
            return true;
        } catch (Refusal refused) {
            observer.refused(event, requireNonNull(refused.getMessage()));
            return false;
        }
    }

    /** The event, with its site changed if it has one. */
    public static Event withSite(Event event, UnaryOperator<Site> change) {
        return event.fact() instanceof Event.SiteConfigured configured
                ? new Event(
                        event.id(),
                        event.siteId(),
                        event.at(),
                        event.position(),
                        new Event.SiteConfigured(change.apply(configured.site())))
                : event;
    }

    /** The log without its dockings and departures, and with assumed progress, so that the planner decides those. */
    public static List<Event> withoutDockings(List<Event> log) {
        return log.stream()
                .filter(event ->
                        !(event.fact() instanceof Event.TruckDocked || event.fact() instanceof Event.TruckDeparted))
                .map(event -> withSite(event, site -> site.withLive(site.live().withProgress(Tracking.ASSUMED))))
                .toList();
    }

    /** The latest settings in a log that has any. */
    public static Site siteOf(List<Event> log) {
        return log.stream()
                .filter(event -> event.fact() instanceof Event.SiteConfigured)
                .max(Event.AGE)
                .map(event -> ((Event.SiteConfigured) event.fact()).site())
                .orElseThrow();
    }
}
