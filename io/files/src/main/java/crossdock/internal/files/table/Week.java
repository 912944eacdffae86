package crossdock.internal.files.table;

import crossdock.internal.json.Field;
import crossdock.internal.json.HoursJson;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Days of the week and times of day, as opening hours and shifts have them. */
final class Week {
    static final Pattern RANGE = Pattern.compile("(?i)\\s*+(?:[-–—]|\\b(?:to|thru|through|till|until)\\b)\\s*+");

    private static final Pattern AND = Pattern.compile("(?i)\\s*+(?:[/&+]|\\band\\b)\\s*+");
    private static final Set<String> EVERY_DAY = Set.of("daily", "all", "everyday", "alldays", "allweek", "7days");
    private static final Map<String, String> NAMED = Map.of(
            "weekday", "mon-fri",
            "weekdays", "mon-fri",
            "mf", "mon-fri",
            "weekend", "sat-sun",
            "weekends", "sat-sun");

    private Week() {}

    /** Such as "Mon-Fri, Sun". An empty cell is every day. */
    static Set<DayOfWeek> days(Cell cell) {
        if (cell.isEmpty() || EVERY_DAY.contains(Column.key(cell.text()))) {
            return EnumSet.allOf(DayOfWeek.class);
        }
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String item : cell.items().stream().flatMap(AND::splitAsStream).toList()) {
            List<DayOfWeek> ends = Stream.of(RANGE.split(NAMED.getOrDefault(Column.key(item), item), 2))
                    .map(name -> cell.placed(() -> day(name)))
                    .toList();
            DayOfWeek last = ends.get(ends.size() - 1);
            Stream.iterate(ends.get(0), day -> day != last, day -> day.plus(1)).forEach(days::add);
            days.add(last);
        }
        if (days.isEmpty()) {
            throw cell.fault(cell.shown() + " names no day");
        }
        return days;
    }

    /** Also as "Mo", "Mon." or "Mondays". */
    private static DayOfWeek day(String typed) {
        String key = Column.key(typed).replaceFirst("days$", "day");
        return Stream.of(DayOfWeek.values())
                .filter(day -> key.length() > 1 && day.name().regionMatches(true, 0, key, 0, key.length()))
                .findFirst()
                .orElseGet(() -> HoursJson.day(Field.ofText(typed)));
    }

    static LocalTime timeOfDay(Cell cell) {
        return LocalTime.MIDNIGHT.plus(sinceMidnight(cell, cell.value()));
    }

    /** @param typed the part of the cell's text that is the time */
    static Duration sinceMidnight(Cell cell, String typed) {
        Moment moment = Moment.read(cell, typed);
        Duration clock = moment.clock();
        if (clock == null
                || moment.date() != null
                || !moment.zone().isEmpty()
                || !clock.equals(Duration.ofMinutes(clock.toMinutes()))) {
            throw cell.fault(cell.shown() + " is not a time of day like \"06:00\"");
        }
        return clock;
    }
}
