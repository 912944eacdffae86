package crossdock.internal.model;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;

/** Weekly hours in the site's zone. One that does not end after it begins runs into the next day. */
public record WeeklySpan(Set<DayOfWeek> days, LocalTime from, LocalTime until) {
    public WeeklySpan {
        days = Collections.unmodifiableSet(new TreeSet<>(days));
    }

    /** The span that begins on this date, by the clock on the wall, so that it follows daylight saving. */
    public Span on(LocalDate date, ZoneId zone) {
        LocalDate last = until.isAfter(from) ? date : date.plusDays(1);
        return new Span(
                date.atTime(from).atZone(zone).toInstant(),
                last.atTime(until).atZone(zone).toInstant());
    }
}
