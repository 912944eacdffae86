package crossdock.internal.live.visits;

import java.time.Instant;
import java.time.LocalDate;

/**
 * Where to look for the visits of a local day. A day gets a second one if news of it comes after a week of silence.
 *
 * @param first with {@code last}, when on the wall clock its visits were recorded
 */
public record VisitDay(String siteId, LocalDate date, Instant first, Instant last) {}
