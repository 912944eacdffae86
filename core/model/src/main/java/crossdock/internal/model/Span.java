package crossdock.internal.model;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A stretch of time, from its first instant up to but not including {@code until}. */
public record Span(Instant from, Instant until) {
    /** The end of a span that has none. */
    public static final Instant ENDLESS = Limits.LAST_TIME;

    public boolean isEndless() {
        return until.equals(ENDLESS);
    }

    public boolean contains(Instant time) {
        return !time.isBefore(from) && time.isBefore(until);
    }

    public long minutes() {
        return Duration.between(from, until).toMinutes();
    }

    /** The minutes that the two have in common. */
    public long minutesWithin(Span other) {
        return Math.max(
                0,
                new Span(Collections.max(List.of(from, other.from)), Collections.min(List.of(until, other.until)))
                        .minutes());
    }

    /** The same time as these spans cover, in order, and with no two that touch. */
    public static List<Span> merged(Collection<Span> spans) {
        List<Span> merged = new ArrayList<>();
        for (Span span : spans.stream().sorted(Comparator.comparing(Span::from)).toList()) {
            Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last == null || span.from.isAfter(last.until)) {
                merged.add(span);
            } else if (span.until.isAfter(last.until)) {
                merged.set(merged.size() - 1, new Span(last.from, span.until));
            }
        }
        return List.copyOf(merged);
    }
}
