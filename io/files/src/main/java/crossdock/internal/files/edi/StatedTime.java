package crossdock.internal.files.edi;

import crossdock.internal.files.input.LocalTimes;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.BadInput;
import crossdock.internal.json.Field;
import crossdock.internal.json.Json;
import crossdock.internal.model.Words;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A day or a time, as a segment gives it.
 *
 * @param position of the element that has the date
 * @param local noon if there is only a day
 * @param zone null for the site's
 */
record StatedTime(
        Segment source,
        int position,
        LocalDateTime local,
        boolean hasTime,
        @Nullable ZoneId zone) {
    private static final Pattern TIME = Pattern.compile("([01]\\d|2[0-3]|24(?=0+$))([0-5]\\d)(?:([0-5]\\d)\\d{0,2})?");

    static StatedTime onDay(Segment source, int position, LocalDate day) {
        return new StatedTime(source, position, day.atTime(LocalTime.NOON), false, null);
    }

    /** From CCYYMMDD. */
    static StatedTime onDay(Segment source, int position, String date) {
        try {
            return onDay(source, position, LocalDate.parse(date, DateTimeFormatter.BASIC_ISO_DATE));
        } catch (DateTimeException unreadable) {
            throw source.fault(position, ElementFault.Kind.DATE, Field.quoted(date) + " is not a date like 20260317");
        }
    }

    /** From HHMM, with any seconds and their fractions. */
    StatedTime at(int timePosition, String text) {
        Matcher time = TIME.matcher(text);
        if (!time.matches()) {
            throw source.fault(
                    timePosition, ElementFault.Kind.TIME, Field.quoted(text) + " is not a time like 0645 or 064500");
        }
        LocalDateTime moment = local.toLocalDate()
                .atStartOfDay()
                .plusHours(Integer.parseInt(time.group(1)))
                .plusMinutes(Integer.parseInt(time.group(2)))
                .plusSeconds(Integer.parseInt(Objects.toString(time.group(3), "0")));
        return new StatedTime(source, position, moment, true, zone);
    }

    StatedTime in(@Nullable ZoneId stated) {
        return new StatedTime(source, position, local, hasTime, stated);
    }

    Instant instant(ZoneId site, Reading reading) {
        try {
            return LocalTimes.instant(local, Objects.requireNonNullElse(zone, site), reading);
        } catch (BadInput bad) {
            throw bad.within(source.place());
        }
    }

    /** @param from what the limit counts from, such as "after the site's present" */
    ElementFault tooFar(Duration limit, String from, Instant anchor, ZoneId site) {
        return source.fault(
                position,
                ElementFault.Kind.DATE,
                "%s is over %s %s, %s. Check the date"
                        .formatted(
                                local.format(DateTimeFormatter.BASIC_ISO_DATE),
                                Words.count(limit.toDays(), "day"),
                                from,
                                Json.time(anchor.truncatedTo(ChronoUnit.SECONDS), site)));
    }
}
