package crossdock.internal.files.table;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A sort of table with named columns.
 *
 * @param required those that it is known by. Its reader may do without some, as that of trucks does without a due time
 */
record Kind(String name, List<Column> required, List<Column> optional, Map<String, Match> byKey) {
    static final Kind TRUCKS = of(
            "trucks",
            List.of(Column.TRUCK, Column.DIRECTION, Column.ARRIVAL, Column.DUE),
            Column.ARRIVAL_DATE,
            Column.ARRIVAL_TIME,
            Column.DUE_DATE,
            Column.DUE_TIME,
            Column.HANDLING_MINUTES,
            Column.TO,
            Column.UNITS,
            Column.CARRIER,
            Column.REFERENCE,
            Column.REQUIRES,
            Column.DUE_IS,
            Column.KEEPS_DOOR,
            Column.DROP,
            Column.DETENTION_PER_HOUR,
            Column.FREE_MINUTES,
            Column.DELAY_PER_HOUR,
            Column.DELAY_PER_PERIOD,
            Column.WORKERS,
            Column.STORAGE_PER_UNIT_HOUR);
    static final Kind LOADS = of("loads", List.of(Column.FROM, Column.TO, Column.UNITS));
    static final Kind PLAN = of("plan", List.of(Column.TRUCK, Column.DOOR, Column.START, Column.END));
    static final Kind CLOSURES = of("closures", List.of(Column.DOOR, Column.START, Column.END));
    static final Kind DOORS = of("doors", List.of(Column.DOOR, Column.MODE), Column.X, Column.Y, Column.FEATURES);
    static final Kind HOURS = of("hours", List.of(Column.DAYS, Column.OPENS, Column.CLOSES));
    static final Kind SHIFTS = of(
                    "shifts",
                    List.of(Column.START, Column.END, Column.WORKERS),
                    Stream.concat(Stream.of(Column.DAYS, Column.SHIFT, Column.SHIFT_HOURS), Column.WEEK.stream())
                            .toArray(Column[]::new))
            .also(Column.DAYS, "day of week, days of week, days of the week, working days, work days")
            .also(Column.START, "starts, begin, begins, shift start, from time, time from, opens, open")
            .also(Column.END, "ends, till, finish, shift end, to time, time to, closes, close")
            .also(
                    Column.WORKERS,
                    "workers available, forklift drivers, forklift operators, operators, people, persons, staff,"
                            + " no of staff, no of people, employees, fte, drivers, crew, forklifts");

    /** Those that their headings tell apart. For shifts that takes {@link ShiftSheets}. */
    static final List<Kind> ALL = List.of(TRUCKS, LOADS, PLAN, CLOSURES, DOORS, HOURS);

    /** @param rank the lower, the surer */
    record Match(Column column, int rank) {}

    private static Kind of(String name, List<Column> required, Column... optional) {
        Map<String, Match> byKey = new HashMap<>();
        for (Column column :
                Stream.concat(required.stream(), Stream.of(optional)).toList()) {
            column.headings()
                    .forEach(heading -> byKey.putIfAbsent(Column.key(heading), new Match(column, byKey.size())));
        }
        return new Kind(name, required, List.of(optional), Map.copyOf(byKey));
    }

    /** With headings that mean the column only in this kind of table. */
    private Kind also(Column column, String headings) {
        Map<String, Match> more = new HashMap<>(byKey);
        Stream.of(headings.split(", "))
                .forEach(heading -> more.putIfAbsent(Column.key(heading), new Match(column, more.size())));
        return new Kind(name, required, optional, Map.copyOf(more));
    }

    boolean isToldBy(Column column) {
        return column.isTelling() || required.contains(column);
    }

    static boolean isHeading(String text) {
        String key = Column.key(text);
        return ALL.stream().anyMatch(kind -> kind.byKey.containsKey(key));
    }

    List<Column> columns() {
        return Stream.concat(required.stream(), optional.stream()).toList();
    }

    /** A time may come as one column, or as a date and a time of day. */
    List<Column> missing(Set<Column> found) {
        return required.stream()
                .filter(column -> Collections.disjoint(found, column.parts()))
                .toList();
    }
}
