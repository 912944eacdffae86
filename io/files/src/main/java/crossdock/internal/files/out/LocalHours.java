package crossdock.internal.files.out;

import crossdock.internal.model.Span;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.stream.Stream;

/** The hours of a clock on the wall. One that comes twice is two, and a change of half an hour leaves a short one. */
record LocalHours(ZoneId zone) {
    /** Those that share any time with the span. */
    Stream<Span> over(Span span) {
        return Stream.iterate(at(span.from()), hour -> hour.from().isBefore(span.until()), hour -> at(hour.until()));
    }

    Span at(Instant time) {
        LocalTime clock = LocalTime.ofInstant(time, zone);
        Instant from = time.minus(Duration.between(clock.truncatedTo(ChronoUnit.HOURS), clock));
        Instant until = from.plus(Duration.ofHours(1));
        ZoneOffsetTransition change = zone.getRules().nextTransition(from);
        if (change == null || !change.getInstant().isBefore(until)) {
            return new Span(from, until);
        }
        return change.getInstant().isAfter(time)
                ? new Span(from, change.getInstant())
                : new Span(change.getInstant(), until);
    }
}
