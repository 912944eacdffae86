package crossdock.internal.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import crossdock.internal.live.messages.Event;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Words;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A recorded log of events, read for a replay. */
public final class EventLog {
    private EventLog() {}

    /**
     * One site's events, in the order of the file.
     *
     * @param wanted may be null if the log is of one site
     */
    public static List<Event> read(List<Json.Located> values, @Nullable String wanted) {
        List<EventBatch.Entry> entries = EventBatch.read(values);
        List<String> sites =
                entries.stream().map(EventBatch.Entry::siteId).distinct().toList();
        if (wanted == null ? sites.size() != 1 : !sites.contains(wanted)) {
            throw new BadInput(
                    sites.isEmpty()
                            ? "it has no events"
                            : "its sites are " + Words.some(sites) + ". Choose one with --site");
        }
        String siteId = wanted == null ? sites.get(0) : wanted;
        List<Field> events = entries.stream()
                .filter(entry -> entry.siteId().equals(siteId))
                .map(entry -> Field.ofRecord(entry.json().getBytes(UTF_8)))
                .toList();
        ZoneId zone = events.stream()
                .flatMap(event -> EventJson.check(event).fact() instanceof Event.SiteConfigured configured
                        ? Stream.of(configured.site().zone())
                        : Stream.of())
                .findFirst()
                .orElseThrow(() -> new BadInput("it has no site-configured event for " + siteId));
        List<Event> log = events.stream().map(event -> timed(event, zone)).toList();
        if (log.stream()
                        .filter(event -> event.fact() instanceof Event.TruckAnnounced)
                        .count()
                > Limits.TRUCKS) {
            throw new BadInput("it has more announcements than the limit of " + Limits.TRUCKS);
        }
        return log;
    }

    private static Event timed(Field event, ZoneId zone) {
        try {
            if (!event.get("at").isPresent()) {
                throw event.get("at").fault("is missing, and a replay has no other way to tell the time");
            }
            return EventJson.read(event, Instant.EPOCH, 0, zone);
        } catch (BadInput bad) {
            throw bad.within("event " + event.get("id").shown());
        }
    }
}
