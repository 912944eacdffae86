package crossdock.internal.model;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Weekly hours in the site's zone. One that does not end after it begins runs into the next day. */
public record WeeklySpan(Set<DayOfWeek> days, LocalTime from, LocalTime until) {
    public WeeklySpan {
        days = Collections.unmodifiableSet(new TreeSet<>(days));
    }

    /** Each time that it comes round and has any part in these dates, both included. */
    public Stream<Span> within(LocalDate first, LocalDate last, ZoneId zone) {
        Instant begins = first.atStartOfDay(zone).toInstant();
        return first.minusDays(1)
                .datesUntil(last.plusDays(1))
                .filter(date -> days.contains(date.getDayOfWeek()))
                .map(date -> on(date, zone))
                .filter(span -> span.until().isAfter(begins));
    }

    /** The span that begins on this date, by the clock on the wall, so that it follows daylight saving. */
    public Span on(LocalDate date, ZoneId zone) {
        LocalDate last = until.isAfter(from) ? date : date.plusDays(1);
        return new Span(
                date.atTime(from).atZone(zone).toInstant(),
                last.atTime(until).atZone(zone).toInstant());
    }
}
