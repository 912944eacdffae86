package crossdock.internal.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import crossdock.internal.model.Limits;
import crossdock.internal.model.Span;
import crossdock.internal.model.WeeklySpan;
import crossdock.internal.model.Words;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Weekly hours, such as a site's {@code openingHours}, and spans of time such as a door's closures. */
public final class HoursJson {
    private static final Pattern CLOCK_TIME = Pattern.compile("([01]?\\d|2[0-3]|24(?=:00)):([0-5]\\d)(:00)?");

    private HoursJson() {}

    static List<WeeklySpan> readOpeningHours(Field hours) {
        return hours.isEmpty() ? List.of() : hours.list(Limits.OPENING_SPANS, HoursJson::opening);
    }

    private static WeeklySpan opening(Field opening) {
        opening.allowOnly("days", "from", "until");
        return readWeekly(opening);
    }

    static WeeklySpan readWeekly(Field opening) {
        List<DayOfWeek> days = opening.get("days").or(List.of(DayOfWeek.values()), list -> list.list(HoursJson::day));
        if (days.isEmpty()) {
            throw opening.get("days").fault("names no day. Leave it out to mean every day");
        }
        return new WeeklySpan(Set.copyOf(days), clockTime(opening.get("from")), clockTime(opening.get("until")));
    }

    public static DayOfWeek day(Field day) {
        String word = day.text().strip().toUpperCase(Locale.ROOT);
        return Stream.of(DayOfWeek.values())
                .filter(each -> word.length() >= 3 && each.name().startsWith(word))
                .findFirst()
                .orElseThrow(() -> day.fault(day.shown() + " is not one of mon, tue, wed, thu, fri, sat, sun"));
    }

    private static LocalTime clockTime(Field time) {
        Matcher parts = CLOCK_TIME.matcher(time.text().strip());
        if (!parts.matches()) {
            throw time.fault(time.shown() + " is not a time of day like \"06:00\" or \"22:30\"");
        }
        return LocalTime.of(Integer.parseInt(parts.group(1)) % 24, Integer.parseInt(parts.group(2)));
    }

    static ObjectNode write(WeeklySpan opening) {
        ObjectNode json = Json.object();
        json.set(
                "days",
                Json.texts(opening.days().stream()
                        .map(day -> Words.of(day).substring(0, 3))
                        .toList()));
        return json.put("from", opening.from().toString())
                .put("until", opening.until().toString());
    }

    /** Reads an object's {@code from} and {@code until}. Without the second, the span is endless. */
    static Span readSpan(Field span, @Nullable ZoneId zone, @Nullable Instant usualFrom) {
        Field start = span.get("from");
        Instant from = usualFrom == null || start.isPresent() ? start.instant(zone) : usualFrom;
        Instant until = span.get("until").or(Span.ENDLESS, time -> time.instant(zone));
        if (!until.isAfter(from)) {
            throw span.get("until")
                    .fault("must be after "
                            + (start.isPresent() ? "\"from\"" : "the event's time, as there is no \"from\""));
        }
        return new Span(from, until);
    }

    static ObjectNode write(Span span, ZoneId zone) {
        ObjectNode json = Json.object().put("from", Json.time(span.from(), zone));
        return span.isEndless() ? json : json.put("until", Json.time(span.until(), zone));
    }
}
