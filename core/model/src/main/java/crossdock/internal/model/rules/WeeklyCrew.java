package crossdock.internal.model.rules;

import crossdock.internal.model.Grid;
import crossdock.internal.model.Shift;
import crossdock.internal.model.WeeklySpan;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.time.zone.ZoneOffsetTransition;
import java.util.List;

/**
 * The workers of a site's shifts, by what the clock on the wall shows when a period begins. So an hour that a clock change
 * repeats is staffed twice, and one that it skips not at all.
 */
final class WeeklyCrew {
    private static final int DAY = 24 * 60;
    private static final int WEEK = 7 * DAY;

    private final Grid grid;
    private final ZoneId zone;

    /** By the minute from Monday's midnight. It goes on for a second week, in which the next change can be looked up. */
    private final Levels byMinute;

    WeeklyCrew(List<Shift> shifts, Grid grid, ZoneId zone) {
        this.grid = grid;
        this.zone = zone;
        byMinute = new Levels(week -> shifts.forEach(shift -> layOut(shift, week)));
    }

    private static void layOut(Shift shift, Levels.Sink weeks) {
        WeeklySpan hours = shift.hours();
        for (DayOfWeek day : hours.days()) {
            int from = minuteOfWeek(day, hours.from());
            int until = minuteOfWeek(day, hours.until()) + (hours.until().isAfter(hours.from()) ? 0 : DAY);
            for (int week = -1; week <= 1; week++) {
                weeks.add(from + week * WEEK, until + week * WEEK, shift.workers());
            }
        }
    }

    private static int minuteOfWeek(DayOfWeek day, LocalTime time) {
        return (day.getValue() - 1) * DAY + time.toSecondOfDay() / 60;
    }

    long most() {
        return byMinute.most();
    }

    long at(int period) {
        ZonedDateTime begins = grid.instant(period).atZone(zone);
        return byMinute.at(minuteOfWeek(begins.getDayOfWeek(), begins.toLocalTime()));
    }

    /** A later period, before which the number stays the same. */
    int nextChange(int period) {
        ZonedDateTime begins = grid.instant(period).atZone(zone);
        int minute = minuteOfWeek(begins.getDayOfWeek(), begins.toLocalTime());
        int wait = byMinute.nextChange(minute) - minute;
        if (wait >= WEEK) {
            return Window.NEVER;
        }
        Instant edge = begins.truncatedTo(ChronoUnit.MINUTES).plusMinutes(wait).toInstant();
        ZoneOffsetTransition clockChange = zone.getRules().nextTransition(begins.toInstant());
        return grid.ceil(
                clockChange != null && clockChange.getInstant().isBefore(edge) ? clockChange.getInstant() : edge);
    }
}
