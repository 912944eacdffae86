package crossdock.internal.files.table;

import static java.util.Objects.requireNonNull;

import crossdock.internal.files.input.Hint;
import crossdock.internal.files.input.LocalTimes;
import crossdock.internal.files.input.Reading;
import crossdock.internal.json.Field;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Times in a site's zone, from one cell or from a date and a time of day. */
final class Times {
    private static final int MOST_REMEMBERED = 50_000;

    private final Reading reading;
    private final ZoneNames zones;
    private final Map<String, Moment> moments = new HashMap<>();
    private final @Nullable LocalDate day;

    /** A time with the date that it was written on, the cell that has its time of day, and whether the file gave its date. */
    record Time(Instant instant, LocalDate date, Cell cell, boolean dated) {}

    Times(ZoneId zone, Reading reading) {
        this(zone, reading, null);
    }

    /** @param usualDay for times without a date, if no option gives one */
    Times(ZoneId zone, Reading reading, @Nullable LocalDate usualDay) {
        day = reading.hints().date() == null ? usualDay : reading.hints().date();
        this.reading = reading;
        zones = new ZoneNames(zone);
    }

    Time read(Cell cell) {
        return read(List.of(cell), null);
    }

    /**
     * @param cells the first that has a date gives the date, and likewise for the time of day
     * @param after for the end of something, its beginning. An end with no date of its own is the first such time from then on
     */
    Time read(List<Cell> cells, @Nullable Time after) {
        List<Cell> filled = new ArrayList<>(cells);
        filled.removeIf(Cell::isEmpty);
        if (filled.isEmpty()) {
            throw cells.stream()
                    .filter(cell -> cell.column() >= 0)
                    .findFirst()
                    .orElse(cells.get(0))
                    .fault("is empty");
        }
        LocalDate date = null;
        Cell timed = filled.get(0);
        Moment time = Moment.NOTHING;
        for (Cell cell : filled) {
            Moment moment = moment(cell);
            if (date == null) {
                date = moment.date();
            } else if (moment.date() != null && !moment.date().equals(date)) {
                // No fault, because a night shift's export may give the day that the shift began.
                reading.note(
                        cell.sheet()
                                .named("The date under " + Field.quoted(cell.heading())
                                        + " is ignored where another column's differs, in rows"),
                        Integer.toString(cell.row().number()));
            }
            if (time.hasTimeOfDay() && moment.hasTimeOfDay() && !Objects.equals(time.clock(), moment.clock())) {
                throw cell.fault("%s differs from %s under %s. %s to ignore one of the columns"
                        .formatted(
                                cell.shown(),
                                timed.shown(),
                                Field.quoted(timed.heading()),
                                reading.advice(Hint.MAP, "NAME=")));
            }
            if (moment.clock() != null && (time.clock() == null || (moment.hasTimeOfDay() && !time.hasTimeOfDay()))) {
                time = moment;
                timed = cell;
            }
        }
        return date == null ? undated(time, timed, after) : on(date, time, timed, true);
    }

    /** Without a date, it is the one of its times of day that is nearest to the other. */
    Time near(List<Cell> cells, Instant other, ZoneId zone) {
        if (cells.stream().anyMatch(cell -> moment(cell).date() != null)) {
            return read(cells, null);
        }
        Cell cell = cells.get(0);
        LocalDateTime around = LocalDateTime.ofInstant(other, zone);
        long hours = Duration.between(around, local(around.toLocalDate(), moment(cell), cell))
                .toHours();
        return on(around.toLocalDate().minusDays(Math.floorDiv(hours + 12, 24)), moment(cell), cell, false);
    }

    /** Many rows have the same time. */
    private Moment moment(Cell cell) {
        Moment moment = moments.get(cell.text());
        if (moment == null) {
            moment = Moment.read(cell);
            if (moments.size() < MOST_REMEMBERED) {
                moments.put(cell.text(), moment);
            }
        }
        return moment;
    }

    private Time undated(Moment time, Cell cell, @Nullable Time after) {
        if (after == null) {
            if (day == null) {
                throw reading.once(
                        "no date",
                        () -> cell.fault(cell.shown() + " has no date. " + reading.advice(Hint.DATE, "YYYY-MM-DD")));
            }
            return on(day, time, cell, false);
        }
        // An hour past 24 counts from the day that the beginning is written on. Any other is on the end's own clock.
        ZoneId zone = zones.zoneOf(time, local(after.date(), time, cell), cell);
        LocalDate date =
                requireNonNull(time.clock()).toDays() > 0 ? after.date() : LocalDate.ofInstant(after.instant(), zone);
        // A day is tried without the clocks' changes, which on that day may be beside the point.
        while (local(date, time, cell)
                .atZone(zone)
                .withLaterOffsetAtOverlap()
                .toInstant()
                .isBefore(after.instant())) {
            date = date.plusDays(1);
            reading.note(
                    cell.sheet().named("An end before its beginning is read as on the next day, in rows"),
                    Integer.toString(cell.row().number()));
        }
        return on(date, time, cell, false);
    }

    private static LocalDateTime local(LocalDate date, Moment time, Cell cell) {
        if (time.clock() == null) {
            throw cell.fault(cell.shown() + " has no time of day");
        }
        return date.atStartOfDay().plus(time.clock());
    }

    private Time on(LocalDate date, Moment time, Cell cell, boolean dated) {
        LocalDateTime local = local(date, time, cell);
        ZoneId zone = zones.zoneOf(time, local, cell);
        return new Time(cell.placed(() -> LocalTimes.instant(local, zone, reading)), date, cell, dated);
    }

    /** Where the beginning has a fault, its end can still be checked for one of its own. */
    void check(List<Cell> cells) {
        // The second day is within 1970 in every zone.
        read(cells, new Time(Instant.EPOCH.plus(Duration.ofDays(1)), LocalDate.EPOCH.plusDays(1), cells.get(0), true));
    }
}
