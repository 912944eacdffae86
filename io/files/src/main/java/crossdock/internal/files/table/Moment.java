package crossdock.internal.files.table;

import crossdock.internal.files.sheet.Serials;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one cell says of a time.
 *
 * @param clock since midnight; from 24 hours on, it is on the next day
 * @param zone an offset, or a zone's abbreviation; empty if there is neither
 * @param couldBeSpan whether what reads as an offset may be the end of a slot, as in 06:00-07:00
 */
record Moment(@Nullable LocalDate date, @Nullable Duration clock, String zone, boolean couldBeSpan) {
    static final Moment NOTHING = new Moment(null, null, "", false);

    private static final int LONGEST = 80;
    private static final Pattern O_CLOCK = Pattern.compile("(?<=\\d) ?(uhr|uur)$");

    private static final Pattern SERIAL = Pattern.compile("(\\d{5,6}|0)([.,]\\d+)?");
    private static final Pattern CLOCK =
            Pattern.compile("(?<joint>t|[ ,@_-]*+(?:at )?)(?<hour>\\d\\d?)(?:(?<mark>[:.hu]?)(?<minute>[0-5]\\d)"
                    + "(?:\\k<mark>(?<second>[0-5]\\d)(?:[.,](?<fraction>\\d{1,9}))?)?)?"
                    + " ?(?:(?<half>[ap])(?:\\.?m\\b\\.?|$)|h\\b|hrs\\b)?"
                    + "(?:(?: ?(?:utc|gmt))? ?(?<offset>[+-]\\d\\d?(?::?\\d\\d)?)|[ -]*+\\(?(?<name>[a-z]{1,5})\\)?)?");

    static Moment read(Cell cell) {
        return read(cell, cell.value());
    }

    /** @param typed the part of the cell's text that is the time */
    static Moment read(Cell cell, String typed) {
        String text = typed.length() > LONGEST
                ? ""
                : Column.folded(typed).replace('–', '-').replaceAll("\\s+", " ");
        text = O_CLOCK.matcher(text).replaceFirst("");
        if (SERIAL.matcher(text).matches()) {
            return serial(new BigDecimal(text.replace(',', '.')), cell);
        }
        Dates.Found found;
        try {
            found = cell.book().dates(cell.sheet()).find(cell, text);
        } catch (DateTimeException none) {
            throw cell.fault(cell.shown() + " is on a day that the calendar does not have");
        }
        if (found == null) {
            return withClock(null, text, cell);
        }
        return found.rest().isEmpty()
                ? new Moment(found.date(), null, "", false)
                : withClock(found.date(), found.rest(), cell);
    }

    private static Moment serial(BigDecimal days, Cell cell) {
        if (days.compareTo(BigDecimal.ONE) < 0) {
            Duration clock = Duration.ofSeconds(Serials.seconds(days));
            if (days.signum() > 0 && days.scale() <= 2) {
                cell.book()
                        .reading()
                        .note(
                                cell.sheet()
                                        .named(
                                                "These are read as parts of a day. For minutes past midnight, write a colon"),
                                cell.shown() + " as " + LocalTime.MIDNIGHT.plus(clock));
            }
            return new Moment(null, clock, "", false);
        }
        LocalDateTime time = Serials.dateTime(days, cell.sheet().origin());
        return new Moment(
                time.toLocalDate(), Duration.ofSeconds(time.toLocalTime().toSecondOfDay()), "", false);
    }

    private static Moment withClock(@Nullable LocalDate date, String text, Cell cell) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches() || !isClock(clock, date != null)) {
            throw cell.fault(cell.shown() + " is not a time like \"2026-03-17 06:45\" or \"6:45 AM\"");
        }
        int hour = Integer.parseInt(clock.group("hour"));
        String half = clock.group("half");
        Duration time = Duration.ofHours(half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                .plusMinutes(number(clock.group("minute")))
                .plusSeconds(number(clock.group("second")))
                .plusNanos(number((Objects.toString(clock.group("fraction"), "") + "000000000").substring(0, 9)));
        String offset = clock.group("offset");
        return new Moment(
                date == null || isBlank(date) ? null : date,
                time,
                offset == null ? Objects.toString(clock.group("name"), "").toUpperCase(Locale.ROOT) : offset,
                offset != null
                        && offset.startsWith("-")
                        && clock.group("second") == null
                        && !clock.group("joint").equals("t")
                        && !text.matches(".*(utc|gmt).*"));
    }

    /** A time of day that was exported with a date has that of a spreadsheet's first day. */
    private static boolean isBlank(LocalDate date) {
        return date.getYear() >= 1899 && date.getYear() <= 1904;
    }

    /** Alone, 6 or 6.45 could as well be any other number. */
    private static boolean isClock(Matcher clock, boolean afterDate) {
        int hour = Integer.parseInt(clock.group("hour"));
        if (clock.group("half") != null) {
            return hour >= 1 && hour <= 12;
        }
        return hour < 48
                && clock.group("minute") != null
                && (afterDate
                        || (!clock.group("mark").equals(".")
                                && clock.group("joint").isEmpty()));
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** A date's midnight says nothing where another cell has the time of day. */
    boolean hasTimeOfDay() {
        return clock != null && !(date != null && clock.isZero());
    }
}
