package crossdock.internal.formats;

import com.fasterxml.jackson.databind.JsonNode;
import crossdock.internal.model.LiveSettings;
import crossdock.internal.model.Problem;
import crossdock.internal.model.SiteClock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/**
 * A problem file as events for a live site.
 *
 * @param notes what the site will do otherwise than the file says
 */
public record Announcement(String siteId, List<EventBatch.Entry> events, List<String> notes) {
    /** On the wall clock, a day that is over would be planned as very late. So it is replayed, unless the file objects. */
    public static Announcement ofFile(JsonNode json, Instant wall) {
        Problem problem = ProblemJson.readFile(json);
        List<String> notes = new ArrayList<>();
        LiveSettings live = problem.site().live();
        boolean over = !problem.trucks().isEmpty()
                && problem.trucks().stream().allMatch(truck -> truck.due().isBefore(wall));
        if (over && !json.path("site").hasNonNull("clock")) {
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
        Instant at = live.clock() == SiteClock.EVENTS ? now : null;
        List<JsonNode> events = EventJson.announce(problem.site().withLive(problem.grid(), live), problem.trucks(), at);
        return new Announcement(
                problem.site().id(), events.stream().map(EventBatch::entry).toList(), List.copyOf(notes));
    }
}
