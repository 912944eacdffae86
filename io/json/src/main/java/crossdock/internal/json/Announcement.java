package crossdock.internal.json;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.model.Grid;
import crossdock.internal.model.Limits;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Periods;
import crossdock.internal.model.Problem;
import crossdock.internal.model.Site;
import crossdock.internal.model.SiteClock;
import crossdock.internal.model.Truck;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A file as events for a live site.
 *
 * @param notes what the site will do otherwise than the file says
 */
public record Announcement(String siteId, List<EventBatch.Entry> events, List<String> notes) {
    /** A problem file, whose start becomes the site's anchor. Without a period, the site gets a live site's. */
    public static Announcement ofFile(JsonNode json, Instant wall) {
        Problem problem = ProblemJson.readFile(json);
        Field file = Field.ofFile(json);
        boolean statesPeriod = SiteJson.statesPeriod(file.get("site"));
        Grid grid = statesPeriod || file.get("start").isPresent()
                ? problem.grid()
                : problem.site().grid();
        Site anchored = problem.site()
                .withLive(
                        statesPeriod ? grid : new Grid(grid.origin(), Periods.LIVE),
                        problem.site().live());
        return ofSite(
                problem.with(anchored, problem.trucks()), json.path("site").hasNonNull("clock"), wall);
    }

    /** On the wall clock, a day that is over would be planned as very late. So it is replayed, unless a clock is chosen. */
    public static Announcement ofSite(Problem problem, boolean clockIsChosen, Instant wall) {
        List<String> notes = new ArrayList<>();
        LiveSettings live = problem.site().live();
        if (isOver(problem.trucks(), wall) && !clockIsChosen) {
            notes.add("These trucks lie in the past, so the site gets the events clock, set to the problem's present.");
            live = live.withClock(SiteClock.EVENTS);
        }
        if (problem.end() != null) {
            notes.add("A live site has no end, so the problem's \"end\" is not sent.");
        }
        if (!problem.previous().isEmpty()) {
            notes.add("A live site goes on from its own plan, so the problem's \"previous\" is not sent.");
        }
        Instant now =
                problem.present() == null ? problem.start() : problem.present().now();
        return of(problem.site().withLive(live), true, problem.trucks(), now, notes);
    }

    /** Only the events clock needs {@code now}, the site's present. */
    public static Announcement of(Site site, boolean configure, List<Truck> trucks, Instant now, List<String> notes) {
        checkRoom(trucks);
        List<JsonNode> events = EventJson.announce(site, trucks, site.live().clock() == SiteClock.EVENTS ? now : null);
        return new Announcement(
                site.id(),
                events.stream().skip(configure ? 0 : 1).map(EventBatch::entry).toList(),
                List.copyOf(notes));
    }

    public static boolean isOver(List<Truck> trucks, Instant now) {
        return !trucks.isEmpty()
                && trucks.stream().allMatch(truck -> truck.bookedUntil().isBefore(now));
    }

    /** Past a limit, the site would take some of the trucks and reject the rest. */
    public static void checkRoom(Collection<Truck> trucks) {
        int loads = trucks.stream().mapToInt(truck -> truck.loads().size()).sum();
        if (trucks.size() > Limits.LIVE_TRUCKS || loads > Limits.LIVE_LOADS) {
            throw new BadInput(
                    "the site would have %s and %s, and a live site holds up to %d and %d. Send fewer days at a time"
                            .formatted(
                                    Words.count(trucks.size(), "truck"),
                                    Words.count(loads, "load"),
                                    Limits.LIVE_TRUCKS,
                                    Limits.LIVE_LOADS));
        }
    }
}
